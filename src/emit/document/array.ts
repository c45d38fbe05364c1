import type { SchemaObject } from "../../engine/index.js";
import type { ArrayDefinition } from "../../tree/index.js";
import { noteMessage, type Emitter } from "./emitter.js";
import { addKeywords } from "./keywords.js";
import { isRequired } from "./object.js";

/** Arrays bring it, so other bundles leave it out. */
export function emitArray(
  { prefix = [], rest, contains }: ArrayDefinition,
  emitter: Emitter,
): SchemaObject {
  const schema: SchemaObject = { type: "array" };
  const minItems = prefix.filter((node) => isRequired(node, emitter)).length;
  if (prefix.length > 0) schema.prefixItems = prefix.map(emitter.emitMember);
  schema.items = rest ? emitter.emit(rest) : false;
  if (minItems > 0) schema.minItems = minItems;
  for (const { node, min = 1, max, message } of contains) {
    const holder = addKeywords(schema, {
      contains: emitter.emit(node),
      ...(min !== 1 && { minContains: min }),
      ...(max !== undefined && { maxContains: max }),
    });
    noteMessage(holder, { contains: holder.contains, message }, emitter);
  }
  return schema;
}
