import type { Node } from "../core/node.js";
import { reachable } from "../read/subschemas.js";

/**
 * Published schemas have definitions that list themselves in their own `allOf`, unnoticed because
 * only a rare `then` leads there. Such an entry adds nothing, so there it is passed over rather than
 * cost the whole document. Anywhere else it is refused like any other loop.
 */
export function forgiveSelfInclusion(root: Node, targets: readonly Node[]): void {
  const entries = [...new Set(targets)].flatMap((target) =>
    target.children("allOf").filter((entry) => entry.child("$ref") === target),
  );
  if (!entries.length) return;
  const used = reachable(root, ["$defs", "definitions"]);
  const unconditional = reachable(root, ["$defs", "definitions", "then", "else"]);
  for (const entry of entries) {
    if (!used.has(entry) || unconditional.has(entry)) continue;
    entry.keywords = entry.keywords.filter((name) => name !== "$ref");
    entry.members!.delete("$ref");
  }
}
