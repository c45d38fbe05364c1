// Seeded changes to a value, drawing on the keys and values that its schema mentions.
import fc from "fast-check";
import { isObject } from "../../../src/engine/core/json.js";

const OF_EVERY_KIND = [
  null,
  true,
  false,
  0,
  -1,
  1.5,
  1e9,
  "",
  "x",
  [],
  ["x"],
  [1, 1],
  {},
  { x: 1 },
];

type Slot = readonly [owner: Record<string, unknown>, key: string];

function slotsOf(root: object): Slot[] {
  const owners = [root as Record<string, unknown>];
  const slots: Slot[] = [];
  for (const owner of owners) {
    for (const [key, value] of Object.entries(owner)) {
      slots.push([owner, key]);
      if (typeof value === "object" && value) owners.push(value as Record<string, unknown>);
    }
  }
  return slots;
}

/** Gives `count` values, each one to three edits away from one of the originals. */
export function mutationsOf(
  schema: unknown,
  originals: readonly unknown[],
  count: number,
  seed: number,
): unknown[] {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: count * 24 }).values();
  const one = <Item>(items: readonly Item[]): Item => items[numbers.next().value! % items.length]!;
  const mentions = slotsOf({ schema });
  const under = (pattern: RegExp): unknown[] =>
    mentions.flatMap(([owner, key]) => (pattern.test(key) ? [owner[key]] : []));
  const shapes = under(/^properties$/)
    .filter(isObject)
    .map(Object.keys);
  const keys = [
    "x",
    ...shapes.flat(),
    ...under(/^required$/)
      .flat()
      .filter((key) => typeof key === "string"),
  ];
  const values = [
    0,
    ...under(/^(?:enum|examples)$/).flat(),
    ...under(/^(?:const|default|m(?:in|ax)imum)$/),
  ];

  function mutate(holder: { value: unknown }): void {
    const slots = slotsOf(holder);
    const [owner, key] = one(slots);
    const [donor, donorKey] = one(slots);
    const fresh = structuredClone(one([one(OF_EVERY_KIND), one(values), donor[donorKey]]));
    const target = owner[key];
    const edit = one(["replace", "remove", "add", "add"]);
    if (edit === "add" && Array.isArray(target)) target.push(fresh);
    else if (edit === "add" && isObject(target)) {
      // A key that is declared beside one already there is the likeliest to set off a rule.
      const related = shapes.filter((shape) => shape.some((name) => Object.hasOwn(target, name)));
      Object.defineProperty(target, one(one([keys, ...related])), {
        value: fresh,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    } else if (edit !== "remove" || owner === holder) owner[key] = fresh;
    else if (Array.isArray(owner)) owner.splice(Number(key), 1);
    else delete owner[key];
  }

  return Array.from({ length: count }, () => {
    const holder = { value: structuredClone(one(originals.length > 0 ? originals : [{}])) };
    for (let edits = one([1, 1, 2, 3]); edits > 0; edits--) mutate(holder);
    return holder.value;
  });
}
