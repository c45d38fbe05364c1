import type { Writer, Writers } from "../code/merged-schema.js";
import { keywordTable, type Dialect, type Keyword } from "../core/keyword.js";
import { STRING } from "../core/kinds.js";
import { aBoolean, anArray, anObject, aString } from "../core/shapes.js";
import { allOf, writeAllOf } from "./all-of.js";
import * as bounds from "./bounds.js";
import { conditional, consequence, writeConditional } from "./conditional.js";
import { contains, containsCount, writeContains } from "./contains.js";
import * as dependencies from "./dependencies.js";
import { constant, enumeration, writeChoice } from "./enum.js";
import { format, writeFormat } from "./format.js";
import * as items from "./items.js";
import { multipleOf, writeMultipleOf } from "./multiple-of.js";
import { not, writeNot } from "./not.js";
import { pattern, writePattern } from "./pattern.js";
import * as properties from "./properties.js";
import { propertyNames, writePropertyNames } from "./property-names.js";
import { reference, writeReference } from "./reference.js";
import { required, writeRequired } from "./required.js";
import * as sizes from "./sizes.js";
import { type, writeType } from "./type.js";
import * as unevaluated from "./unevaluated.js";
import { anyOf, oneOf, writeUnion } from "./unions.js";
import { uniqueItems, writeUniqueItems } from "./unique-items.js";

const text: Keyword = { role: "annotation", shape: aString };
const flag: Keyword = { role: "annotation", shape: aBoolean };
const content: Keyword = { role: "annotation", shape: aString, appliesTo: STRING };
const name: Keyword = { role: "identifier", shape: aString };
const definitions: Keyword = { role: "definitions", shape: anObject, holds: "map" };

/** In the order of evaluation: cheap keywords first, and those that read the others' work last. */
export const draft2020: Dialect = {
  name: "draft-2020-12",
  refStandsAlone: false,
  keywords: /* @__PURE__ */ keywordTable({
    type,
    const: constant,
    enum: enumeration,
    minimum: bounds.minimum,
    exclusiveMinimum: bounds.exclusiveMinimum,
    maximum: bounds.maximum,
    exclusiveMaximum: bounds.exclusiveMaximum,
    multipleOf,
    minLength: sizes.minLength,
    maxLength: sizes.maxLength,
    pattern,
    format,
    minItems: sizes.minItems,
    maxItems: sizes.maxItems,
    required,
    minProperties: sizes.minProperties,
    maxProperties: sizes.maxProperties,
    $ref: reference,
    $dynamicRef: reference,
    prefixItems: items.prefixItems,
    items: items.items,
    contains,
    minContains: containsCount,
    maxContains: containsCount,
    uniqueItems,
    properties: properties.properties,
    patternProperties: properties.patternProperties,
    additionalProperties: properties.additionalProperties,
    propertyNames,
    dependentRequired: dependencies.dependentRequired,
    dependentSchemas: dependencies.dependentSchemas,
    // The meta-schema still reserves this and `definitions`, and documents still use them.
    dependencies: dependencies.dependencies,
    not,
    anyOf,
    oneOf,
    if: conditional,
    then: consequence,
    else: consequence,
    allOf,
    unevaluatedItems: unevaluated.unevaluatedItems,
    unevaluatedProperties: unevaluated.unevaluatedProperties,
    $schema: name,
    $id: name,
    $anchor: name,
    $dynamicAnchor: name,
    $vocabulary: { role: "identifier", shape: anObject },
    $comment: text,
    $defs: definitions,
    definitions,
    title: text,
    description: text,
    default: { role: "annotation" },
    examples: { role: "annotation", shape: anArray },
    deprecated: flag,
    readOnly: flag,
    writeOnly: flag,
    contentEncoding: content,
    contentMediaType: content,
    contentSchema: { role: "annotation", holds: "schema", appliesTo: STRING },
  }),
};

/** Those that only other dialects have. */
export const olderKeywords = /* @__PURE__ */ keywordTable({
  additionalItems: items.additionalItems,
  $recursiveRef: reference,
  $recursiveAnchor: { role: "identifier", shape: aBoolean },
  id: name,
  nullable: { role: "modifier", shape: aBoolean },
});

/** The generating half of each keyword. It stands apart so that a bundle can leave it out. */
export const keywordWriters = (): Writers =>
  new Map<Keyword, Writer>([
    [type, writeType],
    [constant, writeChoice],
    [enumeration, writeChoice],
    [bounds.minimum, bounds.writeBound],
    [bounds.maximum, bounds.writeBound],
    [bounds.flaggedMinimum, bounds.writeBound],
    [bounds.flaggedMaximum, bounds.writeBound],
    [bounds.exclusiveMinimum, bounds.writeBound],
    [bounds.exclusiveMaximum, bounds.writeBound],
    [multipleOf, writeMultipleOf],
    [sizes.minLength, sizes.writeMinLength],
    [sizes.maxLength, sizes.writeMaxLength],
    [sizes.minItems, sizes.writeItemCount],
    [sizes.maxItems, sizes.writeItemCount],
    [sizes.minProperties, sizes.writeKeyCount],
    [sizes.maxProperties, sizes.writeKeyCount],
    [pattern, writePattern],
    [format, writeFormat],
    [items.prefixItems, items.writeItems],
    [items.items, items.writeItems],
    [items.itemsOrTuple, items.writeItems],
    [items.additionalItems, items.writeItems],
    [contains, writeContains],
    [uniqueItems, writeUniqueItems],
    [required, writeRequired],
    [properties.properties, properties.writeProperties],
    [properties.patternProperties, properties.writePatternProperties],
    [properties.additionalProperties, properties.writeAdditionalProperties],
    [propertyNames, writePropertyNames],
    [dependencies.dependentRequired, dependencies.writeDependencies],
    [dependencies.dependentSchemas, dependencies.writeDependencies],
    [dependencies.dependencies, dependencies.writeDependencies],
    [reference, writeReference],
    [allOf, writeAllOf],
    [anyOf, writeUnion],
    [oneOf, writeUnion],
    [not, writeNot],
    [conditional, writeConditional],
    [unevaluated.unevaluatedItems, unevaluated.writeUnevaluatedItems],
    [unevaluated.unevaluatedProperties, unevaluated.writeUnevaluatedProperties],
  ]);
