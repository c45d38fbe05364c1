// The strict subset of JSON Schema that each provider takes, and its limits.
import type { SchemaObject } from "../../engine/index.js";

export type ModelProvider = "openai" | "anthropic" | "gemini";

export interface Limit {
  readonly most: number;
  /** What is counted, as it reads after the number. */
  readonly of: string;
  /** What one written subschema adds. `resolve` follows a reference. */
  readonly count: (schema: Written, resolve: (schema: Written) => Written) => number;
  /** It holds for each subschema, and not for their sum. */
  readonly isEach?: boolean;
}

/** A subschema as it is sent. */
export interface Written extends SchemaObject {
  $ref?: string;
  $defs?: Record<string, Written>;
  anyOf?: Written[];
  enum?: readonly unknown[];
  properties?: Record<string, Written>;
  required?: string[];
  additionalProperties?: Written | false;
  prefixItems?: Written[];
  items?: Written;
}

export interface Provider {
  /** The constraints that it keeps, each with a test of the argument. */
  readonly keywords: Readonly<Record<string, (argument: never) => boolean>>;
  readonly hasOptionalKeys: boolean;
  /** `additionalProperties` may be a schema, and a schema may be empty. */
  readonly hasOpenValues: boolean;
  readonly hasTuples: boolean;
  readonly hasBooleanEnums: boolean;
  readonly hasDescribedReferences: boolean;
  readonly recursion: "any" | "throughOptionalKeys" | "none";
  /** The objects of a union must differ in their first key, or in the values listed for it. */
  readonly needsDistinctStarts: boolean;
  /** Of objects within objects. */
  readonly maxDepth: number;
  readonly limits: readonly Limit[];
}

const always = (): boolean => true;

const among =
  (names: string) =>
  (name: string): boolean =>
    names.split(" ").includes(name);

const FORMATS = "date-time time date duration email hostname ipv4 ipv6 uuid";

/** A grammar has no lookaround, backreference or word boundary. */
const isRegular = (pattern: string): boolean =>
  !pattern
    .match(/\\[^]|\[(?:\\[^]|[^\]\\])*\]|\(\?<?[=!]/g)
    ?.some((token) => /^(\(|\\[1-9kbB])/.test(token));

/** Anthropic refuses "large" counts in a pattern, and names no number. */
const hasSmallCounts = (pattern: string): boolean => !/\{(\d+,)?\d{3,},?\}/.test(pattern);

const keysOf = ({ properties = {} }: Written): string[] => Object.keys(properties);

const lengthOf = (values: readonly unknown[] = []): number =>
  values.reduce<number>((sum, value) => sum + `${value}`.length, 0);

export const PROVIDERS: Readonly<Record<ModelProvider, Provider>> = {
  openai: {
    keywords: {
      pattern: isRegular,
      format: /* @__PURE__ */ among(FORMATS),
      multipleOf: always,
      minimum: always,
      maximum: always,
      exclusiveMinimum: always,
      exclusiveMaximum: always,
      minItems: always,
      maxItems: always,
    },
    hasOptionalKeys: false,
    hasOpenValues: false,
    hasTuples: false,
    hasBooleanEnums: true,
    hasDescribedReferences: false,
    recursion: "any",
    needsDistinctStarts: true,
    maxDepth: 10,
    limits: [
      { most: 5000, of: "properties", count: (schema) => keysOf(schema).length },
      { most: 1000, of: "enum values", count: (schema) => schema.enum?.length ?? 0 },
      {
        most: 120_000,
        of: "characters of names and enum values",
        count: (schema) =>
          lengthOf([...keysOf(schema), ...Object.keys(schema.$defs ?? {})]) + lengthOf(schema.enum),
      },
      {
        most: 15_000,
        of: "characters in an enum of more than 250 strings",
        count: ({ type, enum: values = [] }) =>
          type === "string" && values.length > 250 ? lengthOf(values) : 0,
        isEach: true,
      },
    ],
  },
  anthropic: {
    keywords: {
      pattern: (pattern: string) => isRegular(pattern) && hasSmallCounts(pattern),
      format: (name: string) => name === "uri" || among(FORMATS)(name),
      minItems: (count: number) => count <= 1,
    },
    hasOptionalKeys: true,
    hasOpenValues: false,
    hasTuples: false,
    hasBooleanEnums: true,
    hasDescribedReferences: true,
    recursion: "none",
    needsDistinctStarts: false,
    maxDepth: Infinity,
    limits: [
      {
        most: 24,
        of: "optional keys",
        count: (schema) => keysOf(schema).length - (schema.required?.length ?? 0),
      },
      {
        most: 16,
        of: "keys that hold a union",
        count: ({ properties = {} }, resolve) =>
          Object.values(properties).filter((member) => resolve(member).anyOf).length,
      },
    ],
  },
  gemini: {
    keywords: {
      format: /* @__PURE__ */ among("date-time date time"),
      minimum: always,
      maximum: always,
      minItems: always,
      maxItems: always,
    },
    hasOptionalKeys: true,
    hasOpenValues: true,
    hasTuples: true,
    hasBooleanEnums: false,
    hasDescribedReferences: false,
    recursion: "throughOptionalKeys",
    needsDistinctStarts: false,
    maxDepth: Infinity,
    limits: [],
  },
};

export const isProvider = (target: string): target is ModelProvider =>
  Object.hasOwn(PROVIDERS, target);
