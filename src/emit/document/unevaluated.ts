// Every passing branch of an `anyOf` evaluates its keys, but `parse` fills or strips by the first
// alone. Its result may then fail the others' output sides, and still hold their keys.
import type { SchemaObject } from "../../engine/index.js";
import { branchesOf, extraSchemaOf, reach, rewrites, type Definition } from "../../tree/index.js";
import type { Emitter } from "./emitter.js";

const inPlace = (start: Definition): Definition[] => reach(start, (at) => branchesOf(at) ?? []);

/** What may evaluate a key of the input for this `unevaluatedProperties`, and not of the result. */
export const lostEvaluators = (definition: Definition): Definition[] =>
  (definition.unevaluated ? inPlace(definition) : [])
    .filter((at) => at.kind === "anyOf" && rewrites(at) && !at.union!.hasTag(at))
    .flatMap(inPlace)
    .filter((at) => at !== definition);

export function addUnevaluated(
  schema: SchemaObject,
  definition: Definition,
  emitter: Emitter,
): void {
  if (!definition.unevaluated) return;
  const keys: string[] = [];
  for (const at of emitter.side === "output" ? lostEvaluators(definition) : []) {
    // Where it may evaluate keys that it does not name, none is sure to be left over.
    if (at.kind === "document" || at.raws.length || at.unevaluated) return;
    if (at.kind !== "object") continue;
    if (at.patterns.size || extraSchemaOf(at)) return;
    keys.push(...at.shape.keys());
  }
  if (keys.length > 0) schema.properties = Object.fromEntries(keys.map((key) => [key, true]));
  schema.unevaluatedProperties = emitter.emit(definition.unevaluated);
}
