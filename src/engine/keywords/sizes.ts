import { js } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { ARRAY, OBJECT, STRING } from "../core/kinds.js";
import { countCodePoints, countKeys } from "../core/runtime.js";
import { aCount } from "../core/shapes.js";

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

export const writeMinItems: Writer = (merged, node, name) =>
  merged.condition(ARRAY, ({ value }) => js`${value}.length >= ${node.keyword<number>(name)!}`);

export const writeMaxItems: Writer = (merged, node, name) =>
  merged.condition(ARRAY, ({ value }) => js`${value}.length <= ${node.keyword<number>(name)!}`);

export const writeMinProperties: Writer = (merged, node, name) =>
  merged.condition(
    OBJECT,
    ({ program, value }) => js`${program.call(countKeys, value)} >= ${node.keyword<number>(name)!}`,
  );

export const writeMaxProperties: Writer = (merged, node, name) =>
  merged.condition(
    OBJECT,
    ({ program, value }) => js`${program.call(countKeys, value)} <= ${node.keyword<number>(name)!}`,
  );
