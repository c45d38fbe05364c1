// Loads JSON Schema documents, runs them, and answers what a keyword or a subschema says.
export * from "./core/contract.js";
export { builtInFormat, isDate } from "./core/formats.js";
export * from "./core/json.js";
export type { Key } from "./core/keyword.js";
export * from "./core/kinds.js";
export { MAX_DEPTH, MAX_SCHEMA_DEPTH } from "./core/limits.js";
export { cached, remembered } from "./core/memo.js";
export { isValidUnderU, respellPattern } from "./core/pattern-syntax.js";
export { compilePattern, patternFault, unicodeSource } from "./core/pattern.js";
export {
  comparisonHolds,
  fingerprint,
  isMultiple,
  jsonEqual,
  listsKey,
  setKey,
} from "./core/runtime.js";
export { SchemaError } from "./core/schema-error.js";
export { aString } from "./core/shapes.js";
export { Subschema } from "./core/subschema.js";
export { suggest } from "./core/suggest.js";
export { draftsWithKeyword } from "./dialects/index.js";
export { allowGeneration } from "./evaluate/code-generation.js";
export { LoadedValidator } from "./evaluate/validator.js";
export { generateModule } from "./generate/standalone.js";
export * from "./keywords/describe.js";
export { olderKeywords } from "./keywords/table.js";
export { loadDocument } from "./load/document.js";
export { loadEmitted } from "./load/emitted.js";
export { clashesAmong, describeClash } from "./load/identifiers.js";
export { DocumentParts, gathered, spotBelow, validatorAt, type Spot } from "./load/parts.js";
export type { Surroundings } from "./load/library.js";
export * from "./read/discriminator.js";
export { specOutput, type FlagOutput, type OutputFormat, type OutputUnit } from "./output/units.js";
export * from "./read/members.js";
export * from "./read/subschemas.js";
export { areDisjoint, discriminatorOf, tagValuesOf } from "./read/tags.js";
export * from "./read/values.js";
