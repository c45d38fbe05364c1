import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { ANY } from "../core/kinds.js";
import { aString } from "../core/shapes.js";
import type { Subschema } from "../core/subschema.js";

/** Dynamic references too: the loader gives each of them one target. */
export const reference: Keyword<Subschema> = {
  role: "conjunction",
  shape: aString,
  holds: "reference",
  inPlace: true,
  evaluate: (target, value, context, evaluated) => context.follow(target, value, evaluated),
};

/** Merging copies the target's code, so a large one is called instead. */
const MAX_MERGED_SIZE = 128;

export const writeReference: Writer = (merged, node, name) => {
  const target = node.child(name)!;
  const { size, kinds } = merged.program.mergedOf(target);
  if (merged.size + size <= MAX_MERGED_SIZE) return merged.merge(target);
  merged.kinds &= kinds;
  merged.condition(ANY, (subject) => subject.program.test(target, subject), true);
};
