import { cached } from "../core/memo.js";
import { Subschema, type Resource } from "../core/subschema.js";
import { schemaError } from "./graph.js";

/** Each dynamic anchor in force, and the subschema that the outermost resource gives that name. */
type Scope = ReadonlyMap<string, Subschema>;

export interface DynamicLinks {
  /** The dynamic anchors of each resource. */
  readonly anchors: ReadonlyMap<Resource, Scope>;
  /** The references that look to the dynamic scope: their keyword and the anchor that they name. */
  readonly references: ReadonlyMap<Subschema, readonly [keyword: string, anchor: string]>;
}

const MAX_COPIES = 200_000;

/**
 * Copies each subschema once for every dynamic scope in which it can be reached. A dynamic reference
 * then has one target, and nothing after loading needs to track scope. Returns the copies, root first.
 */
export function bindDynamicReferences(
  root: Subschema,
  { anchors, references }: DynamicLinks,
): Subschema[] {
  const wanted = new Set([...references.values()].map(([, anchor]) => anchor));
  const successors = new Map<Scope, Map<Resource, Scope>>();
  const copies = new Map<Scope, Map<Subschema, Subschema>>();
  const pending: [original: Subschema, copy: Subschema, scope: Scope][] = [];

  const enter = (scope: Scope, resource: Resource): Scope =>
    cached(
      cached(successors, scope, () => new Map()),
      resource,
      () => {
        const added = [...(anchors.get(resource) ?? [])].filter(
          ([name]) => wanted.has(name) && !scope.has(name),
        );
        return added.length ? new Map([...scope, ...added]) : scope;
      },
    );

  const copyOf = (node: Subschema, outer: Scope): Subschema => {
    const scope = enter(outer, node.resource);
    const known = copies.get(scope) ?? new Map<Subschema, Subschema>();
    if (!known.has(node)) {
      if (pending.length >= MAX_COPIES) {
        throw schemaError(root, `Dynamic references expand to more than ${MAX_COPIES} subschemas`);
      }
      const copy = new Subschema(node.schema, node.resource, node.parent, node.steps);
      copy.keywords = node.keywords;
      copy.format = node.format;
      copies.set(scope, known.set(node, copy));
      pending.push([node, copy, scope]);
    }
    return known.get(node)!;
  };

  copyOf(root, new Map());
  for (const [node, copy, scope] of pending) {
    const dynamic = references.get(node);
    for (const [keyword, members] of node.members ?? []) {
      const bound = dynamic?.[0] === keyword ? scope.get(dynamic[1]) : undefined;
      for (const [key, child] of members) copy.link(keyword, key, copyOf(bound ?? child, scope));
    }
  }
  return pending.map(([, copy]) => copy);
}
