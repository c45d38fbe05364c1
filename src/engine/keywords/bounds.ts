import { js, type Code } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { NUMBER } from "../core/kinds.js";
import { aNumber } from "../core/shapes.js";
import { boundOf, type Bound } from "../read/values.js";

export const minimum: Keyword<number, number> = {
  role: "constraint",
  shape: aNumber,
  appliesTo: NUMBER,
  bound: "lower",
  evaluate: (limit, value) => value >= limit,
};

export const maximum: Keyword<number, number> = {
  ...minimum,
  bound: "upper",
  evaluate: (limit, value) => value <= limit,
};

export const exclusiveMinimum: Keyword<number, number> = {
  ...minimum,
  exclusive: true,
  evaluate: (limit, value) => value > limit,
};

export const exclusiveMaximum: Keyword<number, number> = {
  ...maximum,
  exclusive: true,
  evaluate: (limit, value) => value < limit,
};

/** In draft-04, a boolean beside the bound says whether it is exclusive. */
const flagged = (plain: Keyword<number, number>, flag: string): Keyword<Bound, number> => ({
  ...plain,
  exclusive: flag,
  prepare: boundOf,
  evaluate: ({ limit, isLower, isExclusive }, value) =>
    value === limit ? !isExclusive : value > limit === isLower,
});

export const flaggedMinimum = /* @__PURE__ */ flagged(minimum, "exclusiveMinimum");
export const flaggedMaximum = /* @__PURE__ */ flagged(maximum, "exclusiveMaximum");

export function boundTest(measure: Code, { limit, isLower, isExclusive }: Bound): Code {
  if (isLower) return isExclusive ? js`${measure} > ${limit}` : js`${measure} >= ${limit}`;
  return isExclusive ? js`${measure} < ${limit}` : js`${measure} <= ${limit}`;
}

export const writeBound: Writer = (merged, node, name) =>
  merged.condition(NUMBER, ({ value }) => boundTest(value, boundOf(node, name)!));
