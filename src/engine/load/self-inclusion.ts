import type { Subschema } from "../core/subschema.js";
import { reachable } from "../read/subschemas.js";

/**
 * Published schemas have definitions that list themselves in their own `allOf`, unnoticed because
 * only a rare `then` leads there. Such an entry adds nothing, so there it is passed over rather than
 * cost the whole document. Anywhere else it is refused like any other loop.
 */
export function forgiveSelfInclusion(root: Subschema, targets: readonly Subschema[]): void {
  const entries = [...new Set(targets)].flatMap((target) =>
    target.children("allOf").filter((entry) => entry.child("$ref") === target),
  );
  if (!entries.length) return;
  const used = new Set(reachable(root, ({ role }) => role !== "definitions"));
  const unconditional = new Set(
    reachable(root, ({ role, family }) => role !== "definitions" && family !== "if"),
  );
  for (const entry of entries) {
    if (!used.has(entry) || unconditional.has(entry)) continue;
    entry.keywords = entry.keywords.filter((name) => name !== "$ref");
    entry.members!.delete("$ref");
  }
}
