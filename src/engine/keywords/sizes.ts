import { js } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { ARRAY, OBJECT, STRING } from "../core/kinds.js";
import { countCodePoints, countKeys } from "../core/runtime.js";
import { aCount } from "../core/shapes.js";
import { boundOf } from "../read/values.js";
import { boundTest } from "./bounds.js";

// A code point is one or two UTF-16 units, so the length alone settles most strings.
export const minLength: Keyword<number, string> = {
  role: "constraint",
  shape: aCount,
  appliesTo: STRING,
  bound: "lower",
  evaluate: (limit, text) => text.length >= 2 * limit || countCodePoints(text) >= limit,
};

export const maxLength: Keyword<number, string> = {
  ...minLength,
  bound: "upper",
  evaluate: (limit, text) => text.length <= limit || countCodePoints(text) <= limit,
};

export const minItems: Keyword<number, unknown[]> = {
  ...minLength,
  appliesTo: ARRAY,
  evaluate: (limit, items) => items.length >= limit,
};

export const maxItems: Keyword<number, unknown[]> = {
  ...minItems,
  bound: "upper",
  evaluate: (limit, items) => items.length <= limit,
};

export const minProperties: Keyword<number, Record<string, unknown>> = {
  ...minLength,
  appliesTo: OBJECT,
  evaluate: (limit, object) => countKeys(object) >= limit,
};

export const maxProperties: Keyword<number, Record<string, unknown>> = {
  ...minProperties,
  bound: "upper",
  evaluate: (limit, object) => countKeys(object) <= limit,
};

export const writeMinLength: Writer = (merged, node, name) => {
  const limit = node.keyword<number>(name)!;
  merged.condition(STRING, ({ program, value }) =>
    limit < 2
      ? js`${value}.length >= ${limit}`
      : js`(${value}.length >= ${2 * limit} || ${program.call(countCodePoints, value)} >= ${limit})`,
  );
};

export const writeMaxLength: Writer = (merged, node, name) => {
  const limit = node.keyword<number>(name)!;
  merged.condition(
    STRING,
    ({ program, value }) =>
      js`(${value}.length <= ${limit} || ${program.call(countCodePoints, value)} <= ${limit})`,
  );
};

export const writeItemCount: Writer = (merged, node, name) =>
  merged.condition(ARRAY, ({ value }) => boundTest(js`${value}.length`, boundOf(node, name)!));

export const writeKeyCount: Writer = (merged, node, name) =>
  merged.condition(OBJECT, ({ program, value }) =>
    boundTest(program.call(countKeys, value), boundOf(node, name)!),
  );
