// Small facts about types that know nothing of schemas.

export type Scalar = string | number | boolean | null;
export type List = readonly unknown[];

/** Keys are compared as text, since `{ 200: x }` has the key `200` and a rule names it `"200"`. */
export type Text<Key> = `${Key & (string | number)}`;
export type KeysOf<Map> = Text<keyof Map>;

/** A scalar as text. TypeScript 7.0 can crash on a template around a generic boolean. */
export type Printed<Value> = Value extends string | number
  ? `${Value}`
  : Value extends null
    ? "null"
    : (Value extends true ? "true" : never) | (Value extends false ? "false" : never);

/** The property that a key names as text, or `Otherwise`. */
export type At<Map, Key, Otherwise = never> = Key extends keyof Map
  ? Map[Key]
  : Key extends KeysOf<Map>
    ? ByText<Map> extends Record<Key, [infer Value]>
      ? Value
      : unknown
    : Otherwise;

/** For keys that are numbers or members of an enum. */
type ByText<Map> = { [Key in keyof Map as Text<Key>]-?: [Map[Key]] };

export type IsUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? false
    : true
  : never;

/** The objects of a union that JSON would call objects. */
export type MapsIn<Type> = Type extends List | Scalar | undefined ? never : Type;

export type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type Overloads<Union> = Intersection<Union extends unknown ? () => Union : never>;

/** Any one member of a union. */
export type OneOf<Union> = Overloads<Union> extends () => infer Last ? Last : never;

/** With fewer than four members, the first is repeated. */
type LastFour<Union> =
  Overloads<Union> extends { (): infer A; (): infer B; (): infer C; (): infer D }
    ? [A, B, C, D]
    : never;

/** A union of literals as a tuple, in no promised order. */
export type ListOf<Union> = Gather<Union, []> extends infer Found extends List ? Found : never;

type Gather<Union, Found extends List> = [Union] extends [never]
  ? Found
  : LastFour<Union> extends [infer A, infer B, infer C, infer D]
    ? [A] extends [B]
      ? Gather<Exclude<Union, D>, [D, ...Found]>
      : Gather<Exclude<Union, A | B | C | D>, [A, B, C, D, ...Found]>
    : never;

/** Loops index a list by the length of a counter: slicing would cost its length at each step. */
export type Counter = readonly 0[];

/** What `const` inference gives, as a parsed value has it. */
export type Mutable<Type> = Type extends object
  ? { -readonly [Key in keyof Type]: Mutable<Type[Key]> }
  : Type;

/**
 * `Result`, as soon as `Known` has no type parameter left in it. Until then the compiler sees
 * nothing of an invariant `Result`, and so generic code does not lead it through all the algebra.
 */
export type Once<Known, Result> = (
  [Known] extends [never] ? Result : Result
) extends infer Ready extends { readonly type: unknown }
  ? Ready
  : never;
