import type { Writer } from "../code/merged-schema.js";
import { presentKeys } from "../core/json.js";
import type { Keyword } from "../core/keyword.js";
import { OBJECT } from "../core/kinds.js";
import type { Subschema } from "../core/subschema.js";

export const propertyNames: Keyword<Subschema, Record<string, unknown>> = {
  role: "constraint",
  holds: "schema",
  appliesTo: OBJECT,
  evaluate: (schema, object, context) =>
    presentKeys(object).every((key) => context.descend(schema, key, key)),
};

export const writePropertyNames: Writer = (merged, node, name) => {
  merged.keySchemas.push(node.child(name)!);
};
