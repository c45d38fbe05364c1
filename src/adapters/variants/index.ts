// Writes any schema as plain objects and `anyOf`.
export { asVariants, type Request, type Variants } from "./as-variants.js";
export { MAX_VARIANTS, splitOptions, type ExportOptions } from "./options.js";
export { componentsAsVariants, variantsWriter } from "./targets.js";
