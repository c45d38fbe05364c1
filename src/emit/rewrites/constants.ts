import { isObject, type Json, type SchemaObject } from "../../engine/index.js";
import { mapValues } from "./rewrite.js";

/** An object or an array that may have only this value, without `const` for the whole. */
export function spelledOut(value: Json): SchemaObject {
  const exactly = (member: unknown): SchemaObject => ({ const: member });
  if (isObject(value)) {
    const properties = mapValues(value, exactly);
    const required = Object.keys(value);
    return { type: "object", properties, required, additionalProperties: false };
  }
  const items = (value as Json[]).map(exactly);
  const prefix = items.length > 0 && { prefixItems: items, minItems: items.length };
  return { type: "array", ...prefix, items: false };
}
