// The types that cross the bridge.
import type * as z from "zod";
import type {
  DefaultedSchema,
  ExtraKeys,
  NullableSchema,
  ObjectSchema,
  OptionalSchema,
  SchemaLike,
  TypedSchema,
  UnionSchema,
} from "../infer/index.js";
import type { ValueOf } from "../infer/schema.js";

type Defined<Def> = { readonly _zod: { readonly def: Def } };
type Wrapping<Type, Inner = unknown> = Defined<{ readonly type: Type; readonly innerType: Inner }>;

/** It may end in a transform, which may give `undefined`. */
type Piped = Defined<{ readonly type: "pipe" }>;

type Fields<Shape> = { -readonly [Key in keyof Shape]: FromZod<Shape[Key]> };

/** Zod's types do not tell stripping from strict, and neither gives an object an index signature. */
type Policy<Config extends z.core.$ZodObjectConfig> = string extends keyof Config["out"]
  ? unknown extends Config["out"][string]
    ? never
    : ExtraKeys<TypedSchema<Config["out"][string], Config["in"][string]>, never, never>
  : "strict";

type ZodObjects = readonly Defined<{ readonly type: "object" }>[];

type Branches<Options> = {
  readonly [Index in keyof Options]: Present<Options[Index]>;
} extends infer Each extends readonly SchemaLike[]
  ? Each
  : never;

/** Objects and their unions keep their keys, for rules to name. All else has the types that Zod gives it. */
type Present<Of> = Of extends Defined<{ readonly type: "object"; readonly shape: infer Shape }> & {
  readonly _zod: { readonly config: infer Config extends z.core.$ZodObjectConfig };
}
  ? ObjectSchema<Fields<Shape>, [], Policy<Config>>
  : Of extends Wrapping<"optional" | "nonoptional" | "default" | "prefault", infer Inner>
    ? Present<Inner>
    : Of extends Wrapping<"nullable", infer Inner>
      ? NullableSchema<Present<Inner>, boolean>
      : Of extends Defined<{
            readonly type: "union";
            readonly options: infer Options extends ZodObjects;
          }>
        ? UnionSchema<Branches<Options>>
        : TypedSchema<
            Exclude<z.output<Of>, Of extends Piped ? never : undefined>,
            Exclude<z.input<Of>, undefined>
          >;

type PresenceOf<Of> =
  Of extends Wrapping<"optional", infer Inner>
    ? PresenceOf<Inner> extends "default"
      ? "default"
      : "optional"
    : Of extends { readonly _zod: { readonly optin: "optional" | "defaulted" } }
      ? Of extends { readonly _zod: { readonly optout: "optional" } }
        ? "optional"
        : [Of, undefined] extends [Piped, z.output<Of>]
          ? "optional"
          : "default"
      : "required";

/** The schema that `fromZod` makes of a Zod schema. */
export type FromZod<Of> =
  PresenceOf<Of> extends "required"
    ? Present<Of>
    : PresenceOf<Of> extends "optional"
      ? OptionalSchema<Present<Of>>
      : DefaultedSchema<Present<Of>>;

type PresentInZod<Of> = z.ZodType<ValueOf<Of, "~output">, ValueOf<Of, "~input">>;

/** The Zod schema that `toZod` makes: a `ZodType<Infer, Input>` that tells if it may be absent. */
export type ToZod<Of extends SchemaLike> = Of["~presence"] extends "optional"
  ? z.ZodOptional<PresentInZod<Of>>
  : Of["~presence"] extends "default"
    ? z.ZodDefault<PresentInZod<Of>>
    : z.ZodType<Of["~output"], Of["~input"]>;
