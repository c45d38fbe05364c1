// Read as written: a secret stays one in a draft that ignores the keyword.
import { remembered, schemasOfMember, type Path, type Subschema } from "../engine/index.js";
import { appliedInPlace, reachable, writtenAt } from "../engine/read/subschemas.js";

export const isMarked = (subschema: Subschema): boolean =>
  writtenAt(subschema, "writeOnly") === true;

export const hasSecrets = /* @__PURE__ */ remembered((root) => reachable(root).some(isMarked));

/** Whether any subschema that could apply at or above the path, in any branch, says `writeOnly`. */
export function isWriteOnly(root: Subschema, path: Path): boolean {
  if (!hasSecrets(root)) return false;
  let current = appliedInPlace(root);
  for (const step of path) {
    if (current.some(isMarked)) return true;
    const members = current.flatMap((subschema) => schemasOfMember(subschema, step));
    current = [...new Set(members.flatMap(appliedInPlace))];
  }
  return current.some(isMarked);
}
