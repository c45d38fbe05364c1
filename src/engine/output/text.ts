// What the units of the specification's output say: their annotations and their error messages.
import { hasKey, isObject, presentKeys } from "../core/json.js";
import { ANY, ARRAY, kindOf, OBJECT } from "../core/kinds.js";
import type { Application, Report } from "../evaluate/outcome.js";
import {
  annotationShape,
  appliesToMembers,
  describeKeyword,
  isDependency,
  kindsJudgedBy,
} from "../keywords/describe.js";
import { dependenciesOf } from "../read/members.js";
import { boundOf, containmentOf } from "../read/values.js";

/** The annotations that the keywords of a passing schema produce themselves. */
export function annotationsOf(
  { subschema: node, value }: Application,
  reports: readonly Report[],
): Map<string, unknown> {
  const annotations = new Map<string, unknown>();
  const { schema, dialect } = node;
  if (!isObject(schema) || (dialect.refStandsAlone && node.child("$ref"))) return annotations;
  for (const name of presentKeys(schema)) {
    const annotates =
      annotationShape(name) &&
      name !== "$comment" &&
      (name === "format" || (describeKeyword(name).appliesTo ?? ANY) & kindOf(value)) &&
      (name !== "contentSchema" || hasKey(schema, "contentMediaType"));
    if (annotates || !dialect.keywords.has(name)) {
      // A copy, or a caller's change to it would show in every later result.
      annotations.set(
        name,
        typeof schema[name] === "object" ? JSON.parse(JSON.stringify(schema[name])) : schema[name],
      );
    }
  }
  for (const { keyword, outcomes, indexes } of reports) {
    const parts = outcomes.map(({ part }) => part);
    const holder = appliesToMembers(keyword) && kindsJudgedBy(keyword);
    if (holder === OBJECT) annotations.set(keyword, [...new Set(parts)]);
    else if (keyword === "contains" && containmentOf(node).evaluates)
      annotations.set(keyword, indexes);
    else if (holder === ARRAY && parts.length) {
      const isPartOfTuple =
        Array.isArray(node.keyword(keyword)) && parts.length < (value as unknown[]).length;
      annotations.set(keyword, isPartOfTuple ? parts.length - 1 : true);
    }
  }
  return annotations;
}

const MAX_QUOTED_LENGTH = 200;

function show(value: unknown): string {
  const text = JSON.stringify(value) ?? "";
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}...` : text;
}

/** Each is followed by the keyword's value. */
const demands: Readonly<Record<string, string>> = {
  type: "Must be of type",
  const: "Must equal",
  enum: "Must be one of",
  minimum: "Must be at least",
  maximum: "Must be at most",
  exclusiveMinimum: "Must be greater than",
  exclusiveMaximum: "Must be less than",
  multipleOf: "Must be a multiple of",
  minLength: "The number of characters must be at least",
  maxLength: "The number of characters must be at most",
  minItems: "The number of items must be at least",
  maxItems: "The number of items must be at most",
  minContains: "The number of matching items must be at least",
  maxContains: "The number of matching items must be at most",
  minProperties: "The number of properties must be at least",
  maxProperties: "The number of properties must be at most",
  pattern: "Must match the pattern",
  format: "Must be in the format",
};

/** The keyword to blame, unless it is the schema as a whole, and what to say. */
export function describeFailure(
  report: Report,
  { subschema: node, value }: Application,
): { keyword: string | undefined; error: string } {
  const { outcomes, indexes = [] } = report;
  let { keyword } = report;
  const say = (error: string): { keyword: string; error: string } => ({ keyword, error });
  const missing = (keys: unknown): string[] =>
    Array.isArray(keys) ? keys.filter((key) => !hasKey(value as Record<string, unknown>, key)) : [];

  if (keyword === "false") return { keyword: undefined, error: "No value is allowed here" };
  if (keyword === "refine") return say("Fails a refinement");
  if (keyword === "not") return say("Must not match the subschema");
  if (keyword === "required")
    return say(`Lacks the properties ${show(missing(node.keyword(keyword)))}`);
  if (keyword === "uniqueItems") return say(`Items ${indexes.join(" and ")} are equal`);
  if (keyword === "anyOf") return say("Must match at least one subschema");
  if (keyword === "oneOf") {
    return say(
      `Must match exactly one subschema, but matches ${outcomes.filter(({ valid }) => valid).length}`,
    );
  }
  if (keyword === "contains") {
    if (indexes.length >= containmentOf(node).min) keyword = "maxContains";
    else if (node.keyword("minContains") !== undefined) keyword = "minContains";
    else return say("Must contain a matching item");
  }
  if (isDependency(keyword)) {
    const unmet = dependenciesOf(node, keyword)
      .filter(([trigger, needs]) => !missing([trigger]).length && missing(needs).length)
      .map(([trigger, needs]) => `${show(trigger)} needs ${show(missing(needs))}`);
    if (unmet.length) return say(`The property ${unmet.join("; ")}`);
  }
  if (!Object.hasOwn(demands, keyword)) return say("A subschema fails");
  const demand = demands[boundOf(node, keyword)?.keyword ?? keyword];
  return say(`${demand} ${show(node.keyword(keyword))}`);
}
