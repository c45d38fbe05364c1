import { js } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { ARRAY } from "../core/kinds.js";
import { MAX_DEPTH } from "../core/limits.js";
import { findDuplicate } from "../core/runtime.js";
import { aBoolean } from "../core/shapes.js";

export const uniqueItems: Keyword<boolean, unknown[]> = {
  role: "constraint",
  shape: aBoolean,
  appliesTo: ARRAY,
  evaluate(isDemanded, items, context) {
    try {
      return (
        !isDemanded || !(context.indexes = findDuplicate(items, MAX_DEPTH - context.depth - 1))
      );
    } catch (error) {
      if (error instanceof RangeError) return context.giveUp();
      throw error;
    }
  },
};

export const writeUniqueItems: Writer = (merged, node, name) => {
  if (!node.keyword(name)) return;
  merged.condition(ARRAY, ({ program, value, depth }) => {
    const duplicate = program.call(findDuplicate, value, js`${MAX_DEPTH - 1} - (${depth})`);
    return js`(${value}.length < 2 || ${duplicate} === undefined)`;
  });
};
