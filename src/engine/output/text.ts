// What the units of the specification's output say: their annotations and their error messages.
import type { Application, Report } from "../evaluate/outcome.js";
import { hasKey, isObject, presentKeys } from "../core/json.js";

const METADATA = /^(title|description|default|examples|deprecated|readOnly|writeOnly|format)$/;
const CONTENT = /^content(Encoding|MediaType|Schema)$/;
const KEY_APPLICATOR = /^(p|patternP|additionalP|unevaluatedP)roperties$/;
const ITEM_APPLICATOR = /^(i|prefixI|additionalI|unevaluatedI)tems$/;

/** The annotations that the keywords of a passing schema produce themselves. */
export function annotationsOf(
  { subschema: node, value }: Application,
  reports: readonly Report[],
): Map<string, unknown> {
  const annotations = new Map<string, unknown>();
  const { schema, dialect } = node;
  if (!isObject(schema) || (dialect.refStandsAlone && node.child("$ref"))) return annotations;
  for (const name of presentKeys(schema)) {
    const describesContent =
      CONTENT.test(name) &&
      typeof value === "string" &&
      (name !== "contentSchema" || hasKey(schema, "contentMediaType"));
    if (METADATA.test(name) || describesContent || !dialect.keywords.has(name)) {
      // A copy, or a caller's change to it would show in every later result.
      annotations.set(
        name,
        typeof schema[name] === "object" ? JSON.parse(JSON.stringify(schema[name])) : schema[name],
      );
    }
  }
  for (const { keyword, outcomes, indexes } of reports) {
    const parts = outcomes.map(({ part }) => part);
    if (KEY_APPLICATOR.test(keyword)) annotations.set(keyword, [...new Set(parts)]);
    else if (keyword === "contains" && dialect.keywords.has("prefixItems"))
      annotations.set(keyword, indexes);
    else if (ITEM_APPLICATOR.test(keyword) && parts.length) {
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
    if (indexes.length >= (node.keyword<number>("minContains") ?? 1)) keyword = "maxContains";
    else if (node.keyword("minContains") !== undefined) keyword = "minContains";
    else return say("Must contain a matching item");
  }
  if (keyword === "dependentRequired" || keyword === "dependencies") {
    const unmet = Object.entries(node.keyword<object>(keyword)!)
      .filter(([trigger, needs]) => !missing([trigger]).length && missing(needs).length)
      .map(([trigger, needs]) => `${show(trigger)} needs ${show(missing(needs))}`);
    if (unmet.length) return say(`The property ${unmet.join("; ")}`);
  }
  if (!Object.hasOwn(demands, keyword)) return say("A subschema fails");
  const flag = keyword.replace(/^m(?=inimum|aximum)/, "exclusiveM");
  return say(
    `${demands[node.keyword(flag) === true ? flag : keyword]} ${show(node.keyword(keyword))}`,
  );
}
