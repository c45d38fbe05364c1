// Every passing branch of an `anyOf` evaluates its keys, but `parse` fills or strips by the first
// alone. Its result may then fail the others' output sides, and still hold their keys.
import type { SchemaObject } from "../../engine/index.js";
import { hasTag, type Definition, type UnionSupport } from "../../tree/index.js";
import { branchesOf, childrenOf, extraSchemaOf, reach, rewrites } from "../../tree/inspect.js";
import type { Emitter } from "./emitter.js";

const inPlace = (start: Definition): Definition[] => reach(start, (at) => branchesOf(at) ?? []);

/** What may evaluate a key of the input for this `unevaluatedProperties`, and not of the result. */
const lostEvaluators = (definition: Definition): Definition[] =>
  (definition.unevaluated ? inPlace(definition) : [])
    .filter((at) => at.kind === "anyOf" && rewrites(at) && !hasTag(at))
    .flatMap(inPlace)
    .filter((at) => at !== definition);

/** What the output side must know of unions. They bring it, so other bundles leave it out. */
export const unionOutput: UnionSupport["output"] = {
  // Filling narrows the branches of a `oneOf`, which then admits values that used to match several.
  // An `unevaluatedProperties` that gives way admits more too.
  mayOverlap: ({ kind, branches }) =>
    kind === "oneOf" &&
    branches.some(({ definition }) =>
      reach(definition, childrenOf).some(
        (at) =>
          ((at.kind === "oneOf" || at.kind === "not") && !at.discriminator && rewrites(at)) ||
          lostEvaluators(at).length > 0,
      ),
    ),

  lostKeys(definition) {
    const keys: string[] = [];
    for (const at of lostEvaluators(definition)) {
      if (at.kind === "document" || at.raws.length || at.unevaluated) return undefined;
      if (at.kind !== "object") continue;
      if (at.patterns.size || extraSchemaOf(at)) return undefined;
      keys.push(...at.shape.keys());
    }
    return keys;
  },
};

export function addUnevaluated(
  schema: SchemaObject,
  definition: Definition,
  emitter: Emitter,
): void {
  if (!definition.unevaluated) return;
  const [union] = (emitter.side === "output" ? inPlace(definition) : []).flatMap((at) =>
    "union" in at ? at.union! : [],
  );
  const keys = union ? union.output.lostKeys(definition) : [];
  // Where a branch may evaluate keys that it does not name, none is sure to be left over.
  if (!keys) return;
  if (keys.length > 0) schema.properties = Object.fromEntries(keys.map((key) => [key, true]));
  schema.unevaluatedProperties = emitter.emit(definition.unevaluated);
}
