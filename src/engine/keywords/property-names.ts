import type { Writer } from "../generate/demands.js";
import { presentKeys } from "../json.js";
import type { Keyword } from "../keyword.js";
import { OBJECT } from "../kinds.js";
import type { Node } from "../node.js";

export const propertyNames: Keyword<Node, Record<string, unknown>> = {
  holds: "schema",
  appliesTo: OBJECT,
  prepare: (node, name) => node.child(name)!,
  evaluate: (schema, object, context) =>
    presentKeys(object).every((key) => context.descend(schema, key, key)),
};

export const writePropertyNames: Writer = (demands, node, name) => {
  demands.keySchemas.push(node.child(name)!);
};
