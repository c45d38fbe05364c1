// Spellings that the engine accepts and other validators of 2020-12 do not.
import { cached, unicodeSource } from "../../engine/index.js";
import { combine, mapValues, matchesAny, respell, type Draft, type Keywords } from "./rewrite.js";

/** Draft 2020-12 split `dependencies` in two, and most of its validators ignore the old name. */
export function splitDependencies(schema: Keywords): Keywords {
  const added: Record<string, Record<string, unknown>> = {};
  for (const [key, value] of Object.entries(schema.dependencies ?? {})) {
    const keyword = Array.isArray(value) ? "dependentRequired" : "dependentSchemas";
    (added[keyword] ??= Object.create(null))[key] = value;
  }
  return respell(schema, ["dependencies"], added);
}

/** Validators compile patterns with the `u` flag. Two keys may turn out to be one pattern. */
export function withUnicodePatterns(schema: Keywords): Keywords {
  const result = { ...schema };
  if (typeof schema.pattern === "string") result.pattern = unicodeSource(schema.pattern);
  if (schema.patternProperties) {
    const bySource = new Map<string, Draft[]>();
    for (const [pattern, member] of Object.entries(schema.patternProperties))
      cached(bySource, unicodeSource(pattern), () => []).push(member);
    result.patternProperties = mapValues(Object.fromEntries(bySource), (all) =>
      combine("allOf", all),
    );
  }
  return result;
}

/** Ajv's strict mode refuses a declared key that a pattern beside it matches. */
export function separateMatched(schema: Keywords): Keywords {
  const patterns = Object.keys(schema.patternProperties!);
  const entries = Object.entries(schema.properties ?? {});
  const matched = entries.filter(([key]) => matchesAny(patterns, key));
  if (matched.length === 0) return schema;
  const properties = Object.fromEntries(entries.filter((entry) => !matched.includes(entry)));
  return respell({ ...schema, properties }, [], { properties: Object.fromEntries(matched) });
}
