// The types of the builder. Most are here so that a declaration file can name what a schema is.
export type { StandardProperties } from "./standard.js";
export type { Json, JsonScalar, Operator, Path, SchemaObject } from "../engine/index.js";
export type { ArraySchema, CountOptions, TupleSchema } from "./api/arrays.js";
export type { CompareOptions, PatchOptions, RuleOptions } from "./api/hints.js";
export type { IntersectionSchema, LazySchema, NotSchema, UnionSchema } from "./api/logic.js";
export type { ObjectSchema } from "./api/object.js";
export type { EnumSchema, NumberSchema, StringSchema } from "./api/scalars.js";
export type {
  Annotations,
  MessageOptions,
  MessagesByCode,
  RefineOptions,
  Schema,
  TypedSchema,
} from "./api/schema.js";
export type {
  Brand,
  BrandedSchema,
  DefaultedSchema,
  NullableSchema,
  OptionalSchema,
  RefinedSchema,
  TransformedSchema,
} from "./api/wrappers.js";
export type { Matched } from "./values/matches.js";
export type { IfGiven, Rule } from "./rule.js";
export type { Infer, Input, SchemaLike, Shape } from "./schema.js";
export type { AbsentWhen, ExtraKeys, PatternKeys, UnevaluatedKeys } from "./traits.js";
