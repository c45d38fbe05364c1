// Explains the failures of one outcome, keyword by keyword.
import type { Failure, Outcome } from "../engine/core/contract.js";
import { hasKey, isObject, presentKeys } from "../engine/core/json.js";
import { countCodePoints } from "../engine/core/runtime.js";
import { keyOf } from "./branches.js";
import { follow, type Finding, type Place, type Scope, type Step } from "./context.js";
import {
  demandOf,
  demandsOf,
  inPlace,
  keysOf,
  rejectsAll,
  remembered,
  requiredBy,
} from "./demands.js";
import { explainConditional, explainDependencies, explainRule } from "./rules.js";
import { suggest } from "../text/suggest.js";
import { explainByTag, explainUnion } from "./unions.js";

const declaredKeys = /* @__PURE__ */ remembered((subschema) =>
  inPlace(subschema, (keyword) => keyword !== "not").flatMap((part) => keysOf(part, "properties")),
);

function sizeOf(value: unknown): number {
  if (typeof value === "string") return countCodePoints(value);
  return isObject(value) ? presentKeys(value).length : (value as unknown[]).length;
}

function* explainOtherKeys(place: Place, { outcomes }: Failure): Iterable<Step> {
  const { outcome, keyword, scope } = place;
  const code = keyword as "additionalProperties" | "unevaluatedProperties";
  const object = outcome.value as Record<string, unknown>;
  let unused: string[] | undefined;
  for (const member of outcomes) {
    if (!rejectsAll(member.subschema)) {
      yield { outcomes: [member], scope };
      continue;
    }
    const { subschema } = outcome;
    unused ??= (
      code === "additionalProperties" ? keysOf(subschema, "properties") : declaredKeys(subschema)
    ).filter((key) => !hasKey(object, key));
    const key = keyOf(member) as string;
    const { choice } = scope;
    const patterns = subschema.keyword("properties") ? [] : keysOf(subschema, "patternProperties");
    const params =
      choice?.object === object && choice.isRivalKey(key)
        ? { conditions: choice.conditions }
        : { ...suggest(key, unused), ...(patterns.length > 0 && { patterns }) };
    yield { place, below: [key], demand: { code, params } };
  }
}

function explainItems(place: Place, { outcomes }: Failure): Step[] {
  const [first] = outcomes;
  // A subschema with a key is that of one position in a tuple, and not that of all the rest.
  if (!rejectsAll(first!.subschema) || first!.key !== undefined)
    return follow(outcomes, place.scope);
  const params = { limit: keyOf(first!) as number };
  return [
    { place, demand: { code: "items", params }, found: { count: sizeOf(place.outcome.value) } },
  ];
}

function explainContains(place: Place, { indexes }: Failure): Finding {
  const { subschema } = place.outcome;
  const max = subschema.keyword("maxContains") as number | undefined;
  const params = {
    min: (subschema.keyword("minContains") as number | undefined) ?? 1,
    ...(max !== undefined && { max }),
    item: demandsOf(subschema.child("contains")!),
  };
  return { place, demand: { code: "contains", params }, found: { count: indexes?.length ?? 0 } };
}

function* explainNames(place: Place, { outcomes }: Failure): Iterable<Step> {
  for (const name of outcomes) {
    const broken = name.failures().map(({ keyword }) => demandOf(name.subschema, keyword));
    const demands = broken.every((demand) => !!demand) ? broken : demandsOf(name.subschema);
    const below = [name.value as string];
    if (name.failures()[0]?.keyword === "refine") yield* follow([name], place.scope);
    else
      yield rejectsAll(name.subschema)
        ? { place, below, demand: { code: "not", params: {} } }
        : { place, below, demand: { code: "propertyNames", params: { demands } } };
  }
}

function explainAssertion(place: Place, failure: Failure): Iterable<Step> {
  const { subschema, value } = place.outcome;
  // Where a builder's pattern stands in for a named format, the name says more than the pattern.
  const { notes, recogniser } = place.scope;
  const namesPattern =
    place.keyword === "pattern" &&
    !recogniser &&
    subschema.keyword("format") &&
    !notes.get(subschema.schema as object)?.format;
  const demand = demandOf(subschema, namesPattern ? "format" : place.keyword);
  if (!demand) return follow(failure.outcomes, place.scope);
  if (demand.code === "uniqueItems") {
    return [{ place, demand: { code: demand.code, params: { duplicates: failure.indexes } } }];
  }
  const counts = "limit" in demand.params && typeof value !== "number";

  return [{ place, demand, found: counts ? { count: sizeOf(value) } : { value } }];
}

function explainKeyword(place: Place, failure: Failure): Iterable<Step> {
  const { outcome, keyword, scope } = place;
  const { subschema, value } = outcome;
  switch (keyword) {
    case "properties":
      return follow(failure.outcomes, scope);
    case "false":
    case "not": {
      const params = rejectsAll(subschema) ? {} : { forbidden: demandsOf(subschema.child("not")!) };
      return [{ place, demand: { code: "not", params } }];
    }
    case "required":
      return requiredBy(subschema)
        .filter((key) => !hasKey(value as Record<string, unknown>, key))
        .map((key) => ({ place, below: [key], demand: { code: "required", params: {} } }));
    case "additionalProperties":
    case "unevaluatedProperties":
      return explainOtherKeys(place, failure);
    case "items":
    case "additionalItems":
      return explainItems(place, failure);
    case "contains":
      return [explainContains(place, failure)];
    case "propertyNames":
      return explainNames(place, failure);
    case "dependencies":
    case "dependentRequired":
    case "dependentSchemas":
      return explainDependencies(place, failure);
    case "then":
    case "else":
      return explainConditional(place, failure);
    case "anyOf":
    case "oneOf":
      return explainByTag(place, failure) ?? explainUnion(place, [...failure.outcomes]);
    case "refine": {
      const { refinements } = scope.notes.get(subschema.schema as object)!.refined!;
      const { path, message } = refinements[failure.indexes![0]!]!;
      return [{ place, below: path, labels: { message }, demand: { code: keyword, params: {} } }];
    }
    default:
      return explainAssertion(place, failure);
  }
}

const RULE_KEYWORDS = /^(?:dependen|...Of|not|then|else)/;

/** Missing and invalid keys are told before the rules between them. */
function worthTelling(outcome: Outcome): readonly Failure[] {
  const failures = outcome.failures();
  if (failures.length < 2) return failures;
  const byRank: Failure[][] = [[], [], []];
  let decisive: Failure | undefined;
  for (const failure of failures) {
    const { keyword } = failure;
    // Of a value that is not listed, has the wrong type or is blank, nothing more is worth saying.
    if (keyword === "enum" || keyword === "const") return [failure];
    if (keyword === "type" || (keyword === "minLength" && outcome.value === ""))
      decisive ??= failure;
    byRank[keyword === "required" ? 0 : RULE_KEYWORDS.test(keyword) ? 2 : 1]!.push(failure);
  }
  return decisive ? [decisive] : byRank[0]!.concat(byRank[1]!, byRank[2]!);
}

/** A list of steps for each failure. Some are lazy, as an object may have very many unknown keys. */
export function explainOutcome(outcome: Outcome, outer: Scope): Iterable<Step>[] {
  const note = outer.notes.get(outcome.subschema.schema as object);
  const scope = note?.embedded ? { ...outer, recogniser: note.embedded.recogniser } : outer;
  const explained: unknown[] = [];
  return worthTelling(outcome).map((failure) => {
    const { keyword } = failure;
    const place = { outcome, keyword, scope };
    const rule = note?.rules?.find(({ keywords }) => keywords.includes(keyword))?.rule;
    if (!rule) return scope.recogniser?.explain(place, failure) ?? explainKeyword(place, failure);
    if (explained.includes(rule)) return [];
    explained.push(rule);
    return explainRule(place, failure, rule);
  });
}
