// Explains the failures of one outcome, keyword by keyword.
import type { Failure, Outcome } from "../engine/contract.js";
import { hasKey, isObject, presentKeys } from "../engine/json.js";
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
import { suggest } from "./suggest.js";
import { explainUnion } from "./unions.js";

const declaredKeys = /* @__PURE__ */ remembered((subschema) =>
  inPlace(subschema, (keyword) => keyword !== "not").flatMap((part) => keysOf(part, "properties")),
);

function sizeOf(value: unknown): number {
  if (typeof value === "string")
    return value.replace(/[\ud800-\udbff][\udc00-\udfff]/g, "_").length;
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
    yield { ...place, below: [key], demand: { code, params } };
  }
}

function explainItems(place: Place, { outcomes }: Failure): Step[] {
  const members = [...outcomes];
  const { subschema, value } = place.outcome;
  const limit = keyOf(members[0]!) as number;
  const isTooLong =
    !subschema.child(place.keyword, limit) &&
    rejectsAll(members[0]!.subschema) &&
    limit + members.length === sizeOf(value);
  return isTooLong
    ? [{ ...place, demand: { code: "items", params: { limit } }, found: { count: sizeOf(value) } }]
    : follow(members, place.scope);
}

function explainContains(place: Place, { indexes }: Failure): Finding {
  const { subschema } = place.outcome;
  const max = subschema.keyword("maxContains") as number | undefined;
  const params = {
    min: (subschema.keyword("minContains") as number | undefined) ?? 1,
    ...(max !== undefined && { max }),
    item: demandsOf(subschema.child("contains")!),
  };
  return { ...place, demand: { code: "contains", params }, found: { count: indexes?.length ?? 0 } };
}

function* explainNames(place: Place, { outcomes }: Failure): Iterable<Step> {
  for (const name of outcomes) {
    const broken = name.failures().map(({ keyword }) => demandOf(name.subschema, keyword));
    const demands = broken.every((demand) => !!demand) ? broken : demandsOf(name.subschema);
    const below = [name.value as string];
    yield rejectsAll(name.subschema)
      ? { ...place, below, demand: { code: "not", params: {} } }
      : { ...place, below, demand: { code: "propertyNames", params: { demands } } };
  }
}

function explainAssertion(place: Place, failure: Failure): Iterable<Step> {
  const { subschema, value } = place.outcome;
  const demand = demandOf(subschema, place.keyword);
  if (!demand) return follow(failure.outcomes, place.scope);
  if (demand.code === "uniqueItems") {
    return [{ ...place, demand: { code: demand.code, params: { duplicates: failure.indexes } } }];
  }
  const counts = /^m..[LIP]/.test(demand.code);

  return [{ ...place, demand, found: counts ? { count: sizeOf(value) } : { value } }];
}

function explainKeyword(place: Place, failure: Failure): Iterable<Step> {
  const { outcome, keyword, scope } = place;
  const { subschema, value } = outcome;
  switch (keyword) {
    case "false":
    case "not": {
      const params = rejectsAll(subschema) ? {} : { forbidden: demandsOf(subschema.child("not")!) };
      return [{ ...place, demand: { code: "not", params } }];
    }
    case "required":
      return requiredBy(subschema)
        .filter((key) => !hasKey(value as Record<string, unknown>, key))
        .map((key) => ({ ...place, below: [key], demand: { code: "required", params: {} } }));
    case "additionalProperties":
    case "unevaluatedProperties":
      return explainOtherKeys(place, failure);
    case "items":
    case "additionalItems":
    case "unevaluatedItems":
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
      return explainUnion(place, [...failure.outcomes]);
    case "refine": {
      const { refinements } = scope.notes.get(subschema.schema as object)!.refined!;
      const { path, message } = refinements[failure.indexes![0]!]!;
      return [
        { ...place, below: path, labels: { message }, demand: { code: keyword, params: {} } },
      ];
    }
    default:
      return explainAssertion(place, failure);
  }
}

/** Missing and invalid keys are told before the rules between them. */
const rank = ({ keyword }: Failure): number =>
  keyword === "required" ? 0 : /^(?:dependen|...Of|not|then|else)/.test(keyword) ? 2 : 1;

export function* explainOutcome(outcome: Outcome, outer: Scope): Iterable<Step> {
  const note = outer.notes.get(outcome.subschema.schema as object);
  const scope = note?.embedded ? { ...outer, recogniser: note.embedded.recogniser } : outer;
  let failures = outcome.failures();
  const find = (pattern: RegExp): Failure | undefined =>
    failures.find(({ keyword }) => pattern.test(keyword));
  // Of a value that is not listed, has the wrong type or is blank, nothing more is worth saying.
  const decisive =
    failures.length > 1 &&
    (find(/^(?:enum|const)$/) ?? find(/^type$/) ?? (outcome.value === "" && find(/^minLength$/)));
  failures = decisive ? [decisive] : failures.toSorted((a, b) => rank(a) - rank(b));

  const explained = new Set<object>();
  for (const failure of failures) {
    const { keyword } = failure;
    const place = { outcome, keyword, scope };
    const rule = note?.rules?.find(({ keywords }) => keywords.includes(keyword))?.rule;
    if (!rule) yield* scope.recogniser?.(place, failure) ?? explainKeyword(place, failure);
    else if (!explained.has(rule)) yield* explainRule(place, failure, rule);
    if (rule) explained.add(rule);
  }
}
