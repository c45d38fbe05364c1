import type { Subschema } from "../engine/core/contract.js";
import { childrenOf, compilePattern } from "../engine/index.js";
import { isObject, type Path } from "../engine/core/json.js";
import { inPlace, keysOf, remembered } from "./demands.js";

// Read as written: a secret stays one in a draft that ignores the keyword.
export const isMarked = ({ schema }: Subschema): boolean =>
  isObject(schema) && schema.writeOnly === true;

export const hasSecrets = /* @__PURE__ */ remembered((root) => {
  const found = new Set([root]);
  for (const subschema of found) {
    if (isMarked(subschema)) return true;
    for (const child of childrenOf(subschema)) found.add(child.subschema);
  }
  return false;
});

export const relatives = /* @__PURE__ */ remembered((subschema) => inPlace(subschema, () => true));

export function schemasOfPart(
  subschema: Subschema,
  step: string | number,
): (Subschema | undefined)[] {
  const child = (keyword: string): Subschema | undefined => subschema.child(keyword);
  if (typeof step === "number") {
    const placed = subschema.child("prefixItems", step) ?? subschema.child("items", step);
    const rest = child("items") ?? child("additionalItems") ?? child("unevaluatedItems");
    return [placed ?? rest, child("contains")];
  }
  const known = keysOf(subschema, "patternProperties")
    .filter((pattern) => compilePattern(pattern).test(step))
    .map((pattern) => subschema.child("patternProperties", pattern))
    .concat(subschema.child("properties", step) ?? []);
  return known.length > 0
    ? known
    : [child("additionalProperties") ?? child("unevaluatedProperties")];
}

/** Whether any subschema that could apply at or above the path, in any branch, says `writeOnly`. */
export function isWriteOnly(root: Subschema, path: Path): boolean {
  if (!hasSecrets(root)) return false;
  let current = relatives(root);
  for (const step of path) {
    if (current.some(isMarked)) return true;
    const parts = current.flatMap((subschema) => schemasOfPart(subschema, step));
    current = [...new Set(parts.flatMap((part) => (part ? relatives(part) : [])))];
  }
  return current.some(isMarked);
}
