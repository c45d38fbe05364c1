import type { Writer } from "../generate/demands.js";
import { ANY } from "../kinds.js";
import type { Keyword } from "../keyword.js";
import type { Node } from "../node.js";
import { aString } from "../shapes.js";

/** Dynamic references too: the loader gives each of them one target. */
export const reference: Keyword<Node> = {
  shape: aString,
  holds: "reference",
  inPlace: true,
  prepare: (node, name) => node.child(name)!,
  evaluate: (target, value, context, evaluated) => context.follow(target, value, evaluated),
};

/** Merging copies the target's code, so a large one is called instead. */
const MAX_MERGED_SIZE = 128;

export const writeReference: Writer = (demands, node, name) => {
  const target = node.child(name)!;
  const { size, kinds } = demands.program.demandsOf(target);
  if (demands.size + size <= MAX_MERGED_SIZE) return demands.merge(target);
  demands.kinds &= kinds;
  demands.condition(ANY, (subject) => subject.program.test(target, subject), true);
};
