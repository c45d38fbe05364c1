import { negate } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import type { Subschema } from "../core/subschema.js";

export const not: Keyword<Subschema> = {
  role: "negation",
  holds: "schema",
  inPlace: true,
  evaluate(schema, value, context) {
    const valid = context.attempt(schema, value);
    return valid === undefined ? context.giveUp() : !valid;
  },
};

export const writeNot: Writer = (merged, node, name) =>
  merged.condition(merged.program.mergedOf(node.child(name)!).kinds, (subject) =>
    negate(subject.program.test(node.child(name)!, subject)),
  );
