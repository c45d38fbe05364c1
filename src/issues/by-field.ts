import type { Issue } from "./issue.js";

/**
 * Groups issues by the name of their input, such as `"items.0.price"`. Those of the value as a
 * whole are under `""`.
 *
 * @example
 * ```ts
 * const result = s.object({ name: s.string() }).validate({});
 * if (!result.valid) s.issuesByField(result.issues)["name"]?.[0]?.message; // '"name" is required'
 * ```
 */
export function issuesByField(issues: readonly Issue[]): Partial<Record<string, Issue[]>> {
  // Without a prototype, a field called "constructor" has no issues until it is given some.
  const fields: Partial<Record<string, Issue[]>> = Object.create(null);
  for (const issue of issues) (fields[issue.path.join(".")] ??= []).push(issue);
  return fields;
}
