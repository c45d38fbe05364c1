// A subschema's keywords as the demands and conditions that issues carry.
import { isConjunction, keysOf, remembered, requiredBy, type Subschema } from "../engine/index.js";
import { assertionsOf, conjunctsOf, isFalse } from "../engine/read/subschemas.js";
import { boundNameOf, valuesListedBy, listsValues, typeNames } from "../engine/read/values.js";
import type { Condition, Demand } from "./issue.js";

const MAX_CONDITION_DEPTH = 6;
/** Unions that share definitions can double in size with each level. */
const MAX_DEMANDS = 1000;

export const PRESENT: Demand = { code: "required", params: {} };
export const ABSENT: Demand = { code: "not", params: {} };

/** For the keywords that hold no subschema. */
export function demandOf(subschema: Subschema, keyword: string): Demand | undefined {
  const argument = subschema.keyword(keyword);
  switch (keyword) {
    case "type":
      return { code: keyword, params: { expected: typeNames(subschema) } };
    case "const":
    case "enum":
      return { code: keyword, params: { allowed: valuesListedBy(subschema, keyword)! } };
    case "multipleOf":
      return { code: keyword, params: { factor: argument as number } };
    case "pattern":
      return { code: keyword, params: { pattern: argument as string } };
    case "format":
      return { code: keyword, params: { format: argument as string } };
    case "uniqueItems":
      return argument ? { code: keyword, params: {} } : undefined;
  }
  const code = boundNameOf(subschema, keyword);
  return code ? ({ code, params: { limit: argument } } as Demand) : undefined;
}

const sizeOf = (demands: readonly Demand[]): number =>
  demands.reduce((size, demand) => {
    if (demand.code === "anyOf") return size + 1 + sizeOf(demand.params.alternatives?.flat() ?? []);
    return size + 1 + (demand.code === "not" ? sizeOf(demand.params.forbidden ?? []) : 0);
  }, 0);

/** For `not` and `anyOf`, where each subschema can be put in few words. */
function combinedDemand(subschema: Subschema, keyword: string): Demand | undefined {
  if (keyword !== "not" && keyword !== "anyOf") return undefined;
  const alternatives = subschema.children(keyword).map(demandsOf);
  if (alternatives.some((demands) => demands.length === 0)) return undefined;
  if (sizeOf(alternatives.flat()) > MAX_DEMANDS) return undefined;
  return keyword === "not"
    ? { code: keyword, params: { forbidden: alternatives[0]! } }
    : { code: keyword, params: { alternatives } };
}

/** The demands on the value itself; `undefined` if some keyword has no short wording. */
function ownDemands(subschema: Subschema): Demand[] | undefined {
  const demands: Demand[] = [];
  for (const part of conjunctsOf(subschema)) {
    if (isFalse(part)) return [ABSENT];
    for (const keyword of assertionsOf(part)) {
      const demand = demandOf(part, keyword) ?? combinedDemand(part, keyword);
      if (demand) demands.push(demand);
      else if (!isConjunction(keyword) && keyword !== "properties" && keyword !== "required")
        return undefined;
    }
    if (part.refinements) demands.push({ code: "refine", params: {} });
  }
  // Values and bounds say more than their type does, and imply it to the reader. No bound
  // implies that a number is whole.
  const others = demands.filter(({ code }) => code !== "type");
  const isWhole = demands.some(
    ({ code, params }) => code === "type" && `${params.expected}` === "integer",
  );
  const impliesType = ({ code }: Demand): boolean => (isWhole ? listsValues(code) : code !== "not");
  return others.some(impliesType) ? others : demands;
}

/** All that a subschema demands, or nothing if that cannot be put in few words. */
export const demandsOf: (subschema: Subschema) => Demand[] = /* @__PURE__ */ remembered(
  (subschema) => {
    const parts = conjunctsOf(subschema);
    const demands = ownDemands(subschema);
    if (!demands || parts.some((part) => keysOf(part, "properties").length > 0)) return [];
    const keys = parts.flatMap(requiredBy);
    return keys.length > 0 ? [...demands, { code: "required", params: { keys } }] : demands;
  },
);

function conditionsAt(subschema: Subschema, path: readonly string[]): Condition[] {
  const parts = conjunctsOf(subschema);
  const required = parts.flatMap(requiredBy);
  const below: Condition[] = [];
  for (const part of parts) {
    for (const key of keysOf(part, "properties")) {
      if (path.length >= MAX_CONDITION_DEPTH) return [{ path, demands: [] }];
      const conditions = conditionsAt(part.child("properties", key)!, [...path, key]);
      for (const each of conditions) {
        const isOptional = !required.includes(key) && each.demands[0] !== ABSENT;
        below.push(isOptional ? { ...each, orAbsent: true } : each);
      }
    }
  }
  for (const key of required) {
    const isOnKey = (each: Condition): boolean => each.path[path.length] === key;
    if (below.some((each) => isOnKey(each) && !each.orAbsent && each.demands[0] !== ABSENT))
      continue;
    below.push({ path: [...path, key], demands: [PRESENT] });
  }
  // That a value with conditions on its keys is an object goes without saying.
  const demands = ownDemands(subschema)?.filter(
    ({ code, params }) => code !== "type" || !below.length || !params.expected.includes("object"),
  );
  return demands?.length === 0 ? below : [{ path, demands: demands ?? [] }, ...below];
}

/** A subschema read as the condition of a rule. `orAbsent` marks the keys that it does not require. */
export const conditionsOf = /* @__PURE__ */ remembered((subschema) => conditionsAt(subschema, []));
