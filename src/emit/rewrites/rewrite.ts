// What a rewrite from draft 2020-12 works on, and how it edits.
import { compilePattern, type SchemaObject } from "../../engine/index.js";
import { addToAllOf, collides } from "../document/keywords.js";

/** The root or a definition. It stands as the value of `$ref`, and prints as its address. */
export interface Shared {
  readonly name: string;
  body: Draft;
  toJSON(): string;
}

export type Draft = boolean | Keywords;

/** A 2020-12 schema object without identifiers or definitions. */
export interface Keywords extends SchemaObject {
  $ref?: Shared;
  type?: string | string[];
  enum?: unknown[];
  allOf?: Draft[];
  anyOf?: Draft[];
  oneOf?: Draft[];
  not?: Draft;
  if?: Draft;
  then?: Draft;
  else?: Draft;
  prefixItems?: Draft[];
  items?: Draft;
  contains?: Draft;
  minContains?: number;
  maxContains?: number;
  unevaluatedItems?: Draft;
  properties?: Record<string, Draft>;
  patternProperties?: Record<string, Draft>;
  additionalProperties?: Draft;
  unevaluatedProperties?: Draft;
  propertyNames?: Draft;
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, Draft>;
}

export interface Context {
  /** Reports that the result accepts more than the keyword did. */
  lose(keyword: string): void;
  /** Whether the export of a subschema accepts more than it should, and so may not be negated. */
  isLossy(schema: Draft | undefined): boolean;
  /** A spelling of a subschema that is cheap to write twice. */
  reuse(schema: Draft): Draft;
  /** Whether an `unevaluated*` keyword is anywhere in the schema. */
  readonly readsEvaluated: boolean;
}

/**
 * Respells one object, without changing it. Subschemas are rewritten afterwards, so those that it
 * reads and those that it adds are in 2020-12.
 */
export type Rewrite = (schema: Keywords, context: Context) => Keywords;

/** Applied in order, each to the objects that have its keyword. The key `*` matches all. */
export type Rewrites = Readonly<Record<string, Rewrite>>;

/** Puts `added` where the first of `removed` stood, or in `allOf` if its keywords are taken. */
export function respell(
  schema: Keywords,
  removed: readonly string[],
  added: SchemaObject = {},
): Keywords {
  const entries = Object.entries(schema);
  const kept = entries.filter(([keyword]) => !removed.includes(keyword));
  const rest: Keywords = Object.fromEntries(kept);
  const keywords = Object.keys(added);
  if (keywords.some((keyword) => collides(rest, keyword))) {
    addToAllOf(rest, ...(keywords.join() === "allOf" ? (added.allOf as Draft[]) : [added]));
    return rest;
  }
  const index = entries.findIndex(([keyword]) => removed.includes(keyword));
  kept.splice(index < 0 ? kept.length : index, 0, ...Object.entries(added));
  return Object.fromEntries(kept);
}

export const combine = (keyword: "allOf" | "anyOf", schemas: Draft[]): Draft =>
  schemas.length > 1 ? { [keyword]: schemas } : schemas[0]!;

export const allOf = (schemas: Keywords[]): Keywords =>
  schemas.length > 1 ? { allOf: schemas } : { ...schemas[0] };

export const acceptsAll = (schema: Draft): boolean =>
  schema !== false && Object.keys(schema).length === 0;

export const mapValues = <From, To>(
  object: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

export const matchesAny = (patterns: readonly string[], key: string): boolean =>
  patterns.some((pattern) => compilePattern(pattern).test(key));

export const each = (keys: readonly string[], schema: Draft): Record<string, Draft> =>
  Object.fromEntries(keys.map((key) => [key, schema]));

/** For dialects that ignore whatever stands beside `$ref`. */
export const wrapReference = (schema: Keywords): Keywords =>
  schema.$ref && Object.keys(schema).length > 1
    ? respell(schema, ["$ref"], { allOf: [{ $ref: schema.$ref }] })
    : schema;
