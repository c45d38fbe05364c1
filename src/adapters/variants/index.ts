// Writes any schema as plain objects and `anyOf`.
export { asVariants, type Request, type Variants } from "./as-variants.js";
export { addressOf, moved, placeIn, reporter, type Place } from "./losses.js";
export { MAX_VARIANTS, readMaxVariants, splitOptions, type ExportOptions } from "./options.js";
export { sourceOf } from "./source.js";
export { componentsAsVariants, variantsWriter } from "./targets.js";
