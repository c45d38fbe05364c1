import { keywordTable, type Dialect, type Keyword } from "../core/keyword.js";
import { allOf } from "../keywords/all-of.js";
import { exclusiveMaximum, exclusiveMinimum, maximum, minimum } from "../keywords/bounds.js";
import { conditional, consequence } from "../keywords/conditional.js";
import { contains } from "../keywords/contains.js";
import { dependencies, dependentRequired, dependentSchemas } from "../keywords/dependencies.js";
import { constant, enumeration } from "../keywords/enum.js";
import { format } from "../keywords/format.js";
import { items, prefixItems } from "../keywords/items.js";
import { multipleOf } from "../keywords/multiple-of.js";
import { not } from "../keywords/not.js";
import { pattern } from "../keywords/pattern.js";
import { additionalProperties, patternProperties, properties } from "../keywords/properties.js";
import { propertyNames } from "../keywords/property-names.js";
import { reference } from "../keywords/reference.js";
import { required } from "../keywords/required.js";
import {
  maxItems,
  maxLength,
  maxProperties,
  minItems,
  minLength,
  minProperties,
} from "../keywords/sizes.js";
import { type } from "../keywords/type.js";
import { unevaluatedItems, unevaluatedProperties } from "../keywords/unevaluated.js";
import { anyOf, oneOf } from "../keywords/unions.js";
import { uniqueItems } from "../keywords/unique-items.js";
import { aBoolean, aCount, anArray, anObject, aString } from "../core/shapes.js";

const text: Keyword = { shape: aString };
const flag: Keyword = { shape: aBoolean };
const count: Keyword = { shape: aCount };
const definitions: Keyword = { shape: anObject, holds: "members" };

/** In the order of evaluation: cheap keywords first, and those that read the others' work last. */
const keywords2020: Readonly<Record<string, Keyword>> = {
  type,
  const: constant,
  enum: enumeration,
  minimum,
  exclusiveMinimum,
  maximum,
  exclusiveMaximum,
  multipleOf,
  minLength,
  maxLength,
  pattern,
  format,
  minItems,
  maxItems,
  required,
  minProperties,
  maxProperties,
  $ref: reference,
  $dynamicRef: reference,
  prefixItems,
  items,
  contains,
  minContains: count,
  maxContains: count,
  uniqueItems,
  properties,
  patternProperties,
  additionalProperties,
  propertyNames,
  dependentRequired,
  dependentSchemas,
  // The meta-schema still reserves this and `definitions`, and documents still use them.
  dependencies,
  not,
  anyOf,
  oneOf,
  if: conditional,
  then: consequence,
  else: consequence,
  allOf,
  unevaluatedItems,
  unevaluatedProperties,
  $schema: text,
  $id: text,
  $anchor: text,
  $dynamicAnchor: text,
  $vocabulary: { shape: anObject },
  $comment: text,
  $defs: definitions,
  definitions,
  title: text,
  description: text,
  default: {},
  examples: { shape: anArray },
  deprecated: flag,
  readOnly: flag,
  writeOnly: flag,
  contentEncoding: text,
  contentMediaType: text,
  contentSchema: { holds: "schema" },
};

export const draft2020: Dialect = {
  name: "draft-2020-12",
  keywords: /* @__PURE__ */ keywordTable(keywords2020),
  refStandsAlone: false,
};
