// Adds keywords to a schema object without changing what its other keywords mean.
import { describeKeyword, familyOf } from "../../engine/index.js";
import type { JsonSchema, SchemaObject } from "../../engine/index.js";

/** Keywords that read one another must stay together. */
export const collides = (target: SchemaObject, keyword: string): boolean =>
  Object.keys(target).some((other) => familyOf(other) === familyOf(keyword));

export function addToAllOf(target: SchemaObject, ...schemas: JsonSchema[]): void {
  const earlier = Object.hasOwn(target, "allOf") ? (target.allOf as JsonSchema[]) : [];
  target.allOf = [...earlier, ...schemas];
}

/** Returns the object that holds the keywords now: `target`, or a new entry of its `allOf`. */
export function addKeywords(target: SchemaObject, keywords: SchemaObject): SchemaObject {
  if (!Object.keys(keywords).some((keyword) => collides(target, keyword))) {
    return Object.assign(target, keywords);
  }
  const entry = { ...keywords };
  addToAllOf(target, entry);
  return entry;
}

/**
 * Of two bounds the tighter one stands; other repeated constraints both hold. Returns the object
 * that holds the last keyword.
 */
export function addConstraint(target: SchemaObject, constraint: SchemaObject): SchemaObject {
  let holder = target;
  for (const [keyword, value] of Object.entries(constraint)) {
    const earlier = Object.hasOwn(target, keyword) ? target[keyword] : undefined;
    if (earlier === value) continue;
    const { bound } = describeKeyword(keyword);
    if (bound && typeof earlier === "number") {
      target[keyword] = Math[bound === "lower" ? "max" : "min"](earlier, value as number);
    } else holder = addKeywords(target, { [keyword]: value });
  }
  return holder;
}

/** Raw keywords join the schema's own where they can, so that they see its `properties`. */
export function addRaw(target: SchemaObject, raw: SchemaObject): void {
  const seesOwnKeys = (keyword: string): boolean =>
    keyword === "additionalProperties" &&
    !Object.hasOwn(target, keyword) &&
    !Object.hasOwn(raw, "properties") &&
    !Object.hasOwn(raw, "patternProperties");
  const entries = Object.entries(raw);
  const apart = entries.filter(([keyword]) => collides(target, keyword) && !seesOwnKeys(keyword));
  for (const entry of entries) {
    if (!apart.includes(entry) && entry[0] !== "__proto__") target[entry[0]] = entry[1];
  }
  if (apart.length > 0) addToAllOf(target, Object.fromEntries(apart));
}
