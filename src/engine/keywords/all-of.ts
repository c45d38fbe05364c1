import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import type { Node } from "../core/node.js";
import { someSchemas } from "../core/shapes.js";

export const allOf: Keyword<Node[]> = {
  shape: someSchemas,
  holds: "members",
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
