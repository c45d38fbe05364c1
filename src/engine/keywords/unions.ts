import type { Keyword } from "../keyword.js";
import type { Node } from "../node.js";
import { allOf } from "./all-of.js";

export const anyOf: Keyword<Node[]> = {
  ...allOf,
  evaluate(branches, value, context, evaluated) {
    let passed = false;
    let isUnknown = false;
    for (const branch of branches) {
      const valid = context.attempt(branch, value, evaluated);
      // Every passing branch adds to what is evaluated.
      if (valid && !evaluated) return true;
      passed ||= !!valid;
      isUnknown ||= valid === undefined;
    }
    return passed || (isUnknown && context.giveUp());
  },
};

export const oneOf: Keyword<Node[]> = {
  ...allOf,
  evaluate(branches, value, context, evaluated) {
    let passes = 0;
    let isUnknown = false;
    for (const branch of branches) {
      const valid = context.attempt(branch, value, evaluated);
      if (valid) passes++;
      isUnknown ||= valid === undefined;
    }
    return passes < 2 && (isUnknown ? context.giveUp() : passes === 1);
  },
};
