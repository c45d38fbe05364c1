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
