import type { Writer } from "../generate/demands.js";
import { unionTest } from "../generate/union.js";
import { ANY, type Kinds } from "../kinds.js";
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

export const writeUnion: Writer = (demands, node, name) => {
  const branches = node.children(name);
  demands.kinds &= branches.reduce<Kinds>(
    (kinds, branch) => kinds | demands.program.demandsOf(branch).kinds,
    0,
  );
  demands.condition(ANY, (subject) => unionTest(branches, subject, name === "oneOf"));
};
