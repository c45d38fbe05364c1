import type { Writer } from "../code/merged-schema.js";
import { unionTest } from "../code/union.js";
import { isObject } from "../core/json.js";
import type { Keyword } from "../core/keyword.js";
import { ANY, OBJECT, uniteKinds } from "../core/kinds.js";
import { cached } from "../core/memo.js";
import { someSchemas } from "../core/shapes.js";
import type { Subschema } from "../core/subschema.js";
import { commonTag, type Tag } from "../read/tags.js";

interface Union {
  readonly branches: readonly Subschema[];
  readonly tag: Tag | undefined;
}

const union = (isExclusive: boolean): Keyword<Union> => ({
  role: "union",
  shape: someSchemas,
  holds: "list",
  inPlace: true,
  prepare: (node, name) => ({ branches: node.children(name), tag: commonTag(node.children(name)) }),
  evaluate({ branches, tag }, value, context, evaluated) {
    const left = tag && isObject(value) ? (tag.byValue.get(value[tag.key]) ?? []) : branches;
    if (left !== branches) context.narrow();
    let passes = 0;
    let isUnknown = false;
    for (let at = 0; at < left.length; at++) {
      const valid = context.attempt(left[at]!, value, evaluated);
      if (valid && !tag && context.choices)
        cached(context.choices, value, () => []).push(left[at]!);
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
  merged.kinds &= uniteKinds(kinds);
  const onlyForwards = kinds.filter((each) => each & OBJECT).length < 2;
  merged.condition(ANY, (subject) => unionTest(branches, subject, name === "oneOf"), onlyForwards);
};
