import { js } from "../generate/code.js";
import type { Writer } from "../generate/demands.js";
import type { Keyword } from "../keyword.js";
import { ARRAY } from "../kinds.js";
import { MAX_DEPTH } from "../limits.js";
import { findDuplicate } from "../runtime.js";
import { aBoolean } from "../shapes.js";

export const uniqueItems: Keyword<boolean, unknown[]> = {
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

export const writeUniqueItems: Writer = (demands, node, name) => {
  if (!node.keyword(name)) return;
  demands.condition(ARRAY, ({ program, value, depth }) => {
    const duplicate = program.call(findDuplicate, value, js`${MAX_DEPTH - 1} - (${depth})`);
    return js`(${value}.length < 2 || ${duplicate} === undefined)`;
  });
};
