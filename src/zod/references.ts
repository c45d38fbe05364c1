// The references of an export: each is "#", or names one definition of its root.
import { isObject, type SchemaObject } from "../engine/core/json.js";

export type Referrer = SchemaObject & { $ref: string };

const HOLDS_DATA = /^(?:const|enum|default|examples?|dependentRequired|x-.*)$/s;
const HOLDS_NAMES = /^(?:properties|patternProperties|dependentSchemas|dependencies)$/;
const ANNOTATION =
  /^(?:title|description|examples?|default|deprecated|readOnly|writeOnly|\$comment|x-.*)$/s;

/** The schema objects that have a `$ref`. */
export function referrersIn(schema: unknown): Referrer[] {
  if (Array.isArray(schema)) return schema.flatMap(referrersIn);
  if (!isObject(schema)) return [];
  const below = Object.entries(schema).flatMap(([keyword, value]) => {
    if (HOLDS_DATA.test(keyword)) return [];
    return referrersIn(HOLDS_NAMES.test(keyword) && isObject(value) ? Object.values(value) : value);
  });
  return typeof schema.$ref === "string" ? [schema as Referrer, ...below] : below;
}

/** `undefined` stands for the root. */
export function nameIn(reference: string): string | undefined {
  if (reference === "#") return undefined;
  const token = decodeURIComponent(reference.slice(reference.lastIndexOf("/") + 1));
  return token.replaceAll("~1", "/").replaceAll("~0", "~");
}

/** The export of a named schema only refers to its definition. This gives the definition itself. */
export function unfolded(root: SchemaObject, bodies: ReadonlyMap<unknown, unknown>): SchemaObject {
  const { $ref, allOf, ...beside } = root;
  const parts: SchemaObject[] = [
    ...($ref ? [{ $ref }] : []),
    ...(Array.isArray(allOf) ? allOf : []),
  ];
  const reference = parts.length === 1 && Object.keys(parts[0]!).length === 1 && parts[0]!.$ref;
  const body = typeof reference === "string" && bodies.get(nameIn(reference));
  const onlyAnnotates = Object.keys(beside).every((keyword) => ANNOTATION.test(keyword));
  return isObject(body) && onlyAnnotates ? { ...body, ...beside } : root;
}
