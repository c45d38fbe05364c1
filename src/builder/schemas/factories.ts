import type { Json } from "../../engine/index.js";
import type { KeyFor } from "../../infer/api/hints.js";
import type { Unrewritten } from "../../infer/api/schema.js";
import type { Constrained, ShownList, ShownObject, Unconstrained } from "../../infer/api/shown.js";
import type { FieldsOf } from "../../infer/checks/clause.js";
import type { Checked } from "../../infer/checks/sentences.js";
import type { TagMistakes, TagOf } from "../../infer/checks/tag.js";
import type * as typed from "../../infer/index.js";
import type { SchemaLike, Shape } from "../../infer/schema.js";
import { isPlainObject } from "../../tree/index.js";
import { arrayOf, tupleOf } from "../arrays.js";
import { define } from "../derive.js";
import { conjoin, defer, discriminate, negate, unite } from "../logic.js";
import { objectOf, withExtraSchema } from "../objects.js";
import { enumOf, membersOfEnum } from "../scalars.js";
import { ArraySchema, TupleSchema } from "./array.js";
import { LogicSchema } from "./logic.js";
import { ObjectSchema } from "./object.js";
import { EnumSchema, NumberSchema, StringSchema } from "./scalars.js";
import { Schema, withTypes } from "./schema.js";

export { absent, present } from "../../rules/index.js";

/**
 * Any string.
 *
 * @example
 * ```ts
 * s.string().min(1).max(80);
 * ```
 */
export const string = (): Unconstrained.Text =>
  withTypes(new StringSchema(define({ kind: "string" })));

/**
 * Any finite number.
 *
 * @example
 * ```ts
 * s.number().gt(0).multipleOf(0.01);
 * ```
 */
export const number = (): Unconstrained.Number =>
  withTypes(new NumberSchema(define({ kind: "number" })));

/**
 * Any whole number.
 *
 * @example
 * ```ts
 * s.integer().min(1).max(65535);
 * ```
 */
export const integer = (): Constrained.Number =>
  withTypes(new NumberSchema(define({ kind: "integer" })));

/** `true` or `false`. */
export const boolean = (): typed.EnumSchema<[true, false]> =>
  withTypes(new EnumSchema(define({ kind: "boolean" })));

/** Only `null`. To allow it beside other values, call `nullable`. */
const nullSchema = (): typed.EnumSchema<[null]> =>
  withTypes(new EnumSchema(define({ kind: "null" })));

/** Any value. As a key it must still be present. */
export const unknown = (): typed.TypedSchema => withTypes(new Schema(define({ kind: "unknown" })));

/** No value. `s.never().optional()` forbids a key. */
export const never = (): typed.TypedSchema<never> =>
  withTypes(new Schema(define({ kind: "never" })));

/**
 * Only this JSON value.
 *
 * @example
 * ```ts
 * s.object({ version: s.literal(2) });
 * ```
 */
export const literal = <const Value extends Json>(value: Value): typed.EnumSchema<[Value]> =>
  withTypes(new EnumSchema(enumOf("literal", [value])));

/**
 * One of the members of a TypeScript enum, or of the values of an object `as const`.
 *
 * @example
 * ```ts
 * const Level = { Low: 1, High: 2 } as const;
 * s.enum(Level).parse(Level.High);
 * ```
 */
function enumSchema<const Members extends Readonly<Record<string, string | number>>>(
  members: Members,
): typed.EnumSchema<readonly Members[Exclude<keyof Members, number>][]>;
/**
 * One of these JSON values.
 *
 * @example
 * ```ts
 * s.enum(["debug", "info", "error"]);
 * ```
 */
function enumSchema<const Values extends readonly Json[]>(values: Values): typed.EnumSchema<Values>;
function enumSchema(given: unknown): typed.EnumSchema {
  const values = isPlainObject(given) ? membersOfEnum(given) : given;
  return withTypes(new EnumSchema(enumOf("enum", values)));
}

export { enumSchema as enum, nullSchema as null };

/**
 * An array of such items.
 *
 * @example
 * ```ts
 * s.array(s.string()).min(1).unique();
 * ```
 */
export const array = <Item extends SchemaLike>(item: Item): typed.ArraySchema<Item> =>
  withTypes(new ArraySchema(arrayOf(item)));

/**
 * An array with a schema for each position, and no further items unless you call `rest`.
 *
 * @example
 * ```ts
 * s.tuple([s.number(), s.number(), s.number().optional()]);
 * ```
 */
export const tuple = <const Items extends readonly SchemaLike[]>(
  items: Items,
): ShownList<Items>["tuple"] => withTypes(new TupleSchema(tupleOf(items)));

/**
 * An object with these keys. It is open to others unless you call `strict` or `strip`.
 *
 * @example
 * ```ts
 * s.object({ path: s.string().optional(), url: s.string().optional() })
 *   .exactlyOneOf(["path", "url"])
 *   .strict();
 * ```
 */
export const object = <Fields extends Shape>(shape: Fields): ShownObject<Fields>["type"] =>
  withTypes(new ObjectSchema(objectOf(shape)));

/**
 * An object with any keys, each holding such a value.
 *
 * @example
 * ```ts
 * s.record(s.number()).propertyNames(s.string().pattern(/^[a-z]+$/));
 * ```
 */
export const record = <Value extends SchemaLike>(
  value: Value,
): typed.ObjectSchema<{}, [], typed.ExtraKeys<Value, never, never>> =>
  withTypes(new ObjectSchema(withExtraSchema(objectOf({}), value, undefined)));

/**
 * Valid against at least one of the schemas.
 *
 * @example
 * ```ts
 * s.anyOf([s.string(), s.array(s.string())]);
 * ```
 */
export const anyOf = <const Branches extends readonly SchemaLike[]>(
  schemas: Branches,
): ShownList<Branches>["anyOf"] => withTypes(new LogicSchema(unite("anyOf", schemas)));

/**
 * Valid against exactly one of the schemas.
 *
 * @example
 * ```ts
 * s.oneOf([s.integer().multipleOf(3), s.integer().multipleOf(5)]);
 * ```
 */
export const oneOf = <const Branches extends readonly SchemaLike[]>(
  schemas: Branches,
): ShownList<Branches>["oneOf"] => withTypes(new LogicSchema(unite("oneOf", schemas)));

/**
 * Valid against all of the schemas. To merge objects, `extend` gives better types and errors.
 *
 * @example
 * ```ts
 * s.allOf([s.string().min(3), s.not(s.literal("root"))]);
 * ```
 */
export const allOf = <const Parts extends readonly SchemaLike[]>(
  schemas: Parts,
): typed.IntersectionSchema<Parts> => withTypes(new LogicSchema(conjoin(schemas)));

/**
 * Any value that the schema rejects.
 *
 * @example
 * ```ts
 * s.not(s.null());
 * ```
 */
export const not = <Of extends SchemaLike>(
  schema: Unrewritten<Of, Of, "the schema of not has defaults or strips">,
): typed.NotSchema<Of> => withTypes(new LogicSchema(negate(schema)));

/**
 * One of several objects, told apart by the literal under `key`.
 *
 * @example
 * ```ts
 * s.discriminatedUnion("pay", [
 *   s.object({ pay: s.literal("card"), pan: s.string() }),
 *   s.object({ pay: s.literal("bank"), iban: s.string() }),
 * ]);
 * ```
 */
export const discriminatedUnion = <
  const Branches extends readonly SchemaLike[],
  Key extends string = string,
>(
  key: Checked<KeyFor<FieldsOf<Branches[number]>>, Key, TagMistakes<Branches[number], Key>>,
  schemas: Branches,
): typed.UnionSchema<Branches, boolean, TagOf<Key>> =>
  withTypes(new LogicSchema(discriminate(key, schemas)));

// With a signature for its constraint, the compiler would ask for the thunk's result at once, and a
// recursive schema would need an annotation.
/**
 * A schema that is looked up on first use, so that it can hold itself.
 *
 * @example
 * ```ts
 * const Tree = s.object({ name: s.string(), children: s.array(s.lazy(() => Tree)) });
 * ```
 */
export const lazy = <Thunk extends CallableFunction>(thunk: Thunk): typed.LazySchema<Thunk> =>
  withTypes(new LogicSchema(defer(thunk)));
