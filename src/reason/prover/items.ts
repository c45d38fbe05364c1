// Relates what several subschemas say of one array's items.
import { ARRAY, containmentOf, rejectsAll, type Subschema } from "../../engine/index.js";
import { FALSE, type Circuit, type Formula } from "./circuit.js";
import { ValueFacts } from "./value-facts.js";

/** The work grows with the square of this. */
const MAX_ITEM_FACTS = 6;

/** What a keyword demands of an array. `fact` stands for it where no more can be said. */
export function onItems(
  subschema: Subschema,
  keyword: string,
  array: ValueFacts,
  fact: Formula,
): Formula {
  const child = subschema.child(keyword);
  if (child && keyword === "contains") {
    const { min, max } = containmentOf(subschema);
    if (min > max) return FALSE;
    if (min > 0) array.itemFacts.set(fact, { subschema: child, isOfEvery: false });
  } else if (child && (keyword === "items" || keyword === "additionalItems")) {
    const tuple = subschema.keyword(keyword === "items" ? "prefixItems" : "items");
    if (Array.isArray(tuple))
      return rejectsAll(child) ? -array.reaches(ARRAY, tuple.length, true) : fact;
    if (keyword === "items") array.itemFacts.set(fact, { subschema: child, isOfEvery: true });
  }
  return fact;
}

/**
 * A failed `items` and a passed `contains` each prove that some item exists, and that item must
 * pass every `items` that holds. Returns those items, which are values like any other.
 */
export function provenItems(
  circuit: Circuit,
  array: ValueFacts,
  passes: (subschema: Subschema, item: ValueFacts) => Formula,
): ValueFacts[] {
  const facts = [...array.itemFacts];
  if (facts.length < 2 || facts.length > MAX_ITEM_FACTS) return [];
  return facts.map(([formula, { subschema, isOfEvery }]) => {
    const item = new ValueFacts(circuit, array.depth + 1);
    const exists = isOfEvery ? -formula : formula;
    circuit.assert(-exists, passes(subschema, item) * (isOfEvery ? -1 : 1));
    for (const [other, fact] of facts) {
      if (fact.isOfEvery) circuit.assert(-exists, -other, passes(fact.subschema, item));
    }
    return item;
  });
}
