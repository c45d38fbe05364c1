// Unions that turn on keys which one side does not send.
import { listsValues, requiredBy, type Subschema } from "../../engine/index.js";
import { conjunctsNow, copyOf, removeKeyword, setKeyword } from "./edit.js";
import type { Keys } from "./marked-keys.js";

/** A branch that stands for nothing but hidden keys, and so is not this side's to choose. */
export function isOthersChoice(branch: Subschema, hidden: Keys): boolean {
  const parts = conjunctsNow(branch);
  const keys = parts.flatMap(requiredBy);
  const onlyForbids = (part: Subschema): boolean =>
    part.children("properties").every(({ schema }) => typeof schema === "boolean");
  return keys.length > 0 && keys.every((key) => hidden.has(key)) && parts.every(onlyForbids);
}

/** Whether the branches are told apart by the value of a key, which this side does not send. */
export function hasHiddenTag(branches: readonly Subschema[], hidden: Keys, tags: Tags): boolean {
  const listsAt = (key: string): Set<unknown> =>
    new Set(branches.map((branch) => tags.get(branch)?.get(key)));
  const isSentTag = (key: string): boolean =>
    !hidden.has(key) &&
    listsAt(key).size === branches.length &&
    branches.every((branch) => tags.get(branch)?.has(key));
  const candidates = [...(tags.get(branches[0]!)?.keys() ?? [])];
  return [...hidden].some((key) => listsAt(key).size > 1) && !candidates.some(isSentTag);
}

/** For each branch of a `oneOf`, what it lists for its keys, as text. */
type Tags = ReadonlyMap<Subschema, ReadonlyMap<string, string>>;

export function tagsIn(branch: Subschema): Map<string, string> {
  const tags = new Map<string, string>();
  for (const [key, child] of conjunctsNow(branch).flatMap((part) => [
    ...part.named("properties"),
  ])) {
    for (const part of conjunctsNow(child)) {
      for (const name of part.keywords.filter(listsValues))
        tags.set(key, (tags.get(key) ?? "") + JSON.stringify(part.keyword(name)));
    }
  }
  return tags;
}

export function loosenToAnyOf(node: Subschema): void {
  const branches = node.children("oneOf");
  setKeyword(node, "anyOf", node.keyword("oneOf"));
  for (const name of ["oneOf", "discriminator"]) removeKeyword(node, name);
  branches.forEach((branch, index) => {
    // Its pointer is kept, and its way from the parent is new.
    const { pointer } = branch;
    const moved = Object.assign(copyOf(branch), { steps: ["anyOf", index] });
    node.link("anyOf", index, Object.defineProperty(moved, "pointer", { value: pointer }));
  });
}
