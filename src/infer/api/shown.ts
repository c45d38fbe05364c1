/* eslint-disable @typescript-eslint/no-namespace -- each alias needs a scope, as they share names */
// What the editor calls a schema. It shows an alias even if that is not exported, whereas a
// declaration file then spells out the interface. So no alias of these names is exported.
import type { NoSentence, Settled } from "../checks/sentences.js";
import type { Rule } from "../rule.js";
import type { SchemaLike, Shape } from "../schema.js";
import type { TupleSchema as Tuple } from "./arrays.js";
import type { UnionSchema as Union } from "./logic.js";
import type { ObjectSchema as Keyed } from "./object.js";
import type { NumberSchema as Numeric, StringSchema as Textual } from "./scalars.js";
import type { NullableSchema as Nullable } from "./wrappers.js";

export namespace Unconstrained {
  type StringSchema = Textual<true>;
  type NumberSchema = Numeric<true>;
  export type Text = StringSchema;
  export type Number = NumberSchema;
}

export namespace Constrained {
  type StringSchema = Textual;
  type NumberSchema = Numeric;
  export type Text = StringSchema;
  export type Number = NumberSchema;
}

namespace Unordered {
  type StringSchema = Textual<boolean, never>;
  export type Text = StringSchema;
}

namespace OfDate {
  type StringSchema = Textual<boolean, "date">;
  export type Text = StringSchema;
}

namespace OfTime {
  type StringSchema = Textual<boolean, "time">;
  export type Text = StringSchema;
}

namespace OfDateTime {
  type StringSchema = Textual<boolean, "date-time">;
  export type Text = StringSchema;
}

export type TextIn<Format extends string> = [Format] extends [never]
  ? Unordered.Text
  : [Format] extends ["date"]
    ? OfDate.Text
    : [Format] extends ["time"]
      ? OfTime.Text
      : [Format] extends ["date-time"]
        ? OfDateTime.Text
        : Constrained.Text;

type ObjectSchema<Fields extends Shape> = Keyed<Fields, [], never>;
type TupleSchema<Items extends readonly SchemaLike[]> = Tuple<Items>;
type NullableSchema<Inner extends SchemaLike> = Nullable<Inner>;

namespace AnyOf {
  type UnionSchema<Branches extends readonly SchemaLike[]> = Union<Branches, true>;
  export interface Of<Branches extends readonly SchemaLike[]> {
    readonly type: UnionSchema<Branches>;
  }
}
type UnionSchema<Branches extends readonly SchemaLike[]> = Union<Branches>;

// An alias of a generic alias would take its place, so these are read from properties.
export interface ShownObject<Fields extends Shape> {
  readonly type: ObjectSchema<Fields>;
}

export interface ShownList<Items extends readonly SchemaLike[]> {
  readonly tuple: TupleSchema<Items>;
  readonly anyOf: AnyOf.Of<Items>["type"];
  readonly oneOf: UnionSchema<Items>;
}

export interface ShownNullable<Inner extends SchemaLike> {
  readonly type: NullableSchema<Inner>;
}

namespace Ruled {
  type ObjectSchema<Fields extends Shape, Rules extends readonly Rule[]> = Keyed<
    Fields,
    Rules,
    never
  >;
  export interface Of<Fields extends Shape, Rules extends readonly Rule[]> {
    readonly type: ObjectSchema<Fields, Rules>;
  }
}

/**
 * An object schema without the arguments that say nothing. `Call` is a method's own parameter: once
 * it is known, traits that are still generic count as some, so that generic code gets an object.
 */
export type Reshaped<Call, Fields extends Shape, Rules extends readonly Rule[], Traits> = (
  [Call] extends [unknown] ? Settled<[Traits] extends [never] ? "no traits" : never> : never
) extends NoSentence
  ? Keyed<Fields, Rules, Traits>
  : (
        [Call] extends [unknown] ? Settled<[Rules] extends [[]] ? "no rules" : never> : never
      ) extends NoSentence
    ? Ruled.Of<Fields, Rules>["type"]
    : ShownObject<Fields>["type"];
