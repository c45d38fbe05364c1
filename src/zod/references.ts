// The references of an export: each is "#", or names one definition of its root.
import { holdingOf, isObject, roleOf, unescapeStep, type SchemaObject } from "../engine/index.js";

export type Referrer = SchemaObject & { $ref: string };

const annotates = (keyword: string): boolean =>
  roleOf(keyword) === "annotation" || keyword === "example" || keyword.startsWith("x-");

/** The schema objects that have a `$ref`. */
export function referrersIn(schema: unknown): Referrer[] {
  if (Array.isArray(schema)) return schema.flatMap(referrersIn);
  if (!isObject(schema)) return [];
  const below = Object.entries(schema).flatMap(([keyword, value]) => {
    const holding = holdingOf(keyword);
    if (!holding) return [];
    return referrersIn(holding === "byName" && isObject(value) ? Object.values(value) : value);
  });
  return typeof schema.$ref === "string" ? [schema as Referrer, ...below] : below;
}

/** `undefined` stands for the root. */
export function nameIn(reference: string): string | undefined {
  if (reference === "#") return undefined;
  return unescapeStep(decodeURIComponent(reference.slice(reference.lastIndexOf("/") + 1)));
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
  const onlyAnnotates = Object.keys(beside).every(annotates);
  return isObject(body) && onlyAnnotates ? { ...body, ...beside } : root;
}
