// Reads labels and messages off the schemas that the user gave for a place in the value.
import { noteOf } from "../emit/index.js";
import { appliedInPlace, conjunctsOf, schemasOfMember } from "../engine/index.js";
import type { Outcome, Path, Subschema } from "../engine/index.js";
import type { SchemaNode } from "../tree/index.js";
import type { Scope } from "./context.js";

const isText = (text: string | undefined): boolean => text !== undefined;

/**
 * The outermost text that `read` finds. Of a union only the branch that led to `outcome` counts.
 * Where none did, as with a missing tag, the branches that declare the key must agree.
 */
export function textAt(
  path: Path,
  read: (use: SchemaNode) => string | undefined,
  outcome: Outcome,
  { notes, root }: Scope,
): string | undefined {
  const failed: Subschema[][] = [];
  for (let at: Outcome | undefined = outcome; at; at = at.parent) {
    (failed[at.depth] ??= []).unshift(at.subschema);
  }
  const steps = outcome.path();

  /** One for each declaration, whether it has a text or not. */
  function textsBy(inPlace: (subschema: Subschema) => Subschema[]): (string | undefined)[] {
    let current = failed[0]!;
    let isOnTheWay = true;
    path.forEach((step, depth) => {
      // A condition's path has indexes as text.
      isOnTheWay &&= depth < steps.length && `${step}` === `${steps[depth]}`;
      const members = current.flatMap(inPlace).flatMap((each) => schemasOfMember(each, step));
      current = [...new Set([...(isOnTheWay ? failed[depth + 1]! : []), ...members])];
    });
    return current
      .map((subschema) => conjunctsOf(subschema).flatMap((part) => noteOf(notes, part)?.uses ?? []))
      .filter((uses) => uses.length > 0)
      .map((uses) => uses.map(read).find(isText));
  }

  const certain = textsBy(conjunctsOf);
  if (root && path.length === 0) certain.unshift(read(root));
  if (certain.length > 0) return certain.find(isText);
  const possible = textsBy(appliedInPlace);
  return possible.every((text) => text === possible[0]) ? possible[0] : undefined;
}
