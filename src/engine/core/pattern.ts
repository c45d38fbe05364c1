import { SchemaError } from "./schema-error.js";

/** Published schemas often escape what the `u` flag forbids escaping, so it is tried without too. */
export function tryPattern(source: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(source, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}

export function compilePattern(source: string): RegExp {
  const pattern = tryPattern(source);
  if (!pattern) throw new SchemaError(`${JSON.stringify(source)} is not a regular expression`);
  return pattern;
}
