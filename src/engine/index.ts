// Loads JSON Schema documents, runs them, and answers what a keyword or a subschema says.
export type {
  DocumentOptions,
  Extension,
  Failure,
  FormatTest,
  Judge,
  Outcome,
  Validator,
} from "./core/contract.js";
export { builtInFormat } from "./core/formats.js";
export * from "./core/json.js";
export type { Key } from "./core/keyword.js";
export * from "./core/kinds.js";
export { MAX_DEPTH, MAX_SCHEMA_DEPTH } from "./core/limits.js";
export { compilePattern, tryPattern } from "./core/pattern.js";
export { countCodePoints, fingerprint, jsonEqual } from "./core/runtime.js";
export { SchemaError } from "./core/schema-error.js";
export { aString } from "./core/shapes.js";
export { Subschema } from "./core/subschema.js";
export { draftsWithKeyword } from "./dialects/index.js";
export { setCodeGeneration } from "./evaluate/code-generation.js";
export { generateModule } from "./generate/standalone.js";
export * from "./keywords/describe.js";
export { draft2020, olderKeywords } from "./keywords/table.js";
export { loadDocument } from "./load/document.js";
export { loadEmitted } from "./load/emitted.js";
export { specOutput, type FlagOutput, type OutputFormat, type OutputUnit } from "./output/units.js";
export * from "./read/members.js";
export * from "./read/subschemas.js";
export {
  areDisjoint,
  commonTag,
  discriminatorOf,
  listingsOf,
  tagsAmong,
  tagValuesOf,
} from "./read/tags.js";
export * from "./read/values.js";
