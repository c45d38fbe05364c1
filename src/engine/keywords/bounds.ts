import { js } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { NUMBER } from "../core/kinds.js";
import { aNumber } from "../core/shapes.js";

export const minimum: Keyword<number, number> = {
  shape: aNumber,
  appliesTo: NUMBER,
  evaluate: (limit, value) => value >= limit,
};

export const maximum: Keyword<number, number> = {
  shape: aNumber,
  appliesTo: NUMBER,
  evaluate: (limit, value) => value <= limit,
};

export const exclusiveMinimum: Keyword<number, number> = {
  shape: aNumber,
  appliesTo: NUMBER,
  evaluate: (limit, value) => value > limit,
};

export const exclusiveMaximum: Keyword<number, number> = {
  shape: aNumber,
  appliesTo: NUMBER,
  evaluate: (limit, value) => value < limit,
};

/** In draft-04, a boolean beside the bound says whether it is exclusive. */
export const flaggedMinimum: Keyword<[limit: number, isExclusive: boolean], number> = {
  shape: aNumber,
  appliesTo: NUMBER,
  prepare: (node, name) => [node.keyword(name)!, !!node.keyword("exclusiveMinimum")],
  evaluate: ([limit, isExclusive], value) => (isExclusive ? value > limit : value >= limit),
};

export const flaggedMaximum: Keyword<[limit: number, isExclusive: boolean], number> = {
  shape: aNumber,
  appliesTo: NUMBER,
  prepare: (node, name) => [node.keyword(name)!, !!node.keyword("exclusiveMaximum")],
  evaluate: ([limit, isExclusive], value) => (isExclusive ? value < limit : value <= limit),
};

export const writeMinimum: Writer = (merged, node, name) => {
  const limit = node.keyword<number>(name)!;
  const isExclusive = name !== "minimum" || node.keyword("exclusiveMinimum") === true;
  merged.condition(NUMBER, ({ value }) =>
    isExclusive ? js`${value} > ${limit}` : js`${value} >= ${limit}`,
  );
};

export const writeMaximum: Writer = (merged, node, name) => {
  const limit = node.keyword<number>(name)!;
  const isExclusive = name !== "maximum" || node.keyword("exclusiveMaximum") === true;
  merged.condition(NUMBER, ({ value }) =>
    isExclusive ? js`${value} < ${limit}` : js`${value} <= ${limit}`,
  );
};
