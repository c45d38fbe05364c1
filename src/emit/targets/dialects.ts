// Each target, as the rewrites that lead to it from draft 2020-12.
import { describeKeyword } from "../../engine/index.js";
import {
  containsAsNegation,
  tupleAsItems,
  tupleAsList,
  uncountedContains,
} from "../rewrites/arrays.js";
import {
  conditionAsImplication,
  dependenciesAsImplications,
  mergeDependencies,
} from "../rewrites/conditions.js";
import { dropPatterns, namesAsProperties } from "../rewrites/names.js";
import { respell, type Rewrite, type Rewrites } from "../rewrites/rewrite.js";
import { constAsEnum, flaggedBound, typeAsNullable } from "../rewrites/scalars.js";
import {
  forgetContained,
  lowerUnevaluatedItems,
  lowerUnevaluatedProperties,
} from "../rewrites/unevaluated.js";
import type { Layout } from "./flatten.js";

export type Target =
  | "draft-2020-12"
  | "draft-2019-09"
  | "draft-07"
  | "draft-06"
  | "draft-04"
  | "openapi-3.1"
  | "openapi-3.0";

export interface Dialect {
  readonly metaSchema?: string;
  /** The keyword that holds the document's URI. */
  readonly id?: string;
  readonly layout: Layout;
  readonly hasBooleans?: boolean;
  /** Keywords beside `$ref` are ignored. */
  readonly refStandsAlone?: boolean;
  readonly rewrites: Rewrites;
}

export const COMPONENTS: Layout = { path: ["components", "schemas"], isComponents: true };

/** The fields of OpenAPI 3.0's Schema Object, less the bounds, of which it has all. */
const OPENAPI_FIELDS =
  /* @__PURE__ */ `$ref type nullable enum allOf anyOf oneOf not items uniqueItems properties
  additionalProperties required multipleOf pattern format title description default deprecated
  readOnly writeOnly example externalDocs discriminator xml`.split(/\s+/);

const isOpenApiField = (keyword: string): boolean =>
  keyword.startsWith("x-") || !!describeKeyword(keyword).bound || OPENAPI_FIELDS.includes(keyword);

/** OpenAPI 3.0 forbids keywords that it does not know, unless they are extensions. */
const unknownAsExtensions: Rewrite = (schema) =>
  Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => [
      isOpenApiField(keyword) ? keyword : `x-${keyword.replace(/^\$/, "")}`,
      value,
    ]),
  );

/** For annotations that a dialect lacks: a strict validator refuses what it does not know. */
const without = (...keywords: string[]): Rewrites =>
  Object.fromEntries(
    keywords.map((keyword): [string, Rewrite] => [keyword, (schema) => respell(schema, [keyword])]),
  );

const firstExample: Rewrite = (schema) => {
  const [example] = schema.example === undefined ? (schema.examples as unknown[]) : [];
  return respell(schema, ["examples"], example === undefined ? {} : { example });
};

export function dialects(): Record<Target, Dialect> {
  const modern = { id: "$id", layout: { path: ["$defs"] }, hasBooleans: true, rewrites: {} };
  const classic = { ...modern, layout: { path: ["definitions"] }, refStandsAlone: true };
  const to07: Rewrites = {
    unevaluatedProperties: lowerUnevaluatedProperties,
    unevaluatedItems: lowerUnevaluatedItems,
    contains: uncountedContains,
    prefixItems: tupleAsItems,
    dependentRequired: mergeDependencies,
    dependentSchemas: mergeDependencies,
    ...without("contentSchema"),
  };
  const to06: Rewrites = { ...to07, if: conditionAsImplication };
  const to04: Rewrites = {
    ...to06,
    contains: containsAsNegation,
    propertyNames: namesAsProperties,
    const: constAsEnum,
    exclusiveMinimum: flaggedBound("minimum", "exclusiveMinimum", 1),
    exclusiveMaximum: flaggedBound("maximum", "exclusiveMaximum", -1),
    required: (schema) => ((schema.required as []).length ? schema : respell(schema, ["required"])),
  };
  const toOpenApi: Rewrites = {
    ...to04,
    prefixItems: tupleAsList,
    dependentRequired: dependenciesAsImplications,
    dependentSchemas: dependenciesAsImplications,
    patternProperties: dropPatterns,
    type: typeAsNullable,
    examples: firstExample,
    "*": unknownAsExtensions,
  };
  const recent = (date: string): string => `https://json-schema.org/draft/${date}/schema`;
  const early = (number: string): string => `http://json-schema.org/draft-${number}/schema#`;
  return {
    "draft-2020-12": { ...modern, metaSchema: recent("2020-12") },
    "draft-2019-09": {
      ...modern,
      metaSchema: recent("2019-09"),
      rewrites: { unevaluatedItems: forgetContained, prefixItems: tupleAsItems },
    },
    "draft-07": { ...classic, metaSchema: early("07"), rewrites: to07 },
    "draft-06": { ...classic, metaSchema: early("06"), rewrites: to06 },
    "draft-04": {
      ...classic,
      metaSchema: early("04"),
      id: "id",
      hasBooleans: false,
      rewrites: {
        ...to04,
        ...without("examples", "deprecated", "readOnly", "writeOnly"),
        ...without("contentEncoding", "contentMediaType"),
      },
    },
    "openapi-3.1": modern,
    "openapi-3.0": { layout: COMPONENTS, refStandsAlone: true, rewrites: toOpenApi },
  };
}
