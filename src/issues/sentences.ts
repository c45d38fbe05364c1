import { cached, type Path } from "../engine/index.js";
import { compareSentence, presenceKind, type FaultsByRule } from "../rules/index.js";
import {
  counted,
  countedRange,
  listOf,
  nameType,
  quote,
  quoteInFull,
  quotePath,
} from "../text/index.js";
import type { Circumstances, Condition, Demand, Problem, Subject, Unmet } from "./issue.js";
import { hintOf, nameKey, nameSubject, whatWasFound } from "./subject.js";

/** The labels of the keys that one issue names. A key without one is quoted. */
export interface KeyLabels {
  /** Of the issue's own value, and of the array that holds it. */
  readonly own?: string | undefined;
  readonly array?: string | undefined;
  /** By the path from the value that the keyword or rule judged. */
  readonly member?: (path: Path) => string | undefined;
  /** By the path that a condition states. */
  readonly condition?: (path: Path) => string | undefined;
}

const BOUNDS = {
  minimum: "at least",
  maximum: "at most",
  exclusiveMinimum: "greater than",
  exclusiveMaximum: "less than",
};

const nameKeys = (keys: readonly (string | number)[]): string => listOf(keys.map(nameKey), "and");

/** "be a string or be null" reads better as "be a string or null". */
function joinPhrases(phrases: readonly string[], conjunction: "and" | "or"): string {
  if (phrases.length === 1) return phrases[0]!;
  const byVerb = new Map<string, Set<string>>();
  for (const phrase of phrases) {
    const [verb] = /^(?:be |have |match the pattern )?/.exec(phrase)!;
    cached(byVerb, verb, () => new Set()).add(phrase.slice(verb.length));
  }
  const joined = Array.from(byVerb, ([verb, rests]) => verb + listOf([...rests], conjunction));
  return joined.join(`, ${conjunction} `);
}

/** A list of values is as many alternatives. */
const phrasesOfAlternative = ([first, ...more]: readonly Demand[]): string[] =>
  first && "allowed" in first.params
    ? first.params.allowed.map((value) => `be ${quoteInFull(value)}`)
    : [phraseOfAll(first ? [first, ...more] : [])];

export const phraseOfAll = (demands: readonly Demand[]): string =>
  joinPhrases(demands.map(phraseOf), "and") || "match the given subschema";

/** What follows "must". */
function phraseOf({ code, params }: Demand): string {
  const atMost = code.startsWith("min") ? "have at least" : "have at most";
  switch (code) {
    case "type":
      return `be ${listOf(params.expected.map(nameType), "or")}`;
    case "const":
    case "enum":
      return `be ${listOf(params.allowed, "or", quoteInFull) || "one of an empty list"}`;
    case "minimum":
    case "maximum":
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      return `be ${BOUNDS[code]} ${params.limit}`;
    case "multipleOf":
      return `be a multiple of ${params.factor}`;
    case "minLength":
    case "maxLength":
      return `${atMost} ${counted(params.limit, "character")}`;
    case "pattern":
      return `match the pattern ${quoteInFull(params.pattern)}`;
    case "format":
      return `be in the format ${quote(params.format)}`;
    case "minItems":
    case "maxItems":
    case "items":
      return `${atMost} ${counted(params.limit, "item")}`;
    case "uniqueItems":
      return "have no duplicates";
    case "contains": {
      const { min, max, item } = params;
      return item.length > 0
        ? `have ${countedRange(min, max, "item")} that would ${phraseOfAll(item)}`
        : `have ${countedRange(min, max, "matching item")}`;
    }
    case "minProperties":
    case "maxProperties":
      return `${atMost} ${counted(params.limit, params.extraOnly ? "extra key" : "key")}`;
    case "required":
      return params.keys ? `have ${nameKeys(params.keys)}` : "be present";
    case "properties":
      return `have a valid ${nameKeys(params.keys)}`;
    case "additionalProperties":
    case "unevaluatedProperties":
      return "keys" in params && params.keys ? `have no ${nameKeys(params.keys)}` : "be absent";
    case "propertyNames":
      return `have a name that would ${phraseOfAll(params.demands)}`;
    case "not":
      return params.forbidden ? `not ${phraseOfAll(params.forbidden)}` : "be absent";
    case "anyOf":
    case "oneOf":
      return "matches" in params
        ? "match exactly one alternative"
        : joinPhrases(params.alternatives.flatMap(phrasesOfAlternative), "or");
    case "refine":
      return "pass a custom check";
    case "limit":
      return `not be cyclic or nested deeper than ${params.limit} levels`;
  }
}

const VERB_OR_QUOTE = /"(?:[^"\\]|\\.)*"|(?<!would )\b(?:not )?(?:be|have|match|pass)\b/g;

const THIRD_PERSON: Readonly<Record<string, string>> = {
  be: "is",
  have: "has",
  match: "matches",
  pass: "passes",
  "not be": "is not",
};

export function conditionSentence(
  { path, demands, orAbsent }: Condition,
  labels?: KeyLabels,
): string {
  let phrase = phraseOfAll(demands);
  // The usual condition has one verb, and needs no search that steps over quoted text.
  phrase =
    demands.length === 1 && demands[0]!.code !== "anyOf" && phrase.startsWith("be ")
      ? `is${phrase.slice(2)}`
      : phrase.replace(
          VERB_OR_QUOTE,
          (words) => THIRD_PERSON[words] ?? words.replace(/^not/, "does not"),
        );
  return `${path.length ? (labels?.condition?.(path) ?? quotePath(path)) : "it"} ${phrase}${orAbsent ? " or absent" : ""}`;
}

function whenAll(stated: Partial<Circumstances>, labels: KeyLabels, word = "when"): string {
  const allOf = (all: readonly Condition[]): string =>
    listOf(all, "and", (condition) => conditionSentence(condition, labels));
  const { conditions = [], unless, exceptions = [] } = stated;
  const rest = exceptions.map((each, at) => `, ${unless || at ? "or" : "unless"} ${allOf(each)}`);
  return conditions.length > 0
    ? ` ${unless ? "unless" : word} ${allOf(conditions)}${rest.join("")}`
    : "";
}

const unmetIn = ({ code, params }: Demand): readonly Unmet[] | undefined =>
  code === "properties" ? params.unmet : undefined;

const unmetSentence = ({ path, demands }: Unmet, labels: KeyLabels): string =>
  `${labels.member?.(path) ?? (path.length > 1 ? quotePath(path) : nameKey(path[0]))} must ${demands.length > 0 ? phraseOfAll(demands) : "be valid"}`;

function demandSentence(demand: Demand, subject: Subject, when: string, labels: KeyLabels): string {
  const { code, params } = demand;
  const name = nameSubject(subject, labels);
  const hint = hintOf(demand);
  if (code === "required" && !params.keys) return `${name} is required${when}`;
  if (code === "not" && !params.forbidden) return `${name} is not allowed${when}`;
  if (code === "propertyNames")
    return `the key ${nameKey(subject.key)} must ${phraseOfAll(params.demands)}${when}`;
  if (code === "additionalProperties" || code === "unevaluatedProperties") {
    const reason = when || whenAll(params, labels);
    const patterns = params.patterns
      ? `; keys must match ${listOf(params.patterns.map(quoteInFull), "or")}`
      : "";
    return (
      (reason ? `${name} is not allowed${reason}` : `unknown key ${name}`) + (hint || patterns)
    );
  }
  if ("alternatives" in params && params.alternatives.flat().some(unmetIn)) {
    const clausesOf = (each: Demand): string[] =>
      unmetIn(each)?.map((unmet) => unmetSentence(unmet, labels)) ?? [
        `${name} must ${phraseOf(each)}`,
      ];
    const ways = params.alternatives.map(
      (all) => listOf(all.flatMap(clausesOf), "and") || `${name} must ${phraseOfAll(all)}`,
    );
    return `either ${ways.join(", or ")}${when && `,${when}`}`;
  }
  return `${name} must ${phraseOf(demand)}${when}${whatWasFound(demand, subject)}${hint}`;
}

const isOnPresence = (
  problem: Problem,
): problem is Extract<Problem, { code: keyof FaultsByRule }> => !!presenceKind(problem.code);

export function sentenceOf(problem: Problem, labels: KeyLabels = {}): string {
  if (problem.code === "ifThen" || problem.code === "switchOn") {
    return demandSentence(
      problem.params.demand,
      problem.params,
      whenAll(problem.params, labels),
      labels,
    );
  }
  const nameMember = (key: string): string => labels.member?.([key]) ?? quote(key);
  if (problem.code === "compare") {
    return compareSentence(problem.params, nameMember) + whenAll(problem.params, labels);
  }
  if (!isOnPresence(problem)) return demandSentence(problem, problem.params, "", labels);
  const { code, params } = problem;
  const isMissing = params.problem === "missing";
  if (isMissing && params.conditions?.length === 0) return `${nameMember(params.key)} is required`;
  return (
    presenceKind(code)!.sentence(params, nameMember) +
    whenAll(params, labels, isMissing ? "and" : "when")
  );
}
