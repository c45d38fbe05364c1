import { refuse } from "../../tree/arguments.js";
import { quote } from "../../text/words.js";
import type { Note, Notes, Slot } from "./emitter.js";
import { referenceTo } from "./link.js";

const sameBehaviour = (first: Note | undefined, second: Note | undefined): boolean =>
  !first?.refined === !second?.refined &&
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

/** In an export a name means one schema: equal namesakes become one, and different ones are refused. */
export function mergeNamesakes(slots: readonly Slot[], notes: Notes): Slot[] {
  slots.forEach((slot, index) => {
    const target = slot.isNamed ? referenceTo(slot.name) : String(index);
    for (const { reference } of slot.uses) reference.$ref = target;
  });
  const firsts = new Map<string, Slot>();
  return slots.filter((slot) => {
    if (!slot.isNamed) return true;
    const first = firsts.get(slot.name);
    if (!first) return firsts.set(slot.name, slot);
    if (!same(first.body, slot.body, notes)) {
      refuse("export", `two different schemas or rules are named ${quote(slot.name)}`);
    }
    first.uses.push(...slot.uses);
    return false;
  });
}
