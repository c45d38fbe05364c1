import { negate } from "../generate/code.js";
import type { Writer } from "../generate/demands.js";
import { ANY } from "../kinds.js";
import type { Keyword } from "../keyword.js";
import type { Node } from "../node.js";

export const not: Keyword<Node> = {
  holds: "schema",
  inPlace: true,
  prepare: (node, name) => node.child(name)!,
  evaluate(schema, value, context) {
    const valid = context.attempt(schema, value);
    return valid === undefined ? context.giveUp() : !valid;
  },
};

export const writeNot: Writer = (demands, node, name) =>
  demands.condition(ANY, (subject) => negate(subject.program.test(node.child(name)!, subject)));
