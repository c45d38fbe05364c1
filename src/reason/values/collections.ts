// Arrays and objects worth trying, the smallest first.
import { ARRAY, OBJECT, STRING } from "../../engine/core/kinds.js";
import { containmentOf, isObject, jsonEqual, keysOf, tupleLength } from "../../engine/index.js";
import type { Json, Key, Subschema } from "../../engine/index.js";
import { obeying, type KeyValues } from "./comparisons.js";
import { invalid, ofKind, valid, type Goal } from "./goals.js";
import { sampleMembers, spareKeys } from "./members.js";
import { argumentsOf, sizeRange, type PartialValue } from "./partial-value.js";

export interface Search {
  /** Up to `count` different values that meet all of the goals. */
  find(goals: readonly Goal[], count: number): readonly Json[];
  meets(goal: Goal, value: Json): boolean;
}

/** How many variations on the smallest value are tried. */
const VARIATIONS = 8;

function valuesAt(
  partial: PartialValue,
  search: Search,
  key: Key,
  count = 1,
  more: Goal[] = [],
): Json[] {
  const goals = [...partial.members.flatMap((goalAt) => goalAt(key) ?? []), ...more];
  const found = search.find(goals, count);
  if (found.length > 0) return [...found];
  // An example of the whole may hold a part that could not be invented.
  const values = partial.hints.flatMap((hint) =>
    typeof hint === "object" && hint && Object.hasOwn(hint, key)
      ? [(hint as Record<Key, Json>)[key]!]
      : [],
  );
  return values.length > 0 ? [...search.find([...goals, { is: "hint", values }], count)] : [];
}

/** What `contains` asks of each item in turn, and then of all the others. */
function containment(partial: PartialValue): { wanted: Goal[]; others: Goal[] } {
  const wanted: Goal[] = [];
  const others: Goal[] = [];
  for (const { subschema, keyword, holds } of partial.leaves) {
    if (keyword !== "contains") continue;
    const { schema, min, max } = containmentOf(subschema);
    const tooMany = max < Infinity ? max + 1 : 1;
    const count = Math.min(holds ? min : min > 0 ? min - 1 : tooMany, 100);
    wanted.push(...Array<Goal>(count).fill(valid(schema)));
    if (!holds || max < Infinity) others.push(invalid(schema));
  }
  return { wanted, others };
}

export function* arraysFor(partial: PartialValue, search: Search): Iterable<Json> {
  const [min, max] = sizeRange(partial, ARRAY);
  const { wanted, others } = containment(partial);
  const isUnique = argumentsOf(partial, "uniqueItems", true).includes(true);
  const indexes = [...partial.keys].flatMap(([key, present]) =>
    present && typeof key === "number" ? [key + 1] : [],
  );
  const least = Math.max(min, wanted.length, ...indexes);
  const most = Math.max(least, ...Array.from(partial.sources, tupleLength)) + wanted.length + 2;

  function build(length: number, variation: number): Json[] | undefined {
    const items: Json[] = [];
    const left = [...wanted];
    const count = (isUnique ? length : 1) + variation;
    for (let index = 0; index < length; index++) {
      const choose = (more: Goal[]): Json | undefined =>
        valuesAt(partial, search, index, count, more)
          .slice(variation)
          .find((value) => !isUnique || !items.some((item) => jsonEqual(item, value)));
      const match = left.length > 0 ? choose([left[0]!]) : undefined;
      if (match !== undefined) left.shift();
      const item = match === undefined ? choose(others) : match;
      if (item === undefined) return undefined;
      items.push(item);
    }
    return items;
  }

  for (let variation = 0; variation < VARIATIONS; variation++) {
    for (let length = least; length <= Math.min(most, max); length++) {
      const items = build(length, variation);
      if (items) yield items;
      else if (variation > 0 || length === least) return;
    }
  }
}

const namesUnder = ({ leaves }: PartialValue, holds: boolean): Subschema[] =>
  leaves.flatMap((leaf) =>
    leaf.keyword === "propertyNames" && leaf.holds === holds
      ? leaf.subschema.child(leaf.keyword)!
      : [],
  );

/** Keys that may be added, the declared ones first. */
function* optionalKeys(partial: PartialValue, search: Search, count: number): Iterable<string> {
  const goals = [
    ...namesUnder(partial, false).map(invalid),
    ...namesUnder(partial, true).map(valid),
  ];
  const sources = [...partial.sources];
  const named = [
    ...sources.flatMap((source) => keysOf(source, "properties")),
    ...sources.flatMap((at) =>
      sampleMembers(at, "patternProperties").map(({ key }) => String(key)),
    ),
    ...sources.flatMap(spareKeys),
    ...partial.hints.flatMap((hint) => (isObject(hint) ? Object.keys(hint) : [])),
  ];
  const seen = new Set(partial.keys.keys());
  const isNew = (key: string): boolean => !seen.has(key) && !!seen.add(key);
  for (const key of named) {
    if (isNew(key) && goals.every((goal) => search.meets(goal, key))) yield key;
  }
  yield* (search.find([ofKind(STRING), ...goals], count) as string[]).filter(isNew);
}

export function* objectsFor(partial: PartialValue, search: Search): Iterable<Json> {
  const [min, max] = sizeRange(partial, OBJECT);
  const entries = new Map<string, Json>();
  const put = (key: string): boolean => {
    const [value] = valuesAt(partial, search, key);
    if (value !== undefined) entries.set(key, value);
    return value !== undefined;
  };
  for (const [key, present] of partial.keys) {
    if (present && typeof key === "string" && !put(key)) return;
  }
  if (entries.size > max || min > max) return;
  const order = [...partial.sources].flatMap((source) => keysOf(source, "properties"));
  const rank = (key: string): number => (order.indexOf(key) + 1 || Infinity) - 1;
  const comparisons = [...partial.sources].flatMap(({ refinements = [] }) =>
    refinements.flatMap(({ comparison }) => comparison ?? []),
  );
  const values: KeyValues = {
    some: (key, count) => valuesAt(partial, search, key, count),
    allows: (key, value) =>
      partial.members
        .flatMap((goalAt) => goalAt(key) ?? [])
        .every((goal) => search.meets(goal, value)),
  };
  const object = (): Json =>
    Object.fromEntries(
      [...obeying(entries, comparisons, values)].sort(([a], [b]) => rank(a) - rank(b) || 0),
    );

  if (entries.size >= min) yield object();
  let variations = 0;
  for (const key of optionalKeys(partial, search, min + VARIATIONS)) {
    if (!put(key) || entries.size < min) continue;
    yield object();
    entries.delete(key);
    if (++variations === VARIATIONS) break;
  }
  for (const key of entries.keys()) {
    for (const value of valuesAt(partial, search, key, VARIATIONS).slice(1)) {
      entries.set(key, value);
      yield object();
    }
  }
}
