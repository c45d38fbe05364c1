import type { Keyword } from "../core/keyword.js";
import { allOf, writeAllOf } from "../keywords/all-of.js";
import * as bounds from "../keywords/bounds.js";
import { conditional, writeConditional } from "../keywords/conditional.js";
import { contains, writeContains } from "../keywords/contains.js";
import * as dependencies from "../keywords/dependencies.js";
import { constant, enumeration, writeConstant, writeEnumeration } from "../keywords/enum.js";
import { format, writeFormat } from "../keywords/format.js";
import * as items from "../keywords/items.js";
import { multipleOf, writeMultipleOf } from "../keywords/multiple-of.js";
import { not, writeNot } from "../keywords/not.js";
import { pattern, writePattern } from "../keywords/pattern.js";
import * as properties from "../keywords/properties.js";
import { propertyNames, writePropertyNames } from "../keywords/property-names.js";
import { reference, writeReference } from "../keywords/reference.js";
import { required, writeRequired } from "../keywords/required.js";
import * as sizes from "../keywords/sizes.js";
import { type, writeType } from "../keywords/type.js";
import * as unevaluated from "../keywords/unevaluated.js";
import { anyOf, oneOf, writeUnion } from "../keywords/unions.js";
import { uniqueItems, writeUniqueItems } from "../keywords/unique-items.js";
import type { Writer } from "../code/merged-schema.js";

/** Pairs the halves of each keyword. They are separate exports so that a bundle can leave these out. */
export const keywordWriters = (): ReadonlyMap<Keyword, Writer> =>
  new Map<Keyword, Writer>([
    [type, writeType],
    [constant, writeConstant],
    [enumeration, writeEnumeration],
    [bounds.minimum, bounds.writeMinimum],
    [bounds.maximum, bounds.writeMaximum],
    [bounds.flaggedMinimum, bounds.writeMinimum],
    [bounds.flaggedMaximum, bounds.writeMaximum],
    [bounds.exclusiveMinimum, bounds.writeMinimum],
    [bounds.exclusiveMaximum, bounds.writeMaximum],
    [multipleOf, writeMultipleOf],
    [sizes.minLength, sizes.writeMinLength],
    [sizes.maxLength, sizes.writeMaxLength],
    [sizes.minItems, sizes.writeMinItems],
    [sizes.maxItems, sizes.writeMaxItems],
    [sizes.minProperties, sizes.writeMinProperties],
    [sizes.maxProperties, sizes.writeMaxProperties],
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
