// Writes a case of arrays, joining what several subschemas say of the items.
import { ARRAY, containmentOf, tupleLength } from "../../engine/index.js";
import type { SchemaObject } from "../../engine/index.js";
import type { Fact } from "../../reason/index.js";
import type { Demand } from "./demand.js";
import { boundsOf, factsOn, holdersOf, loseOpposites, loseRepeats, type Passing } from "./facts.js";
import type { Writing } from "./slot.js";

export function writeArray(facts: readonly Fact[], writing: Writing): SchemaObject {
  const { demands, write } = writing;
  // "Not every item" is "some item is not", and "not some item" is "every item is not".
  const notEvery = factsOn(facts, "items", false).filter((fact) => !tupleLength(fact.subschema));
  const counts = ({ subschema }: Passing): string => {
    const { min, max } = containmentOf(subschema);
    return `${min} to ${max}`;
  };
  const notSome = [
    ...factsOn(facts, "contains", false).filter((fact) => counts(fact) === "1 to Infinity"),
    ...factsOn(facts, "contains").filter((fact) => counts(fact) === "0 to 0"),
  ];
  const turned: readonly Fact[] = [...notEvery, ...notSome];
  const others = facts.filter((fact) => !turned.includes(fact));
  loseOpposites(others, writing);

  const [tuples, lists] = [holdersOf(facts, "prefixItems"), holdersOf(facts, "items")];
  const demandsAt = (index: number): Demand[] => [
    ...[
      ...tuples.flatMap((tuple) => tuple.child("prefixItems", index) ?? []),
      ...lists.flatMap((list) => (index < tupleLength(list) ? [] : list.child("items")!)),
    ].map((child) => demands.of(child)),
    ...notSome.map(({ subschema }) => demands.not(demands.of(subschema.child("contains")!))),
  ];
  const length = Math.max(0, ...[...tuples, ...lists].map(tupleLength));
  const schema: SchemaObject = { type: "array" };
  if (length > 0)
    schema.prefixItems = Array.from({ length }, (_, at) => write(demands.all(demandsAt(at))));
  if (demandsAt(length).length > 0) schema.items = write(demands.all(demandsAt(length)));
  if (holdersOf(facts, "uniqueItems").length > 0) schema.uniqueItems = true;

  const [container, ...rivals] = holdersOf(others, "contains");
  loseRepeats(rivals, "contains", writing);
  if (container) {
    const { schema: item, min, max } = containmentOf(container);
    schema.contains = write(demands.of(item));
    if (min !== 1) schema.minContains = min;
    if (max !== Infinity) schema.maxContains = max;
  } else if (notEvery[0]) {
    schema.contains = write(demands.not(demands.of(notEvery.shift()!.subschema.child("items")!)));
  }
  loseOpposites(notEvery, writing);
  return { ...schema, ...boundsOf(facts, ARRAY) };
}
