import { quote } from "../../text/index.js";
import { refuse } from "../../tree/index.js";
import type { DefsEntry, Note, Notes } from "./emitter.js";
import { referenceTo } from "./link.js";

const sameBehaviour = (first: Note | undefined, second: Note | undefined): boolean =>
  !first?.refined === !second?.refined &&
  !first?.transformed === !second?.transformed &&
  !first?.isCustomFormat === !second?.isCustomFormat &&
  first?.embedded?.validator === second?.embedded?.validator;

function same(first: unknown, second: unknown, notes: Notes): boolean {
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) {
    return first === second;
  }
  const entries = Object.entries(first);
  const others = new Map(Object.entries(second));
  return (
    sameBehaviour(notes.get(first), notes.get(second)) &&
    Array.isArray(first) === Array.isArray(second) &&
    entries.length === others.size &&
    entries.every(([key, value]) => same(value, others.get(key), notes))
  );
}

/** In an export a name means one schema: equal ones of one name become one, and different ones are refused. */
export function mergeSameNames(defs: readonly DefsEntry[], notes: Notes): DefsEntry[] {
  defs.forEach((entry, index) => {
    const target = entry.isNamed ? referenceTo(entry.name) : String(index);
    for (const { reference } of entry.uses) reference.$ref = target;
  });
  const firsts = new Map<string, DefsEntry>();
  return defs.filter((entry) => {
    if (!entry.isNamed) return true;
    const first = firsts.get(entry.name);
    if (!first) return firsts.set(entry.name, entry);
    if (!same(first.body, entry.body, notes)) {
      refuse("export", `two different schemas or rules are named ${quote(entry.name)}`);
    }
    first.uses.push(...entry.uses);
    return false;
  });
}
