import type { Subschema } from "../core/contract.js";
import type { Node } from "../core/node.js";

/** A key that each branch of a union requires, and for which each lists the scalars it allows. */
export interface Tag {
  readonly key: string;
  /** The indexes of the branches that allow each value. All the others fail. */
  readonly branches: ReadonlyMap<unknown, readonly number[]>;
}

/** A reference always applies, so a schema that is little else can be read as its target. */
function target(node: Node, keyword: string): Node {
  return node.keyword(keyword) === undefined && node.child("$ref")
    ? target(node.child("$ref")!, keyword)
    : node;
}

function valuesOf(branch: Node, key: string): unknown[] | undefined {
  const property =
    branch.keyword<string[]>("required")?.includes(key) && branch.child("properties", key);
  if (!property) return undefined;
  const only = target(property, "const").keyword("const");
  const values = only === undefined ? target(property, "enum").keyword<unknown[]>("enum") : [only];
  return values?.every((value) => !value || typeof value !== "object") ? values : undefined;
}

/** The key that best tells apart the branches of a subschema's `anyOf` or `oneOf`, if any does. */
export function tagOf(subschema: Subschema, keyword: string): Tag | undefined {
  const nodes = (subschema as Node).children(keyword).map((node) => target(node, "required"));
  let best: Tag | undefined;
  for (const key of nodes[0]?.keyword<string[]>("required") ?? []) {
    const branches = new Map<unknown, number[]>();
    const isTag = nodes.every((node, index) => {
      const values = valuesOf(node, key);
      for (const value of new Set(values))
        branches.set(value, [...(branches.get(value) ?? []), index]);
      return values;
    });
    if (isTag && branches.size > (best?.branches.size ?? 1)) best = { key, branches };
  }
  return best;
}
