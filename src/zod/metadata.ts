import { globalRegistry, type $ZodType } from "zod/v4/core";
import { annotate, named } from "../builder/index.js";
import { SchemaError } from "../engine/index.js";
import type { SchemaNode } from "../tree/index.js";

/** Zod enforces none of its metadata, so what is no annotation of ours must not become a keyword. */
function withEntry(node: SchemaNode, key: string, value: unknown): SchemaNode {
  for (const keyword of [key, `x-${key}`]) {
    try {
      return annotate("meta", node, { [keyword]: value });
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
    }
  }
  // The value is not JSON, so no export could hold it.
  return node;
}

/** `describe` and `meta` give a copy that lacks the `id`, and is still a use of the schema that has it. */
export function namedOriginalOf(schema: $ZodType): $ZodType | undefined {
  if (globalRegistry.get(schema)?.id) return undefined;
  const { parent, def } = schema._zod;
  if (parent?._zod.def !== def) return undefined;
  return globalRegistry.get(parent)?.id ? parent : namedOriginalOf(parent);
}

export function withMetadata(node: SchemaNode, schema: $ZodType): SchemaNode {
  const { id, ...metadata } = globalRegistry.get(schema) ?? {};
  const annotated = Object.entries(metadata).reduce(
    (result, [key, value]) => withEntry(result, key, value),
    node,
  );
  return id ? named(annotated, id) : annotated;
}
