// The importer's one form of schema: draft 2020-12 with a single spelling for each thing.
import { referenceTo } from "../../../emit/index.js";
import { familyOf, isPassive, keywordsOfFamily, keywordsWhere } from "../../../engine/index.js";
import type { Json, JsonSchema, Operator, SchemaObject } from "../../../engine/index.js";

/** A schema that becomes a constant: the root, a definition, or any other target of a reference. */
export interface Definition {
  /** Its name under `$defs`, unique in the module. */
  readonly name: string;
  schema: Plain;
}

export interface SourcePlace {
  readonly pointer: string;
  readonly documentUri: string;
}

/** A call of `compare`, and the place of the `$data` that it comes from. */
export interface KeyComparison extends SourcePlace {
  readonly key: string;
  readonly operator: Operator;
  readonly other: string;
}

/** They have a `tag` where a `discriminator` names a key that each of them fixes. */
export type Branches = readonly Plain[] & { readonly tag?: string };

export interface Plain {
  /** All that asserts nothing, as `.meta` takes it. */
  meta?: Readonly<Record<string, unknown>>;
  $ref?: Definition;
  type?: readonly string[];
  enum?: readonly Json[];

  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;

  minLength?: number;
  maxLength?: number;
  pattern?: string;
  /** Only where it is asserted. */
  format?: string;

  prefixItems?: readonly Plain[];
  items?: Plain;
  contains?: Plain;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: true;
  unevaluatedItems?: Plain;

  properties?: ReadonlyMap<string, Plain>;
  patternProperties?: ReadonlyMap<string, Plain>;
  additionalProperties?: Plain;
  propertyNames?: Plain;
  required?: readonly string[];
  minProperties?: number;
  maxProperties?: number;
  dependentRequired?: Readonly<Record<string, readonly string[]>>;
  unevaluatedProperties?: Plain;
  /** No keyword of JSON Schema. Both keys are among the `properties`. */
  comparisons?: readonly KeyComparison[];

  allOf?: readonly Plain[];
  anyOf?: readonly Plain[];
  oneOf?: Branches;
  not?: Plain;
  if?: Plain;
  then?: Plain;
  else?: Plain;
}

export type Keyword = keyof Plain;

export const ANYTHING: Plain = {};
export const NOTHING: Plain = { not: ANYTHING };

/** Those that no `Plain` has do no harm in a list. */
const where = (test: Parameters<typeof keywordsWhere>[0]): readonly Keyword[] =>
  keywordsWhere((keyword, name) => !isPassive(name) && test(keyword, name)) as Keyword[];

export const SINGLES = where(({ holds }) => holds === "schema");
export const LISTS = where(({ holds }) => holds === "list");
export const MAPS = where(({ holds }) => holds === "map");
export const IN_PLACE = where(({ inPlace }) => inPlace);

/** The keywords that must stay beside this one, itself included. */
export const withFamily = (keyword: Keyword): readonly Keyword[] =>
  keywordsOfFamily(familyOf(keyword)) as Keyword[];

/** The keywords that assert something. */
export const keywordsOf = (schema: Plain): Keyword[] =>
  (Object.keys(schema) as Keyword[]).filter(
    (name) => name !== "meta" && schema[name] !== undefined,
  );

export const hasAny = (schema: Plain, keywords: readonly Keyword[]): boolean =>
  keywords.some((name) => schema[name] !== undefined);

export const hasOnly = (schema: Plain, keywords: readonly Keyword[]): boolean =>
  keywordsOf(schema).every((name) => keywords.includes(name));

export const pick = (schema: Plain, keywords: readonly Keyword[]): Plain =>
  Object.fromEntries(Object.entries(schema).filter(([name]) => keywords.includes(name as Keyword)));

export const omit = (schema: Plain, keywords: readonly Keyword[]): Plain =>
  Object.fromEntries(
    Object.entries(schema).filter(([name]) => !keywords.includes(name as Keyword)),
  );

export const allOf = (schemas: readonly Plain[]): Plain =>
  schemas.length > 1 ? { allOf: schemas } : (schemas[0] ?? ANYTHING);

export const negationOf = (schema: Plain): Plain =>
  schema.not && hasOnly(schema, ["not"]) ? schema.not : { not: schema };

/** Follows references that have nothing beside them. */
export function resolved(schema: Plain): Plain {
  while (schema.$ref && hasOnly(schema, ["$ref"])) schema = schema.$ref.schema;
  return schema;
}

/** The subschemas written under these keywords. References are not followed. */
export function subschemasOf(
  schema: Plain,
  keywords: readonly Keyword[] = keywordsOf(schema),
): Plain[] {
  return keywords.flatMap((name) => {
    const value = schema[name];
    if (value === undefined) return [];
    if (MAPS.includes(name)) return [...(value as ReadonlyMap<string, Plain>).values()];
    return SINGLES.includes(name) || LISTS.includes(name) ? (value as Plain | Plain[]) : [];
  });
}

/** A schema and all that it leads to by these keywords, or by any, each once. */
export function reach(start: Plain, keywords?: readonly Keyword[]): Plain[] {
  const found = new Set([start]);
  for (const schema of found) {
    for (const child of subschemasOf(schema, keywords)) found.add(child);
    if (schema.$ref && (keywords?.includes("$ref") ?? true)) found.add(schema.$ref.schema);
  }
  return [...found];
}

/** A schema and those written inside it. */
export const written = (start: Plain): Plain[] => reach(start, [...SINGLES, ...LISTS, ...MAPS]);

/** As JSON Schema. `convert` is applied to each subschema before it is written. */
export function toJson(schema: Plain, convert = (child: Plain): Plain => child): SchemaObject {
  const child = (given: Plain): JsonSchema => {
    const json = toJson(convert(given), convert);
    return given === NOTHING ? false : json;
  };
  const entries = keywordsOf(schema).map((name): [string, unknown] => {
    const value = schema[name];
    if (name === "$ref") return [name, referenceTo(schema.$ref!.name)];
    if (name === "type" && schema.type!.length === 1) return [name, schema.type![0]];
    if (name === "enum" && schema.enum!.length === 1) return ["const", schema.enum![0]];
    if (SINGLES.includes(name)) return [name, child(value as Plain)];
    if (LISTS.includes(name)) return [name, (value as Plain[]).map(child)];
    if (!MAPS.includes(name)) return [name, value];
    const members = Array.from(value as Map<string, Plain>, ([key, one]) => [key, child(one)]);
    return [name, Object.fromEntries(members)];
  });
  // Where keywords are copied, a format is asserted and an identifier moves the references.
  const { format, $id, ...annotations } = schema.meta ?? {};
  return { ...annotations, ...Object.fromEntries(entries) };
}

/** As a document that stands alone, with the definitions that it needs. */
export function toDocument(schema: Plain, convert = (child: Plain): Plain => child): SchemaObject {
  const needed = new Set<Definition>();
  const noting = (child: Plain): Plain => {
    const converted = convert(child);
    if (converted.$ref) needed.add(converted.$ref);
    return converted;
  };
  const document = toJson(noting(schema), noting);
  const definitions: [string, SchemaObject][] = [];
  for (const { name, schema: body } of needed)
    definitions.push([name, toJson(noting(body), noting)]);
  return needed.size > 0 ? { ...document, $defs: Object.fromEntries(definitions) } : document;
}

/** A measure of how much source a schema takes, its descriptions aside. */
export const sizeOf = (schema: Plain): number =>
  written(schema).reduce((size, one) => size + 1 + (one.required?.length ?? 0), 0);
