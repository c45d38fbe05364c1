import type { Writer } from "../code/merged-schema.js";
import { unionTest } from "../code/union.js";
import { ANY, OBJECT } from "../core/kinds.js";
import type { Keyword } from "../core/keyword.js";
import type { Node } from "../core/node.js";
import { isObject } from "../core/json.js";
import { someSchemas } from "../core/shapes.js";
import { tagOf, type Tag } from "../read/tags.js";

interface Union {
  readonly branches: readonly Node[];
  readonly tag: Tag | undefined;
}

const union = (isExclusive: boolean): Keyword<Union> => ({
  shape: someSchemas,
  holds: "members",
  inPlace: true,
  prepare: (node, name) => ({ branches: node.children(name), tag: tagOf(node, name) }),
  evaluate({ branches, tag }, value, context, evaluated) {
    const indexes = tag && isObject(value) ? (tag.branches.get(value[tag.key]) ?? []) : undefined;
    if (indexes) context.narrow();
    let passes = 0;
    let isUnknown = false;
    for (let at = 0; at < (indexes ?? branches).length; at++) {
      const valid = context.attempt(branches[indexes ? indexes[at]! : at]!, value, evaluated);
      // Every passing branch adds to what is evaluated.
      if (valid && !isExclusive && !evaluated) return true;
      if (valid) passes++;
      isUnknown ||= valid === undefined;
    }
    if (isExclusive ? passes > 1 : passes) return !isExclusive;
    return isUnknown ? context.giveUp() : passes > 0;
  },
});

export const anyOf = /* @__PURE__ */ union(false);
export const oneOf = /* @__PURE__ */ union(true);

export const writeUnion: Writer = (merged, node, name) => {
  const branches = node.children(name);
  const kinds = branches.map((branch) => merged.program.mergedOf(branch).kinds);
  merged.kinds &= kinds.reduce((all, each) => all | each);
  const onlyForwards = kinds.filter((each) => each & OBJECT).length < 2;
  merged.condition(ANY, (subject) => unionTest(branches, subject, name === "oneOf"), onlyForwards);
};
