// What the keywords on kinds, values, keys and items leave of one member of a union.
import { keywordsOfFamily, kindOf, kindsByType, typeKinds } from "../../engine/index.js";
import type { Json, Kinds, Subschema } from "../../engine/index.js";
import { keysOf, requiredBy, schemasAt, tupleLength } from "../../engine/read/members.js";
import { commentOf } from "./comments.js";
import type { Narrower } from "./narrower.js";
import { itemOf, propertyOf } from "./type.js";
import type {
  ArrayMember,
  Member,
  ObjectMember,
  PlainMember,
  Property,
  TypeTable,
} from "./type.js";

/** A tuple with optional items is written once for each length, so a longer one is an array. */
const MAX_OPTIONAL_ITEMS = 24;

const KEY_KEYWORDS = keywordsOfFamily("properties");

export const kindsOfMember = (member: PlainMember): Kinds =>
  member.kind === "literal" ? kindOf(member.value) : kindsByType[member.kind]!;

/** Whether the member has the subschema's `type`: `undefined` for `number` against `integer`. */
export function hasType(member: PlainMember, subschema: Subschema): boolean | undefined {
  const shared = kindsOfMember(member) & typeKinds(subschema);
  return shared === kindsOfMember(member) || (shared ? undefined : false);
}

export function memberOfValue(types: TypeTable, value: Json): PlainMember {
  if (typeof value !== "object" || value === null) return types.literal(value);
  const rest = types.never;
  const parts = Object.entries(value).map(([key, part]): [string, Property] => [
    key,
    { key, type: types.of([memberOfValue(types, part)]), required: true },
  ]);
  return Array.isArray(value)
    ? types.array({ prefix: parts.map(([, { type }]) => type), min: parts.length, rest })[0]!
    : types.object({ properties: new Map(parts), rest, indexed: false })[0]!;
}

export const withPresent = (
  types: TypeTable,
  object: ObjectMember,
  keys: readonly string[],
): Member[] =>
  types.withProperties(
    object,
    keys.map((key) => ({ ...propertyOf(object, key), required: true })),
  );

export function withAbsent(types: TypeTable, object: ObjectMember, key: string): Member[] {
  const property = propertyOf(object, key);
  return types.withProperties(object, [{ key, type: types.never, required: property.required }]);
}

/** `properties`, `patternProperties`, `additionalProperties` and `required`, together. */
export function narrowObject(
  narrower: Narrower,
  object: ObjectMember,
  subschema: Subschema,
): Member[] {
  const { types } = narrower;
  const required = new Set(requiredBy(subschema));
  const patterns = subschema.children("patternProperties");
  const additional = subschema.child("additionalProperties");
  const isGeneral = patterns.length > 0 || !!additional;
  const keys = new Set([
    ...(isGeneral ? object.properties.keys() : []),
    ...keysOf(subschema, "properties"),
    ...required,
  ]);
  if (keys.size === 0 && !isGeneral) return [object];

  const changed = Array.from(keys, (key): Property => {
    const before = propertyOf(object, key);
    const declared = subschema.child("properties", key);
    const type = KEY_KEYWORDS.flatMap((keyword) => schemasAt(subschema, keyword, key)).reduce(
      (narrowed, schema) => narrower.narrow(narrowed, schema),
      before.type,
    );
    const comment =
      type === types.never ? undefined : (before.comment ?? (declared && commentOf(declared)));
    return { key, type, required: before.required || required.has(key), comment };
  });
  const rest = narrower.unions.of(
    additional ? narrower.narrow(object.rest, additional).members : object.rest.members,
    ...patterns.map((schema) => narrower.narrow(object.rest, schema).members),
  );
  const indexed = (object.indexed || isGeneral) && rest !== types.never;
  return types.withProperties({ ...object, rest, indexed }, changed);
}

/** `prefixItems`, `items` and `additionalItems`, together. Counts matter only to a tuple. */
export function narrowArray(
  narrower: Narrower,
  array: ArrayMember,
  subschema: Subschema,
): Member[] {
  const { types } = narrower;
  const length = Math.max(array.prefix.length, tupleLength(subschema));
  const items = Array.from({ length: length + 1 }, (_, index) =>
    ["prefixItems", "items", "additionalItems"]
      .flatMap((keyword) => schemasAt(subschema, keyword, index))
      .reduce((type, schema) => narrower.narrow(type, schema), itemOf(array, index)),
  );
  const count = (keyword: string, otherwise: number): number =>
    subschema.keyword<number>(keyword) ?? otherwise;
  const min = Math.max(array.min, Math.min(count("minItems", 0), length));
  const max = length > 0 ? count("maxItems", Infinity) : Infinity;
  if (length - min > MAX_OPTIONAL_ITEMS) {
    narrower.leaveWide(subschema);
    const rest = narrower.unions.of(items.slice(min).flatMap((type) => type.members));
    return types.array({ prefix: items.slice(0, min), min, rest });
  }
  const rest = max > length ? items[length]! : types.never;
  return types.array({ prefix: items.slice(0, Math.min(length, max)), min, rest });
}
