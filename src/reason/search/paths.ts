// Reads and replaces one part of a value.
import { memberOf, type Json, type Path } from "../../engine/index.js";

export const valueAt = (value: unknown, path: Path): unknown =>
  path.reduce((at, key) => (Array.isArray(at) ? at[key as number] : memberOf(at, `${key}`)), value);

/** A copy with another value at a path, all of whose steps but the last exist. */
export function withValueAt(value: Json, [key, ...rest]: Path, part: Json): Json {
  if (key === undefined) return part;
  const member = withValueAt(valueAt(value, [key]) as Json, rest, part);
  return Array.isArray(value)
    ? value.with(key as number, member)
    : { ...(value as object), [key]: member };
}
