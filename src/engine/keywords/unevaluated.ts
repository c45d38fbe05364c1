import { presentKeys } from "../json.js";
import type { Context, Evaluated, Key, Keyword } from "../keyword.js";
import { ARRAY, OBJECT } from "../kinds.js";
import type { Node } from "../node.js";

type Container = Record<Key, unknown>;

function evaluateRest(
  schema: Node,
  value: Container,
  context: Context,
  evaluated?: Evaluated,
): boolean {
  for (const key of Array.isArray(value) ? value.keys() : presentKeys(value)) {
    if (evaluated!.has(key)) continue;
    if (!context.descend(schema, value[key], key)) return false;
    evaluated!.add(key);
  }
  return true;
}

export const unevaluatedProperties: Keyword<Node, Container> = {
  holds: "schema",
  appliesTo: OBJECT,
  readsEvaluated: true,
  prepare: (node, name) => node.child(name)!,
  evaluate: evaluateRest,
};

export const unevaluatedItems: Keyword<Node, Container> = {
  ...unevaluatedProperties,
  appliesTo: ARRAY,
};
