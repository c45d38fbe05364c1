import { arrayOf, tupleOf } from "./arrays.js";
import { define } from "./derive.js";
import { combine, defer, discriminate, negate } from "./logic.js";
import { objectOf, withExtraSchema } from "./objects.js";
import { enumOf } from "./scalars.js";
import { ArraySchema, TupleSchema } from "./schemas/array.js";
import { LogicSchema } from "./schemas/logic.js";
import { ObjectSchema } from "./schemas/object.js";
import { NumberSchema, StringSchema } from "./schemas/scalars.js";
import { Schema } from "./schemas/schema.js";

export { absent, present } from "../rules/clause.js";

export const string = (): StringSchema => new StringSchema(define({ kind: "string" }));
export const number = (): NumberSchema => new NumberSchema(define({ kind: "number" }));
export const integer = (): NumberSchema => new NumberSchema(define({ kind: "integer" }));
export const boolean = (): Schema<boolean> => new Schema(define({ kind: "boolean" }));
const nullSchema = (): Schema<null> => new Schema(define({ kind: "null" }));
export const unknown = (): Schema => new Schema(define({ kind: "unknown" }));
export const never = (): Schema<never> => new Schema(define({ kind: "never" }));
export const literal = (value: unknown): Schema => new Schema(enumOf("literal", [value]));
const enumSchema = (values: readonly unknown[]): Schema => new Schema(enumOf("enum", values));
export { enumSchema as enum, nullSchema as null };

export const array = (item: unknown): ArraySchema => new ArraySchema(arrayOf(item));
export const tuple = (items: readonly unknown[]): TupleSchema => new TupleSchema(tupleOf(items));

export const object = (shape: object): ObjectSchema => new ObjectSchema(objectOf(shape));
export const record = (value: unknown): ObjectSchema =>
  new ObjectSchema(withExtraSchema(objectOf({}), value, undefined));

export const anyOf = (schemas: unknown): LogicSchema => new LogicSchema(combine("anyOf", schemas));
export const oneOf = (schemas: unknown): LogicSchema => new LogicSchema(combine("oneOf", schemas));
export const allOf = (schemas: unknown): LogicSchema => new LogicSchema(combine("allOf", schemas));
export const not = (schema: unknown): LogicSchema => new LogicSchema(negate(schema));
export const discriminatedUnion = (key: string, schemas: unknown): LogicSchema =>
  new LogicSchema(discriminate(key, schemas));
export const lazy = (thunk: () => unknown): LogicSchema => new LogicSchema(defer(thunk));
