// Read as written: a secret stays one in a draft that ignores the keyword.
import { remembered, schemasOfMember, type Path, type Subschema } from "../engine/index.js";
import { appliedInPlace, reachable, writtenAt } from "../engine/read/subschemas.js";

export const isMarked = (subschema: Subschema): boolean =>
  writtenAt(subschema, "writeOnly") === true;

export const hasSecrets = /* @__PURE__ */ remembered((root) => reachable(root).some(isMarked));

/** The last word decides: `accessToken` is a secret, and `tokenUrl` and `maxTokens` are not. */
const SECRET_NAME =
  /(token|(pass(word|wd|phrase)|secret|(api|secret|access|private).?key)s?)[-_]?(confirm|confirmation|\d*)$/i;

export const isSecretName = (key: string | number): boolean => SECRET_NAME.test(`${key}`);

/** As in `postgres://user:password@host`, or in a query or a connection string. */
export const holdsPassword = (value: unknown): boolean =>
  typeof value === "string" &&
  (/password=/i.test(value) || (value.includes("@") && /:\/\/[^/:]*:/.test(value)));

/** Whether any subschema that could apply at or above the path, in any branch, says `writeOnly`. */
export function isMarkedAt(root: Subschema, path: Path): boolean {
  if (!hasSecrets(root)) return false;
  let current = appliedInPlace(root);
  for (const step of path) {
    if (current.some(isMarked)) return true;
    const members = current.flatMap((subschema) => schemasOfMember(subschema, step));
    current = [...new Set(members.flatMap(appliedInPlace))];
  }
  return current.some(isMarked);
}

export const isWriteOnly = (root: Subschema, path: Path): boolean =>
  path.some(isSecretName) || isMarkedAt(root, path);
