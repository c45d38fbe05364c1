import type { Keyword } from "../keyword.js";
import { ARRAY } from "../kinds.js";
import type { Node } from "../node.js";

interface Containment {
  readonly schema: Node;
  readonly min: number;
  readonly max: number;
  /** Whether the matching items count as evaluated, which they do from 2020-12. */
  readonly evaluates: boolean;
}

const containment = (node: Node): Containment => ({
  schema: node.child("contains")!,
  min: node.keyword("minContains") ?? 1,
  max: node.keyword("maxContains") ?? Infinity,
  evaluates: node.dialect.keywords.has("prefixItems"),
});

export const contains: Keyword<Containment, unknown[]> = {
  holds: "schema",
  appliesTo: ARRAY,
  prepare: containment,
  evaluate({ schema, min, max, evaluates }, items, context, evaluated) {
    const matches: number[] = [];
    let unknown = 0;
    for (let index = 0; index < items.length; index++) {
      if (!evaluated && matches.length >= min && max === Infinity) return true;
      const valid = context.attempt(schema, items[index], undefined, index);
      if (valid) matches.push(index);
      else if (valid === undefined) unknown++;
      if (valid !== false && evaluates) evaluated?.add(index);
    }
    context.indexes = matches;
    const count = matches.length;
    if (count > max || count + unknown < min) return false;
    return (count >= min && count + unknown <= max && !(unknown && evaluated)) || context.giveUp();
  },
};
