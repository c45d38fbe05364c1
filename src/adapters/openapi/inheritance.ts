import { cached, discriminatorKeyOf, isUnion, subschemasUnder } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { copyOf, removeKeyword, replaceChild } from "./edit.js";

/**
 * A parent often lists its children in a union while each of them extends it, which read as JSON
 * Schema never ends. There a child takes from the parent all but the union.
 */
export function untieInheritance(nodes: readonly Subschema[]): void {
  const bases = new Map<Subschema, Subschema>();
  const baseOf = (parent: Subschema): Subschema =>
    cached(bases, parent, () => {
      const base = copyOf(parent);
      for (const name of [...parent.keywords.filter(isUnion), "discriminator"])
        removeKeyword(base, name);
      // Imports and exports name a subschema by its last step, and errors by its pointer.
      const name = parent.steps.at(-1);
      if (parent.steps.length < 2 || typeof name !== "string") return base;
      const steps = parent.steps.with(-1, `${name}Base`);
      return Object.assign(base, { steps, cachedPointer: parent.stepsPointer });
    });
  for (const parent of nodes.filter((node) => discriminatorKeyOf(node) !== undefined)) {
    const below = new Set(parent.keywords.filter(isUnion).flatMap((name) => parent.children(name)));
    for (const node of below) {
      for (const { keyword, key, subschema, inPlace } of subschemasUnder(node)) {
        if (inPlace && subschema === parent) replaceChild(node, keyword, key, baseOf(parent));
        else if (inPlace) below.add(subschema);
      }
    }
  }
}
