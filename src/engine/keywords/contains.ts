import { js } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { ARRAY } from "../core/kinds.js";
import { aCount } from "../core/shapes.js";
import { containmentOf, type Containment } from "../read/values.js";

export const containsCount: Keyword = {
  role: "modifier",
  family: "contains",
  shape: aCount,
  appliesTo: ARRAY,
};

export const contains: Keyword<Containment, unknown[]> = {
  role: "constraint",
  holds: "schema",
  appliesTo: ARRAY,
  prepare: containmentOf,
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

export const writeContains: Writer = (merged, node) => {
  const { schema, min, max } = containmentOf(node);
  merged.loop(ARRAY, (subject) => {
    const { program, value } = subject;
    const isOpen = max === Infinity ? js`count < ${min}` : js`count <= ${max}`;
    return js`{
let count = 0;
for (let i = 0; i < ${value}.length && ${isOpen}; i++) { const x = ${value}[i]; if (${program.testPart(schema, js`x`, subject)}) count++; }
if (count < ${min} || count > ${max}) return false;
}`;
  });
};
