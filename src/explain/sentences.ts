import { presenceSentence } from "../rules/groups.js";
import type { Condition, Demand, Problem, Subject } from "./issue.js";
import { counted, listOf, nameType, quote, quoteInFull, quotePath } from "./words.js";

const BOUNDS = {
  minimum: "at least",
  maximum: "at most",
  exclusiveMinimum: "greater than",
  exclusiveMaximum: "less than",
};

const nameKey = (key: string | number | undefined): string =>
  key === undefined ? "the value" : typeof key === "number" ? `item ${key}` : quote(key);

const nameKeys = (keys: readonly (string | number)[]): string => listOf(keys.map(nameKey), "and");

/** "be a string or be null" reads better as "be a string or null". */
function joinPhrases(phrases: readonly string[], conjunction: "and" | "or"): string {
  const distinct = [...new Set(phrases)];
  const verb = /^(?:be|have) /.exec(distinct[0] ?? "")?.[0];
  const isShared = verb && distinct.every((phrase) => phrase.startsWith(verb));
  return isShared
    ? verb +
        listOf(
          distinct.map((phrase) => phrase.slice(verb.length)),
          conjunction,
        )
    : listOf(distinct, conjunction);
}

export const phraseOfAll = (demands: readonly Demand[]): string =>
  joinPhrases(demands.map(phraseOf), "and") || "match its schema";

/** What follows "must". */
export function phraseOf({ code, params }: Demand): string {
  const atMost = code.startsWith("min") ? "have at least" : "have at most";
  switch (code) {
    case "type":
      return `be ${listOf(params.expected.map(nameType), "or")}`;
    case "const":
    case "enum":
      return `be ${listOf(params.allowed.map(quoteInFull), "or") || "one of an empty list"}`;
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
      const range =
        min === max ? "exactly" : max === undefined ? "at least" : min ? `${min} to` : "at most";
      return `have ${range} ${counted(max ?? min, "item")} that would ${phraseOfAll(item)}`;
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
        : joinPhrases(params.alternatives.map(phraseOfAll), "or");
    case "refine":
      return "pass a custom check";
    case "limit":
      return `not be cyclic or nested deeper than ${params.limit} levels`;
  }
}

const THIRD_PERSON: Readonly<Record<string, string>> = {
  be: "is",
  have: "has",
  match: "matches",
  "not be": "is not",
  "not have": "does not have",
  "not match": "does not match",
};

export function conditionSentence({ path, demands, orAbsent }: Condition): string {
  const phrase = phraseOfAll(demands).replace(
    /"(?:[^"\\]|\\.)*"|\b(?:not )?(?:be|have|match)\b/g,
    (words) => THIRD_PERSON[words] ?? words,
  );
  return `${path.length ? quotePath(path) : "it"} ${phrase}${orAbsent ? " or absent" : ""}`;
}

function whatWasFound({ code, params }: Demand, subject: Subject): string {
  if (code === "oneOf" && params.matches) return `, but matches ${params.matches.length}`;
  if (code === "uniqueItems" && params.duplicates) {
    return `, but items ${params.duplicates.join(" and ")} are equal`;
  }
  if (subject.count !== undefined) return `, but has ${subject.count}`;
  if (subject.actual !== undefined) return `, but is ${quote(subject.actual)}`;
  return subject.actualType ? `, but is ${nameType(subject.actualType)}` : "";
}

function demandSentence(demand: Demand, subject: Subject, when: string): string {
  const { code, params } = demand;
  const name = nameKey(subject.key);
  const hint = "suggestion" in params ? `; did you mean ${quote(params.suggestion)}?` : "";
  if (code === "required" && !params.keys) return `${name} is required${when}`;
  if (code === "not" && !params.forbidden) return `${name} is not allowed${when}`;
  if (code === "propertyNames") return `the key ${name} must ${phraseOfAll(params.demands)}${when}`;
  if (code === "additionalProperties" || code === "unevaluatedProperties") {
    return (when ? `${name} is not allowed${when}` : `unknown key ${name}`) + hint;
  }
  return `${name} must ${phraseOf(demand)}${when}${whatWasFound(demand, subject)}${hint}`;
}

export function sentenceOf(problem: Problem): string {
  switch (problem.code) {
    case "requireTogether":
    case "dependentRequired":
    case "exclusiveGroups":
    case "exactlyOneOf":
      return presenceSentence(problem.params, "exactly one");
    case "atLeastOneOf":
      return presenceSentence(problem.params, "at least one");
    case "ifThen":
    case "switchOn": {
      const { conditions, unless, demand } = problem.params;
      const all = listOf(conditions.map(conditionSentence), "and");
      return demandSentence(demand, problem.params, all && ` ${unless ? "unless" : "when"} ${all}`);
    }
    default:
      return demandSentence(problem, problem.params, "");
  }
}
