// Explains the failures of one outcome, keyword by keyword.
import { noteOf, ruleAt } from "../emit/index.js";

import { countCodePoints, countKeys } from "../engine/core/runtime.js";
import { evaluatorsOf, isFalse, isObject, keysOf, requiredBy, suggest } from "../engine/index.js";
import type { Failure, Outcome } from "../engine/index.js";
import { mainKeyword, statesRule } from "../engine/keywords/describe.js";
import { containmentOf, listsValues } from "../engine/read/values.js";
import { compareFault } from "../rules/index.js";

import { isLeftOver, keyOf } from "./branches.js";
import { chooserOf } from "./chooser.js";
import { follow, recogniserOf } from "./context.js";
import type { Finding, Place, Scope, Step } from "./context.js";
import { ABSENT, demandOf, demandsOf, PRESENT } from "./demands.js";
import { given } from "./premises.js";
import { explainConditional, explainRule, hasIn } from "./rules.js";

import { explainUnion } from "./unions.js";

function sizeOf(value: unknown): number {
  if (typeof value === "string") return countCodePoints(value);
  return isObject(value) ? countKeys(value) : (value as unknown[]).length;
}

function* explainOtherKeys(place: Place, { outcomes }: Failure): Iterable<Step> {
  const { outcome, keyword } = place;
  const code = keyword as "additionalProperties" | "unevaluatedProperties";
  let unused: string[] | undefined;
  for (const member of outcomes) {
    const key = keyOf(member) as string;
    const scope = isLeftOver(outcome, keyword, member) ? given(place) : place.scope;
    if (!isFalse(member.subschema)) {
      yield { outcomes: [member], scope };
      continue;
    }
    const { subschema } = outcome;
    unused ??= (code === "additionalProperties" ? [subschema] : evaluatorsOf(subschema))
      .flatMap((part) => keysOf(part, "properties"))
      .filter((key) => !hasIn(outcome)(key));
    const patterns = subschema.keyword("properties") ? [] : keysOf(subschema, "patternProperties");
    const params = scope.rivalKeyParams?.(outcome, member, scope) ?? {
      ...suggest(key, unused),
      ...(patterns.length > 0 && { patterns }),
    };
    yield { place: { ...place, scope }, below: [key], demand: { code, params } };
  }
}

function explainItems(place: Place, { outcomes }: Failure): Step[] {
  const [first] = outcomes;
  // A subschema with a key is that of one position in a tuple, and not that of all the rest.
  if (!isFalse(first!.subschema) || first!.key !== undefined) return follow(outcomes, place.scope);
  const params = { limit: keyOf(first!) as number };
  return [
    { place, demand: { code: "items", params }, found: { count: sizeOf(place.outcome.value) } },
  ];
}

function explainContains(place: Place, { indexes }: Failure): Finding {
  const { schema, min, max } = containmentOf(place.outcome.subschema);
  const params = { min, ...(max < Infinity && { max }), item: demandsOf(schema) };
  return { place, demand: { code: "contains", params }, found: { count: indexes?.length ?? 0 } };
}

function* explainNames(place: Place, { outcomes }: Failure): Iterable<Step> {
  for (const name of outcomes) {
    const broken = name.failures().map(({ keyword }) => demandOf(name.subschema, keyword));
    const demands = broken.every((demand) => !!demand) ? broken : demandsOf(name.subschema);
    const below = [name.value as string];
    const cause = { ...place, outcome: name, keyword: name.failures()[0]!.keyword };
    if (cause.keyword === "refine") yield* follow([name], place.scope);
    else
      yield isFalse(name.subschema)
        ? { place, below, demand: ABSENT }
        : { place, below, cause, demand: { code: "propertyNames", params: { demands } } };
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
    !noteOf(notes, subschema)?.format;
  const demand = demandOf(subschema, namesPattern ? "format" : place.keyword);
  if (!demand) return follow(failure.outcomes, place.scope);
  if (demand.code === "uniqueItems") {
    return [{ place, demand: { code: demand.code, params: { duplicates: failure.indexes } } }];
  }
  const counts = "limit" in demand.params && typeof value !== "number";

  return [{ place, demand, found: counts ? { count: sizeOf(value) } : { value } }];
}

export function explainKeyword(place: Place, failure: Failure): Iterable<Step> {
  const { outcome, keyword, scope } = place;
  const { subschema } = outcome;
  switch (keyword) {
    case "properties":
      return follow(failure.outcomes, scope);
    case "false":
    case "not": {
      const params = isFalse(subschema) ? {} : { forbidden: demandsOf(subschema.child("not")!) };
      return [{ place, demand: { code: "not", params } }];
    }
    case "required":
      return requiredBy(subschema)
        .filter((key) => !hasIn(outcome)(key))
        .map((key) => ({ place, below: [key], demand: PRESENT }));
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
    case "then":
    case "else":
      return explainConditional(place, failure);
    case "anyOf":
    case "oneOf":
      return (
        chooserOf(scope)?.explainByTag(place, failure) ?? explainUnion(place, [...failure.outcomes])
      );
    case "refine": {
      const [index] = failure.indexes!;
      const labels = noteOf(scope.notes, subschema)!.refined!.refinements[index!]!;
      const finding = { place, below: labels.path, labels };
      if (labels.code === "refine") return [{ ...finding, demand: { code: keyword, params: {} } }];
      const params = compareFault(subschema.refinements![index!]!.comparison!);
      return [{ ...finding, problem: { code: labels.code, params } }];
    }
    default:
      return explainAssertion(place, failure);
  }
}

/** Missing and invalid keys are told before the rules between them. */
export function rankOf(keyword: string): number {
  const isRule = statesRule(mainKeyword(keyword)) || keyword === "allOf" || keyword === "refine";
  return keyword === "required" ? 0 : isRule ? 2 : 1;
}

/** src/tools/compile writes the same choice as code. */
function worthTelling(outcome: Outcome): readonly Failure[] {
  const failures = outcome.failures();
  if (failures.length < 2) return failures;
  const byRank: Failure[][] = [[], [], []];
  let decisive: Failure | undefined;
  for (const failure of failures) {
    const { keyword } = failure;
    // Of a value that is not listed, has the wrong type or is blank, nothing more is worth saying.
    if (listsValues(keyword)) return [failure];
    if (keyword === "type" || (keyword === "minLength" && outcome.value === ""))
      decisive ??= failure;
    byRank[rankOf(keyword)]!.push(failure);
  }
  return decisive ? [decisive] : [...byRank[0]!, ...byRank[1]!, ...byRank[2]!];
}

/** A list of steps for each failure. Some are lazy, as an object may have very many unknown keys. */
export function explainOutcome(outcome: Outcome, outer: Scope): Iterable<Step>[] {
  const note = noteOf(outer.notes, outcome.subschema);
  const scope = note?.embedded ? { ...outer, recogniser: recogniserOf(note.embedded) } : outer;
  const explained: unknown[] = [];
  return worthTelling(outcome).map((failure) => {
    const { keyword } = failure;
    const place = { outcome, keyword, scope };
    const rule = note && ruleAt(outer.notes, outcome.subschema, keyword);
    if (!rule) return scope.recogniser?.explain(place, failure) ?? explainKeyword(place, failure);
    if (explained.includes(rule)) return [];
    explained.push(rule);
    return explainRule(place, failure, rule);
  });
}
