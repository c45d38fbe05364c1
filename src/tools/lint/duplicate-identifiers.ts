// Subschemas that differ and share an `$id` or an anchor. A reference to one is refused on loading.
import { clashesAmong, describeClash, type Subschema } from "../../engine/index.js";
import { placeOf, type Draft } from "./finding.js";

/** One finding for each name, at the second subschema that has it. */
export function duplicateIdentifiers(subschemas: readonly Subschema[]): [Subschema, Draft][] {
  const told = new Set<unknown>();
  return clashesAmong(subschemas).flatMap(([first, { subschema, keyword, name }]) => {
    if (told.has(first)) return [];
    told.add(first);
    // As written: a document's own location is part of the resolved name.
    const written = name[0] === "#" ? name : subschema.keyword<string>(keyword)!;
    const clash = describeClash(written, first.subschema, subschema);
    const message = `${clash}, so no reference can use it; rename or remove one`;
    return [[subschema, { code: "duplicate-identifier", message, ...placeOf(subschema, keyword) }]];
  });
}
