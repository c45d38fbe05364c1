import { exportSchema } from "../builder/index.js";
import { dialects, readExportOptions } from "../emit/index.js";
import type { SchemaObject } from "../engine/index.js";
import { refuse, type HasNode } from "../tree/index.js";
import { MONGODB, writeForMongo } from "./mongodb/write.js";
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
  const targets = [...Object.keys(dialects()), MONGODB];
  const { target, io, onLoss } = readExportOptions("toJsonSchema", common, targets);
  const directed = directedSchema(schema, options);
  const write = keepingDiscriminators(variants && variantsWriter(variants));
  if (target !== MONGODB) return exportSchema(directed, common, write);
  if (variants) refuse("toJsonSchema", "mongodb keeps rules as they are, and takes no variants");
  return exportSchema(directed, { io, onLoss }, writeForMongo);
}
