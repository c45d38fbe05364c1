// The types of arrays, tuples and `allOf`.
import type { Exceeds, Marks1024, Marks32, Product } from "../algebra/tally.js";
import type { IsUnion, List, OneOf, Scalar } from "../basics.js";
import type { IsNeeded, Side, ValueOf } from "../schema.js";

/** An array type inside an alias is resolved on demand, so its items may lead back to it. */
export type ArrayType<Item, On extends Side> = On extends unknown ? ValueOf<Item, On>[] : never;

type Values<Items, On extends Side> = {
  -readonly [Index in keyof Items]: ValueOf<Items[Index], On>;
};

type Positions<Items extends List, On extends Side, Tail extends List> = Items extends readonly [
  ...infer Earlier,
  infer Last,
]
  ? IsNeeded<Last, On> extends true
    ? [...Extract<Values<Items, On>, List>, ...Tail]
    : Positions<Earlier, On, [ValueOf<Last, On>?, ...Tail]>
  : Tail;

export type TupleType<
  Items extends List,
  Rests extends List,
  On extends Side,
> = number extends Items["length"]
  ? ValueOf<Items[number] | Rests[number], On>[]
  : Positions<Items, On, Rests extends readonly [] ? [] : AllOfType<Rests, On>[]>;

type Sealed<Union> = Union extends unknown ? (member: Union) => Union : never;

type Count<Left, Marks extends string = ""> = [Left] extends [never]
  ? Marks
  : Exceeds<Marks, Marks32> extends true
    ? Marks
    : Count<Exclude<Left, OneOf<Left>>, `${Marks}|`>;

/** Counts to 33 and no further, so two large unions never meet. */
type Weight<Type> = [Type] extends [Scalar]
  ? "|"
  : true extends IsUnion<Type>
    ? Count<Sealed<Type>>
    : "|";

/** A part that would multiply the union past the limit is left out, which leaves the type wide. */
export type AllOfType<
  Parts,
  On extends Side,
  Found = unknown,
  Size extends string = "|",
> = Parts extends readonly [infer First, ...infer Rest]
  ? Product<Size, Weight<ValueOf<First, On>>> extends infer Grown extends string
    ? Exceeds<Grown, Marks1024> extends true
      ? AllOfType<Rest, On, Found, Size>
      : AllOfType<Rest, On, Found & ValueOf<First, On>, Grown>
    : never
  : Found;
