// Writes any schema as plain objects and `anyOf`.
export { mapSubschemas } from "./applied.js";
export { asVariants, type Request, type Variants } from "./as-variants.js";
export { subschemasIn, type Demand } from "./demand.js";
export { addressOf, moved, placeIn, reporter, type Place } from "./losses.js";
export { MAX_VARIANTS, readMaxVariants, splitOptions, type ExportOptions } from "./options.js";
export type { Describe } from "./slot.js";
export { asObject, sourceOf } from "./source.js";
export { componentsAsVariants, variantsWriter } from "./targets.js";
export { branchesIn, JSON_TYPES } from "./union.js";
