import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { kindsByType } from "../core/kinds.js";
import { isString } from "../core/shapes.js";
import { typeKinds } from "../read/values.js";

const isTypeName = (name: unknown): boolean => isString(name) && Object.hasOwn(kindsByType, name);

/** It has no `evaluate`: every subschema starts by testing the value's kind against `typeKinds`. */
export const type: Keyword = {
  role: "constraint",
  shape: [
    "null, boolean, integer, number, string, array or object, as a string or an array of them",
    (value) =>
      Array.isArray(value) ? value.length > 0 && value.every(isTypeName) : isTypeName(value),
  ],
};

export const writeType: Writer = (merged, node) => {
  merged.kinds &= typeKinds(node);
};
