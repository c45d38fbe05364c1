// Names the shared definitions, and points the references at them.
import { jsonEqual, toPointer, type SchemaObject } from "../../engine/index.js";
import { uniqueNames } from "../../text/index.js";
import type { DefsEntry } from "./emitter.js";

export const referenceTo = (name: string, path: readonly string[] = ["$defs"]): string =>
  `#/${path.join("/")}/${encodeURIComponent(toPointer([name]).slice(1))}`;

/** A definition takes what it said when it was named, and what all its uses say alike. */
function hoistAnnotations({ body, annotations, uses }: DefsEntry): void {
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
function nameEntries(defs: readonly DefsEntry[]): Map<string, DefsEntry> {
  const named = new Map<string, DefsEntry>();
  const unique = uniqueNames();
  const chosen = new Set(defs.filter((entry) => entry.isNamed).map((entry) => entry.name));
  for (const entry of defs) {
    const isOwn = (name: string): boolean => entry.isNamed && name === entry.name;
    const name = unique(entry.name, (other) => chosen.has(other) && !isOwn(other));
    named.set(name, entry);
    for (const { reference } of entry.uses) reference.$ref = referenceTo(name);
    hoistAnnotations(entry);
  }
  return named;
}

export function link(root: SchemaObject, defs: readonly DefsEntry[]): SchemaObject {
  // An unnamed schema that refers to itself stays at the root.
  const own = defs.find(
    (entry) => !entry.isNamed && entry.uses.some((use) => use.reference === root),
  );
  let document = root;
  if (own) {
    for (const { reference } of own.uses) reference.$ref = "#";
    hoistAnnotations(own);
    const { $ref, ...annotations } = root;
    document = Object.assign(own.body, annotations);
  }
  const named = nameEntries(defs.filter((entry) => entry !== own));
  if (named.size > 0) {
    document.$defs = Object.fromEntries(Array.from(named, ([name, entry]) => [name, entry.body]));
  }
  return document;
}
