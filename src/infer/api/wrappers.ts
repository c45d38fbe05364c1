/* eslint-disable @typescript-eslint/ban-ts-comment -- compilers differ in what they can prove */
import type { Transforming } from "../checks/rewriting.js";
import type { CertainOf, IsNeeded, SchemaLike, ValueOf } from "../schema.js";
import type { SchemaMethods, TypedSchema } from "./schema.js";

/** The schema without its `optional` or `default`. */
export type Bare<Of> = Of extends { readonly "~presence": "required" }
  ? Of
  : Of extends { readonly "~bare": infer Inner }
    ? Inner
    : Of extends SchemaLike
      ? TypedSchema<Exclude<Of["~output"], undefined>, Exclude<Of["~input"], undefined>>
      : TypedSchema;

/** After `refine` or `raw`, a schema is sure to accept nothing. */
export interface RefinedSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Inner extends SchemaLike,
> extends SchemaMethods<RefinedSchema<Inner>> {
  readonly "~output": ValueOf<Inner, "~output">;
  readonly "~input": ValueOf<Inner, "~input">;
  readonly "~presence": "required";
  readonly "~inner": Inner;
  readonly "~children": Inner;
}

/** What `optional` gives. */
export interface OptionalSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Inner extends SchemaLike,
> extends SchemaMethods<OptionalSchema<RefinedSchema<Inner>>> {
  readonly "~output": Inner["~output"] | undefined;
  readonly "~input": Inner["~input"] | undefined;
  readonly "~presence": "optional";
  readonly "~bare": Bare<Inner>;
  readonly "~sure": true;
  readonly "~certain": CertainOf<Inner>;
  readonly "~inner": Inner;
  readonly "~children": Inner;
}

/** What `default` gives. */
export interface DefaultedSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Inner extends SchemaLike,
  out Value = unknown,
> extends SchemaMethods<DefaultedSchema<RefinedSchema<Inner>, Value>> {
  readonly "~output": ValueOf<Inner, "~output">;
  readonly "~input": Inner["~input"] | undefined;
  readonly "~presence": "default";
  readonly "~default": Value;
  readonly "~bare": Bare<Inner>;
  readonly "~sure": true;
  readonly "~certain": CertainOf<Inner>;
  readonly "~inner": Inner;
  readonly "~children": Inner;
}

/** What `nullable` gives. `Sure` is `boolean` after `refine` or `raw`. */
export interface NullableSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Inner extends SchemaLike,
  out Sure extends boolean = true,
> extends SchemaMethods<NullableSchema<Inner, boolean>> {
  readonly "~output": Inner["~output"] | null;
  readonly "~input": Inner["~input"] | null;
  readonly "~presence": Inner["~presence"];
  readonly "~default": Inner extends { readonly "~default": infer Value } ? Value : unknown;
  readonly "~bare": NullableSchema<Extract<Bare<Inner>, SchemaLike>, Sure>;
  readonly "~sure": Sure;
  readonly "~certain": CertainOf<Inner> | null;
  readonly "~inner": Inner;
  readonly "~children": Inner;
}

/** What `transform` gives. */
export interface TransformedSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Inner extends SchemaLike,
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Result = unknown,
>
  extends SchemaMethods<TransformedSchema<Inner, Result>>, Transforming {
  readonly "~output": Result | (IsNeeded<Inner, "~output"> extends true ? never : undefined);
  readonly "~input": Inner["~input"];
  readonly "~presence": Inner["~presence"];
  readonly "~bare": TransformedSchema<Extract<Bare<Inner>, SchemaLike>, Result>;
}

/** What `brand` adds to a type. No value has the property. */
export interface Brand<in out Name extends string | symbol> {
  readonly "~brand": Record<Name, true>;
}

type Branded<Value, Name extends string | symbol> = Value extends null | undefined
  ? Value
  : Value & Brand<Name>;

/** What `brand` gives. */
export interface BrandedSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Inner extends SchemaLike,
  Name extends string | symbol,
> extends SchemaMethods<BrandedSchema<Inner, Name>> {
  readonly "~output": Branded<Inner["~output"], Name>;
  readonly "~input": Inner["~input"];
  readonly "~presence": Inner["~presence"];
  readonly "~default": Inner extends { readonly "~default": infer Value } ? Value : unknown;
  readonly "~bare": BrandedSchema<Extract<Bare<Inner>, SchemaLike>, Name>;
  readonly "~inner": Inner;
  readonly "~children": Inner;
}
