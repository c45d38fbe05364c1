/** How many levels of objects and arrays validation descends through. */
export const MAX_DEPTH = 512;

/** How deeply subschemas nest, as written or by references that stay on one value. */
export const MAX_SCHEMA_DEPTH = 512;
