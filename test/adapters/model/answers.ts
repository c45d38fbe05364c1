// Stands in for a model: writes answers by what was sent and what docs/models.md says of it.
import { branchesOf, type Sent } from "./subsets.js";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Of the ways to write one value. */
const MAX_SPELLINGS = 12;

const product = <Item>(lists: readonly Item[][]): Item[][] =>
  lists.reduce<Item[][]>(
    (rows, list) =>
      rows.flatMap((row) => list.map((item) => [...row, item])).slice(0, MAX_SPELLINGS),
    [[]],
  );

function byKeys(value: unknown, schema: Sent, root: Sent): unknown[] {
  const { properties, required, additionalProperties } = schema;
  const keys = Object.keys(properties).filter((key) => key !== "variant");
  let given: Record<string, unknown>;
  if (keys[0] === "absent") return value === undefined ? [{ absent: true }] : [];
  if (keys[0] === "json")
    return value && typeof value === "object" ? [{ json: JSON.stringify(value) }] : [];
  if (keys[0] === "fields") given = { fields: value };
  else if (keys.includes("item0")) {
    const count = keys.filter((key) => key !== "rest").length;
    if (!Array.isArray(value) || value.length < count) return [];
    given = Object.fromEntries(value.slice(0, count).map((item, at) => [`item${at}`, item]));
    if (value.length > count || properties.rest) given.rest = value.slice(count);
  } else if (!isObject(value)) return [];
  else if (keys.includes("entries")) {
    const all = Object.entries(value);
    const entries = all.flatMap(([key, member]) =>
      keys.includes(key) ? [] : { key, value: member },
    );
    given = { ...Object.fromEntries(all.filter(([key]) => keys.includes(key))), entries };
  } else given = value;

  if (properties.variant) given = { ...given, variant: properties.variant.enum[0] };
  const members = [...new Set([...Object.keys(properties), ...Object.keys(given)])].flatMap(
    (key) => {
      const isGiven = Object.hasOwn(given, key);
      if (!isGiven && !required.includes(key)) return [];
      const member = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      const ways = member ? spell(isGiven ? given[key] : undefined, member, root) : [];
      return [ways.map((way) => [key, way] as const)];
    },
  );
  return product(members).map((entries) => Object.fromEntries(entries));
}

function spell(value: unknown, schema: Sent, root: Sent): unknown[] {
  return branchesOf(schema, root).flatMap((branch): unknown[] => {
    const { type, items, prefixItems = [] } = branch;
    if (type === "object") return byKeys(value, branch, root);
    if (value === undefined) return type === "null" ? [null] : [];
    if (type === "array")
      return Array.isArray(value)
        ? product(value.map((item, at) => spell(item, prefixItems[at] ?? items, root)))
        : [];
    const own = value === null ? "null" : typeof value;
    const fits =
      !type ||
      (own === type.replace("integer", "number") && branch.enum?.includes(value) !== false);
    return fits ? [value] : [];
  });
}

/** Answers that may stand for a value, with their keys in the schema's order. Not all are valid. */
export function spellingsOf(value: unknown, root: Sent): unknown[] {
  const isWrapped = Object.keys(root.properties).join() === "value";
  return [value, ...(isWrapped ? [{ value }] : [])].flatMap((each) => spell(each, root, root));
}

const SAMPLES: Record<string, readonly unknown[]> = {
  string: ["", "x", "a", "b", "c", "long", "[1]", "2020-01-01"],
  number: [0, 1, 2, -1, 0.5, 6],
  integer: [0, 1, 2, -1, 6],
  boolean: [true, false],
  null: [null],
};

/** Answers of the right shape, which a bound or a pattern may still refuse. */
export function randomAnswers(root: Sent, count: number, seed: number): unknown[] {
  let state = seed + 1;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  const one = <Item>(items: readonly Item[]): Item => items[below(items.length)]!;
  function invent(schema: Sent, depth: number): unknown {
    const branch = one(branchesOf(schema, root));
    const { type, properties, required, additionalProperties, prefixItems = [], items } = branch;
    if (depth > 12) return null;
    if (type === "array") {
      const length = (branch.minItems ?? 0) + (depth > 5 || branch.maxItems === 0 ? 0 : below(3));
      return Array.from({ length }, (_, at) => invent(prefixItems[at] ?? items, depth + 1));
    }
    if (type !== "object") return one(branch.enum ?? SAMPLES[type] ?? [0, "x", null, {}, []]);
    const members = Object.entries<Sent>(properties).filter(
      ([key]) => required.includes(key) || below(2),
    );
    if (additionalProperties && below(2))
      members.unshift([one(["a", "b", "c", "z"]), additionalProperties]);
    return Object.fromEntries(members.map(([key, member]) => [key, invent(member, depth + 1)]));
  }
  return Array.from({ length: count }, () => invent(root, 0));
}
