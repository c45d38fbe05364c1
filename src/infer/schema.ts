// What the algebra reads of a schema. The properties that start with `~` exist only in the types.
import type { HasNode } from "../tree/index.js";

export type Presence = "required" | "optional" | "default";
export type Side = "~output" | "~input";

/** The least that a builder asks of an argument. Checking it computes none of the schema's types. */
export interface SchemaLike extends HasNode {
  readonly "~output": unknown;
  readonly "~input": unknown;
  /** All three where an annotation such as `Schema<T>` hides it. */
  readonly "~presence": Presence;
}

/** The keys of an object and their schemas. */
export type Shape = { readonly [key: string]: SchemaLike };

/**
 * The type that a schema's `parse` returns.
 *
 * @example
 * ```ts
 * const Point = s.object({ x: s.number(), y: s.number().default(0) });
 * const point: s.Infer<typeof Point> = { x: 1, y: 0 };
 * ```
 */
export type Infer<Of extends { readonly "~output": unknown }> = Of["~output"];

/**
 * The type that a schema accepts. It differs from `Infer` where there are defaults.
 *
 * @example
 * ```ts
 * const Point = s.object({ x: s.number(), y: s.number().default(0) });
 * const point: s.Input<typeof Point> = { x: 1 };
 * ```
 */
export type Input<Of extends SchemaLike> = Of["~input"];

/** Stands in where nothing is known of a schema that is not optional. */
export interface UnknownSchema extends SchemaLike {
  readonly "~presence": "required";
}

export interface Defaulted {
  readonly "~presence": "default";
}

/** The type of a value that is there: an item, a branch, a present key. */
export type ValueOf<Of, On extends Side> = Of extends SchemaLike
  ? Of["~presence"] extends "required"
    ? Of[On]
    : unknown extends Of[On]
      ? Of[On]
      : Of[On] & ({} | null)
  : never;

type AlwaysThere = { "~output": "required" | "default"; "~input": "required" };

/** Whether a key with this schema is always present. Only a hidden presence looks at the type. */
export type IsNeeded<Of, On extends Side> = [Of] extends [SchemaLike]
  ? Of["~presence"] extends AlwaysThere[On]
    ? true
    : Presence extends Of["~presence"]
      ? undefined extends Of[On]
        ? false
        : true
      : false
  : false;

/** The values that the schema is sure to accept: `s.string().min(3)` is sure of none. */
export type CertainOf<Of> = Of extends { readonly "~sure": true; readonly "~certain": infer Values }
  ? Values
  : never;

/** What an absent key counts as: `never` without a default, `unknown` if an annotation hides it. */
export type DefaultOf<Of extends SchemaLike> = "default" extends Of["~presence"]
  ? Of extends { readonly "~default": infer Value }
    ? Value
    : undefined extends Of["~input"]
      ? unknown
      : never
  : never;

/** The schema inside `optional`, `nullable`, `default` and `lazy`. */
export type Core<Of, Depth extends readonly 0[] = []> = Of extends {
  readonly "~inner": infer Inner;
}
  ? Depth["length"] extends 16
    ? UnknownSchema
    : Core<Inner, [...Depth, 0]>
  : Of;
