// Turns a tree into a 2020-12 document, and that into other dialects.
export { emitNodes, type Emission, type EmitOptions } from "./document/document.js";
export * from "./document/emitter.js";
export { addConstraint, addToAllOf } from "./document/keywords.js";
export { link, referenceTo } from "./document/link.js";
export { mergeSameNames } from "./document/same-names.js";
export { unionOutput } from "./document/unevaluated.js";
export { typedValues } from "./document/values.js";
export { allOf, mapValues, matchesAny, respell } from "./rewrites/rewrite.js";
export type { Draft, Keywords, Rewrite, Rewrites } from "./rewrites/rewrite.js";
export { convert, type Converted, type Settings } from "./targets/convert.js";
export { COMPONENTS, dialects, type Dialect, type Target } from "./targets/dialects.js";
export * from "./targets/export.js";
export { otherRemedy, UnrepresentableError, type Loss } from "./targets/loss.js";
export { upgrader } from "./targets/upgrade.js";
export { spelledOut } from "./rewrites/constants.js";
export { dropPatterns } from "./rewrites/names.js";
