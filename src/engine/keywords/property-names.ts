import type { Writer } from "../code/merged-schema.js";
import { presentKeys } from "../core/json.js";
import type { Keyword } from "../core/keyword.js";
import { OBJECT } from "../core/kinds.js";
import type { Node } from "../core/node.js";

export const propertyNames: Keyword<Node, Record<string, unknown>> = {
  holds: "schema",
  appliesTo: OBJECT,
  prepare: (node, name) => node.child(name)!,
  evaluate: (schema, object, context) =>
    presentKeys(object).every((key) => context.descend(schema, key, key)),
};

export const writePropertyNames: Writer = (merged, node, name) => {
  merged.keySchemas.push(node.child(name)!);
};
