import type { Subschema } from "../core/contract.js";
import type { Key } from "../core/keyword.js";
import type { Node } from "../core/node.js";

export interface Child {
  readonly keyword: string;
  /** Its index or name, if the keyword holds several. */
  readonly key: Key | undefined;
  readonly subschema: Subschema;
  /** Whether it applies to the same value as its parent, as under `allOf` and `$ref`. */
  readonly inPlace: boolean;
}

/** The keywords that a subschema's dialect heeds, in the order written. */
export const activeKeywords = (subschema: Subschema): readonly string[] =>
  (subschema as Node).keywords;

/** The subschemas directly under one, definitions and the targets of references included. */
export function childrenOf(subschema: Subschema): Child[] {
  const { members, dialect } = subschema as Node;
  return [...(members ?? [])].flatMap(([keyword, children]) => {
    const inPlace = !!dialect.keywords.get(keyword)?.inPlace;
    return [...children].map(([key, child]) => ({ keyword, key, subschema: child, inPlace }));
  });
}

/** A subschema and all that it leads to by keywords other than those in `avoiding`. */
export function reachable(root: Node, avoiding: readonly string[] = []): Set<Node> {
  const reached = new Set([root]);
  for (const node of reached) {
    for (const [keyword, members] of node.members ?? []) {
      if (!avoiding.includes(keyword)) for (const child of members.values()) reached.add(child);
    }
  }
  return reached;
}
