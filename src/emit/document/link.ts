// Names the shared definitions, and points the references at them.
import { jsonEqual } from "../../engine/index.js";
import { toPointer, type SchemaObject } from "../../engine/core/json.js";
import type { Slot } from "./emitter.js";

export const referenceTo = (name: string, path: readonly string[] = ["$defs"]): string =>
  `#/${path.join("/")}/${encodeURIComponent(toPointer([name]).slice(1))}`;

/** A definition takes what it said when it was named, and what all its uses say alike. */
function hoistAnnotations({ body, annotations, uses }: Slot): void {
  const { $id, format, ...shared } = annotations;
  for (const [keyword, value] of Object.entries(uses[0]?.annotations ?? {})) {
    if (uses.every((use) => jsonEqual(use.annotations[keyword], value))) shared[keyword] = value;
  }
  for (const [keyword, value] of Object.entries(shared)) {
    body[keyword] = value;
    for (const { reference } of uses) {
      if (jsonEqual(reference[keyword], value)) delete reference[keyword];
    }
  }
}

/** The users' names come first; a name that is taken gets a number. */
function nameSlots(slots: readonly Slot[]): Map<string, Slot> {
  const named = new Map<string, Slot>();
  const counts = new Map<string, number>();
  const chosen = new Set(slots.filter((slot) => slot.isNamed).map((slot) => slot.name));
  for (const slot of slots) {
    let { name } = slot;
    let count = counts.get(name) ?? 1;
    const isOwn = (): boolean => slot.isNamed && name === slot.name;
    while (named.has(name) || (chosen.has(name) && !isOwn())) name = `${slot.name}${++count}`;
    counts.set(slot.name, count);
    named.set(name, slot);
    for (const { reference } of slot.uses) reference.$ref = referenceTo(name);
    hoistAnnotations(slot);
  }
  return named;
}

export function link(root: SchemaObject, slots: readonly Slot[]): SchemaObject {
  // An unnamed schema that refers to itself stays at the root.
  const own = slots.find(
    (slot) => !slot.isNamed && slot.uses.some((use) => use.reference === root),
  );
  let document = root;
  if (own) {
    for (const { reference } of own.uses) reference.$ref = "#";
    hoistAnnotations(own);
    const { $ref, ...annotations } = root;
    document = Object.assign(own.body, annotations);
  }
  const named = nameSlots(slots.filter((slot) => slot !== own));
  if (named.size > 0) {
    document.$defs = Object.fromEntries(Array.from(named, ([name, slot]) => [name, slot.body]));
  }
  return document;
}
