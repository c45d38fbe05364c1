import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { someSchemas } from "../core/shapes.js";
import type { Subschema } from "../core/subschema.js";

export const allOf: Keyword<Subschema[]> = {
  role: "conjunction",
  shape: someSchemas,
  holds: "list",
  inPlace: true,
  prepare: (node, name) => node.children(name),
  evaluate(schemas, value, context, evaluated) {
    for (const schema of schemas) if (!context.apply(schema, value, evaluated)) return false;
    return true;
  },
};

export const writeAllOf: Writer = (merged, node, name) => {
  for (const schema of node.children(name)) merged.merge(schema);
};
