/* eslint-disable @typescript-eslint/ban-ts-comment -- compilers differ in what they can prove */
import type { Loose } from "../loose.js";
import type { CertainOf, SchemaLike, Side, ValueOf } from "../schema.js";
import type { AllOfType } from "../values/collections.js";
import type { Container, SchemaMethods } from "./schema.js";

interface LogicMethods<out Self> extends SchemaMethods<Self>, Container {
  readonly "~presence": "required";

  /**
   * Checks the keys that no passing branch has described. `false` allows none.
   *
   * @example
   * ```ts
   * s.allOf([s.object({ a: s.string() }), s.object({ b: s.string() })]).unevaluatedProperties(false);
   * ```
   */
  unevaluatedProperties(schema: SchemaLike | false): Self;
}

/** What `s.anyOf`, `s.oneOf` and `s.discriminatedUnion` give. `Sure` is `true` for a plain `anyOf`. */
export interface UnionSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Branches extends readonly SchemaLike[] = readonly SchemaLike[],
  out Sure extends boolean = boolean,
> extends LogicMethods<UnionSchema<Branches>> {
  readonly "~output": ValueOf<Branches[number], "~output">;
  readonly "~input": ValueOf<Branches[number], "~input">;
  readonly "~sure": Sure;
  readonly "~certain": true extends Loose<Branches> ? never : CertainOf<Branches[number]>;
  readonly "~branches": Branches;
  readonly "~children": Branches[number];
}

/** What `s.allOf` gives. */
export interface IntersectionSchema<
  out Parts extends readonly SchemaLike[] = readonly SchemaLike[],
> extends LogicMethods<IntersectionSchema<Parts>> {
  readonly "~output": AllOfType<Parts, "~output">;
  readonly "~input": AllOfType<Parts, "~input">;
  readonly "~every": true;
  readonly "~branches": Parts;
  readonly "~children": Parts[number];
}

/**
 * What `s.not` gives. No type says "anything but", so it is `unknown`. In a clause, `Of` is taken
 * from the key's declared type.
 */
export interface NotSchema<out Of = unknown> extends LogicMethods<NotSchema> {
  readonly "~output": unknown;
  readonly "~input": unknown;
  readonly "~negated": Of;
}

type Target<Thunk> = Thunk extends () => infer Of
  ? 0 extends 1 & Of
    ? SchemaLike
    : Of
  : SchemaLike;

type LazyType<Thunk, On extends Side> = ValueOf<Target<Thunk>, On>;

/** What `s.lazy` gives. It keeps the function, whose result is not looked at until it is needed. */
export interface LazySchema<out Thunk = () => SchemaLike> extends LogicMethods<LazySchema<Thunk>> {
  readonly "~output": LazyType<Thunk, "~output">;
  readonly "~input": LazyType<Thunk, "~input">;
  readonly "~inner": Target<Thunk>;
}
