// A looser subschema would make these keywords stricter, so they give way as a whole.
import { keywordsOfFamily } from "../../engine/index.js";
import { combine, respell, type Rewrites } from "./rewrite.js";

export const CONDITIONAL = /* @__PURE__ */ keywordsOfFamily("if");
export const CONTAINS = /* @__PURE__ */ keywordsOfFamily("contains");

export const loosenings: Rewrites = {
  not: (schema, { isLossy }) => (isLossy(schema.not) ? respell(schema, ["not"]) : schema),
  oneOf: (schema, { isLossy }) =>
    schema.oneOf!.some(isLossy) ? respell(schema, ["oneOf"], { anyOf: schema.oneOf }) : schema,
  if(schema, { isLossy, readsEvaluated }) {
    if (!isLossy(schema.if)) return schema;
    // Both outcomes stay, so that each still counts the keys that it evaluates.
    const met = combine("allOf", [schema.if!, schema.then ?? []].flat());
    const isNeeded = readsEvaluated || schema.else !== undefined;
    return respell(schema, CONDITIONAL, isNeeded ? { anyOf: [met, schema.else ?? true] } : {});
  },
  contains(schema, { isLossy, readsEvaluated }) {
    const result = isLossy(schema.contains) ? respell(schema, ["maxContains"]) : schema;
    const isIdle = result.minContains === 0 && result.maxContains === undefined && !readsEvaluated;
    return isIdle ? respell(result, CONTAINS) : result;
  },
};
