import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { ANY, kindsByType, NULL, type Kinds } from "../core/kinds.js";
import type { Node } from "../core/node.js";
import { isString } from "../core/shapes.js";

const isTypeName = (name: unknown): boolean => isString(name) && Object.hasOwn(kindsByType, name);

/** It has no `evaluate`: every subschema starts by testing the value's kind against `typeKinds`. */
export const type: Keyword = {
  shape: [
    "null, boolean, integer, number, string, array or object, as a string or an array of them",
    (value) =>
      Array.isArray(value) ? value.length > 0 && value.every(isTypeName) : isTypeName(value),
  ],
};

export function typeKinds(node: Node): Kinds {
  const names = node.keyword<string | string[]>("type");
  if (!names) return node.schema ? ANY : 0;
  let kinds = node.keyword("nullable") ? NULL : 0;
  for (const name of isString(names) ? [names] : names) kinds |= kindsByType[name]!;
  return kinds;
}

export const writeType: Writer = (merged, node) => {
  merged.kinds &= typeKinds(node);
};
