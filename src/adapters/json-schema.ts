import { exportSchema } from "../builder/index.js";
import type { SchemaObject } from "../engine/index.js";
import type { HasNode } from "../tree/index.js";
import { directedSchema, keepingDiscriminators } from "./openapi/index.js";
import { splitOptions, variantsWriter, type ExportOptions } from "./variants/index.js";

/**
 * Writes a schema as JSON Schema that accepts exactly the same values. Throws
 * `UnrepresentableError` where the target cannot, unless `onLoss` is given.
 *
 * @example
 * ```ts
 * const Login = s.object({ user: s.string(), code: s.integer().optional() });
 * const document = s.toJsonSchema(Login, { target: "draft-07" });
 * ```
 */
export function toJsonSchema(schema: HasNode, options?: ExportOptions): SchemaObject {
  const [variants, common] = splitOptions("toJsonSchema", options);
  const write = keepingDiscriminators(variants && variantsWriter(variants));
  return exportSchema(directedSchema(schema, options), common, write);
}
