// Which keys a schema declares: those that it names or matches, and all keys of a record. A branch
// of a union declares its keys only for the values that pass it.
import {
  assertionsOf,
  CLOSING_KEYWORDS,
  declares,
  dependenciesOf,
  isDependency,
  isUnion,
  requiredBy,
  saysNothing,
  schemasOfMember,
  subschemasUnder,
  isObject,
  valuesOf,
} from "../../engine/index.js";
import type { Json, Key, Subschema, Validator } from "../../engine/index.js";

/** The subschemas and all that apply in their place, less the branches that fail. */
export function inForce(
  subschemas: readonly Subschema[],
  passes: (branch: Subschema) => boolean,
): Subschema[] {
  const found = new Set(subschemas);
  for (const parent of found) {
    for (const { keyword, subschema, inPlace } of subschemasUnder(parent)) {
      if (inPlace && (!isUnion(keyword) || passes(subschema))) found.add(subschema);
    }
  }
  return [...found];
}

/** It says what any key holds or is called, or lists whole objects. */
export const declaresEveryKey = (subschema: Subschema): boolean =>
  !!valuesOf(subschema)?.some(isObject) ||
  [...CLOSING_KEYWORDS, "propertyNames"].some((keyword) =>
    subschema.children(keyword).some((child) => child.schema !== false && !saysNothing(child)),
  );

export const declaresKey = (subschema: Subschema, key: string): boolean =>
  declares(subschema, key) ||
  requiredBy(subschema).includes(key) ||
  declaresEveryKey(subschema) ||
  assertionsOf(subschema)
    .filter(isDependency)
    .flatMap((keyword) => dependenciesOf(subschema, keyword))
    .some(([trigger, needs]) => trigger === key || (Array.isArray(needs) && needs.includes(key)));

export const declaringAt = (parts: readonly Subschema[], key: Key): Subschema[] =>
  parts.flatMap((part) => schemasOfMember(part, key));

/** Whether the value has, at any depth, a key that the subschemas do not declare. */
export function usesUndeclaredKey(
  validator: Validator,
  subschemas: readonly Subschema[],
  value: Json,
): boolean {
  if (typeof value !== "object" || value === null) return false;
  const parts = inForce(subschemas, (branch) => validator.at(branch).test(value));
  if (parts.some((part) => valuesOf(part))) return false;
  const members: [Key, Json][] = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value);
  return members.some(
    ([key, member]) =>
      (typeof key === "string" && !parts.some((part) => declaresKey(part, key))) ||
      usesUndeclaredKey(validator, declaringAt(parts, key), member),
  );
}
