import { choose, TRUE } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { ANY } from "../core/kinds.js";
import type { Subschema } from "../core/subschema.js";

interface Conditional {
  readonly condition: Subschema;
  readonly whenTrue: Subschema | undefined;
  readonly whenFalse: Subschema | undefined;
}

export const conditional: Keyword<Conditional> = {
  role: "condition",
  holds: "schema",
  inPlace: true,
  prepare: (node, name) => ({
    condition: node.child(name)!,
    whenTrue: node.child("then"),
    whenFalse: node.child("else"),
  }),
  evaluate({ condition, whenTrue, whenFalse }, value, context, evaluated) {
    const holds = context.attempt(condition, value, evaluated);
    if (holds === undefined) return context.giveUp();
    const branch = holds ? whenTrue : whenFalse;
    return !branch || context.apply(branch, value, evaluated);
  },
};

/** `then` and `else`, which `if` applies. */
export const consequence: Keyword = {
  role: "modifier",
  family: "if",
  holds: "schema",
  inPlace: true,
};

export const writeConditional: Writer = (merged, node) =>
  merged.condition(ANY, (subject) => {
    const [condition, whenTrue, whenFalse] = ["if", "then", "else"].map((name) => {
      const schema = node.child(name);
      return schema ? subject.program.test(schema, subject) : TRUE;
    });
    return choose(condition!, whenTrue!, whenFalse!);
  });
