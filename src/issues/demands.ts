// What a subschema asks for, read from its keywords alone.
import type { Subschema } from "../engine/core/contract.js";
import { activeKeywords, childrenOf } from "../engine/index.js";
import type { Json } from "../engine/core/json.js";
import type { Condition, Demand } from "./issue.js";

const LIMITS = /^(?:(?:min|max)(?:imum|Length|Items|Properties)|exclusiveM(?:in|ax)imum)$/;
const STRUCTURE = /^(?:\$ref|allOf|properties|required)$/;
const OTHER_ASSERTIONS =
  /^(?:(?:any|one)Of|not|if|dependen|.*[iI]tems|.*Properties|propertyNames|contains|\$.*Ref)/;
const MAX_CONDITION_DEPTH = 6;
/** Unions that share definitions can double in size with each level. */
const MAX_DEMANDS = 1000;

export function remembered<Result>(
  compute: (subschema: Subschema) => Result,
): (subschema: Subschema) => Result {
  const results = new WeakMap<Subschema, Result>();
  return (subschema) => {
    if (!results.has(subschema)) results.set(subschema, compute(subschema));
    return results.get(subschema) as Result;
  };
}

/** The subschema and those that apply to the same value through keywords that `follows` admits. */
export function inPlace(start: Subschema, follows: (keyword: string) => boolean): Subschema[] {
  const found = new Set([start]);
  for (const subschema of found) {
    for (const child of childrenOf(subschema)) {
      if (child.inPlace && follows(child.keyword)) found.add(child.subschema);
    }
  }
  return [...found];
}

/** Keywords whose subschemas must all hold of the same value. */
export const isConjunction = (keyword: string): boolean =>
  keyword === "allOf" || keyword.startsWith("$");

export const conjunctsOf = /* @__PURE__ */ remembered((subschema) =>
  inPlace(subschema, isConjunction),
);

export const keysOf = (subschema: Subschema, keyword: string): string[] =>
  Object.keys(subschema.keyword(keyword) ?? {});

export const requiredBy = (subschema: Subschema): readonly string[] =>
  (subschema.keyword("required") as string[] | undefined) ?? [];

const isEmpty = (subschema: Subschema | undefined): boolean =>
  !!subschema?.schema && Object.keys(subschema.schema).length === 0;

export const rejectsAll = (subschema: Subschema): boolean =>
  subschema.schema === false || isEmpty(subschema.child("not"));

/** For the keywords that hold no subschema. */
export function demandOf(subschema: Subschema, keyword: string): Demand | undefined {
  const argument = subschema.keyword(keyword);
  switch (keyword) {
    case "type": {
      const types = typeof argument === "string" ? [argument] : (argument as string[]);
      const expected = subschema.keyword("nullable") === true ? [...types, "null"] : types;
      return { code: keyword, params: { expected } };
    }
    case "const":
      return { code: keyword, params: { allowed: [argument as Json] } };
    case "enum":
      return { code: keyword, params: { allowed: argument as Json[] } };
    case "multipleOf":
      return { code: keyword, params: { factor: argument as number } };
    case "pattern":
      return { code: keyword, params: { pattern: argument as string } };
    case "format":
      return { code: keyword, params: { format: argument as string } };
    case "uniqueItems":
      return argument ? { code: keyword, params: {} } : undefined;
  }
  if (typeof argument !== "number" || !LIMITS.test(keyword)) return undefined;
  // In draft-04 a flag beside the bound makes it exclusive.
  const flag =
    keyword === "minimum" ? "exclusiveMinimum" : keyword === "maximum" && "exclusiveMaximum";
  const code = flag && subschema.keyword(flag) === true ? flag : keyword;
  return { code, params: { limit: argument } } as Demand;
}

const sizeOf = (demands: readonly Demand[]): number =>
  demands.reduce((size, demand) => {
    if (demand.code === "anyOf") return size + 1 + sizeOf(demand.params.alternatives?.flat() ?? []);
    return size + 1 + (demand.code === "not" ? sizeOf(demand.params.forbidden ?? []) : 0);
  }, 0);

/** For `not` and `anyOf`, where each subschema can be put in few words. */
function combinedDemand(subschema: Subschema, keyword: string): Demand | undefined {
  if (keyword !== "not" && keyword !== "anyOf") return undefined;
  const alternatives = childrenOf(subschema)
    .filter((child) => child.keyword === keyword)
    .map((child) => demandsOf(child.subschema));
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
    if (rejectsAll(part)) return [{ code: "not", params: {} }];
    for (const keyword of activeKeywords(part)) {
      const demand = demandOf(part, keyword) ?? combinedDemand(part, keyword);
      if (demand) demands.push(demand);
      else if (!STRUCTURE.test(keyword) && OTHER_ASSERTIONS.test(keyword)) return undefined;
    }
    if (part.refinements) demands.push({ code: "refine", params: {} });
  }
  // Values and bounds say more than their type does, and imply it to the reader.
  const others = demands.filter(({ code }) => code !== "type");
  return others.some(({ code }) => code !== "not") ? others : demands;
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
  for (const part of path.length < MAX_CONDITION_DEPTH ? parts : []) {
    for (const key of keysOf(part, "properties")) {
      const conditions = conditionsAt(part.child("properties", key)!, [...path, key]);
      const isOptional = !required.includes(key) && !rejectsAll(part.child("properties", key)!);
      below.push(...conditions.map((each) => (isOptional ? { ...each, orAbsent: true } : each)));
    }
  }
  for (const key of required) {
    if (below.some((condition) => condition.path[path.length] === key)) continue;
    below.push({ path: [...path, key], demands: [{ code: "required", params: {} }] });
  }
  // That a value with conditions on its keys is an object goes without saying.
  const demands = ownDemands(subschema)?.filter(({ code }) => code !== "type" || !below.length);
  return demands?.length === 0 ? below : [{ path, demands: demands ?? [] }, ...below];
}

/** A subschema read as the condition of a rule. `orAbsent` marks the keys that it does not require. */
export const conditionsOf = /* @__PURE__ */ remembered((subschema) => conditionsAt(subschema, []));

/** The only values that a subschema admits, if it lists them. */
export const valuesOf = /* @__PURE__ */ remembered((subschema): readonly Json[] | undefined => {
  for (const part of conjunctsOf(subschema)) {
    if (part.keyword("const") !== undefined) return [part.keyword("const") as Json];
    if (part.keyword("enum")) return part.keyword("enum") as Json[];
  }
  return undefined;
});
