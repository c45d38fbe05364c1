/* eslint-disable @typescript-eslint/ban-ts-comment -- compilers differ in what they can prove */
import type { SchemaLike } from "../schema.js";
import type { ArrayType, TupleType } from "../values/collections.js";
import type { Container, MessageOptions, SchemaMethods, Unrewritten } from "./schema.js";
import type { DefaultedSchema } from "./wrappers.js";

export interface CountOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

interface ArrayMethods<out Self> extends SchemaMethods<Self>, Container {
  readonly "~presence": "required";

  /** At least this many items. */
  min(count: number, options?: string | MessageOptions): this;
  /** At most this many items. */
  max(count: number, options?: string | MessageOptions): this;
  /** No two items are equal as JSON. */
  unique(
    this: Unrewritten<unknown, this, "items could become equal">,
    options?: string | MessageOptions,
  ): this;
  /**
   * Some item is valid against the schema, or between `min` and `max` of them are.
   *
   * @example
   * ```ts
   * s.array(s.string()).contains(s.literal("admin"), { max: 1 });
   * ```
   */
  contains<Item extends SchemaLike>(
    schema: Unrewritten<Item, Item, "an item could start or stop matching">,
    options?: string | (CountOptions & MessageOptions),
  ): this;
}

/** What `s.array` gives. */
export interface ArraySchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Item extends SchemaLike = SchemaLike,
> extends ArrayMethods<ArraySchema<Item>> {
  readonly "~output": ArrayType<Item, "~output">;
  readonly "~input": ArrayType<Item, "~input">;
  readonly "~items": [];
  readonly "~rest": Item;
  readonly "~children": Item;

  /** Has `parse` fill in an empty array. This form leaves the items unread, so they may recurse. */
  default(value: readonly []): DefaultedSchema<this, []>;
  /** Lets the key be left out, and has `parse` fill in a fresh copy of this array. */
  default<const Value extends this["~input"] & ({} | null)>(
    value: Value,
  ): DefaultedSchema<this, Value>;
}

/** What `s.tuple` gives. */
export interface TupleSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Items extends readonly SchemaLike[] = readonly SchemaLike[],
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Rests extends readonly SchemaLike[] = [],
> extends ArrayMethods<TupleSchema<Items, Rests>> {
  readonly "~output": TupleType<Items, Rests, "~output">;
  readonly "~input": TupleType<Items, Rests, "~input">;
  readonly "~items": Items;
  readonly "~rest": Rests[number];
  readonly "~children": Items[number] | Rests[number];

  /**
   * Allows any number of further items.
   *
   * @example
   * ```ts
   * s.tuple([s.string()]).rest(s.number()).parse(["sum", 1, 2]);
   * ```
   */
  rest<Rest extends SchemaLike>(schema: Rest): TupleSchema<Items, [...Rests, Rest]>;
}
