import type { Keyword } from "../keyword.js";
import { ARRAY, OBJECT, STRING } from "../kinds.js";
import { countCodePoints, countKeys } from "../runtime.js";
import { aCount } from "../shapes.js";

// A code point is one or two UTF-16 units, so the length alone settles most strings.
export const minLength: Keyword<number, string> = {
  shape: aCount,
  appliesTo: STRING,
  evaluate: (limit, text) => text.length >= 2 * limit || countCodePoints(text) >= limit,
};

export const maxLength: Keyword<number, string> = {
  shape: aCount,
  appliesTo: STRING,
  evaluate: (limit, text) => text.length <= limit || countCodePoints(text) <= limit,
};

export const minItems: Keyword<number, unknown[]> = {
  shape: aCount,
  appliesTo: ARRAY,
  evaluate: (limit, items) => items.length >= limit,
};

export const maxItems: Keyword<number, unknown[]> = {
  shape: aCount,
  appliesTo: ARRAY,
  evaluate: (limit, items) => items.length <= limit,
};

export const minProperties: Keyword<number, Record<string, unknown>> = {
  shape: aCount,
  appliesTo: OBJECT,
  evaluate: (limit, object) => countKeys(object) >= limit,
};

export const maxProperties: Keyword<number, Record<string, unknown>> = {
  shape: aCount,
  appliesTo: OBJECT,
  evaluate: (limit, object) => countKeys(object) <= limit,
};
