import { readExportOptions, writeDocument } from "../emit/index.js";
import { writtenAt, type SchemaObject } from "../engine/index.js";
import { readSchema, type HasNode } from "../tree/index.js";
import { emitSchemas } from "./compile.js";
import { validatorOf } from "./internals.js";

/** The export as src/emit alone can write it, which is all that a schema's `~standard` may need. */
export function exportSchema(
  schema: HasNode,
  options: unknown,
  write = writeDocument,
): SchemaObject {
  const node = readSchema("toJsonSchema", schema);
  const settings = readExportOptions("toJsonSchema", options);
  // Loading finds the mistakes that only show in the whole document.
  const loaded = validatorOf(schema).root;
  const uri = node.annotations.$id ?? writtenAt(loaded, "$id") ?? loaded.keyword("id");
  return write(emitSchemas([node], settings.io), uri, settings);
}
