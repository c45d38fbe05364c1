// The references of an exported document, which must change when it moves into another document.
import { isObject, type SchemaObject } from "../engine/json.js";

const HOLDS_DATA = /^(?:const|enum|default|examples?|dependentRequired|x-.*)$/s;
const HOLDS_NAMES = /^(?:properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/;
const ANNOTATION = /^(?:title|description|examples?|default|deprecated|readOnly|writeOnly|\$comment|x-.*)$/s;

/** Below a base URI of its own, `#` is no longer the document's root. */
const hasBase = ({ $id, id }: SchemaObject): boolean =>
  [$id, id].some((uri) => typeof uri === "string" && !uri.startsWith("#"));

/** A copy of a schema in which each reference that starts from the document's root is replaced. */
export function mapReferences(schema: unknown, replace: (reference: string) => string): unknown {
  if (Array.isArray(schema)) return schema.map((item) => mapReferences(item, replace));
  if (!isObject(schema) || hasBase(schema)) return schema;
  const mapKeyword = (keyword: string, value: unknown): unknown => {
    if (keyword === "$ref" && typeof value === "string") return replace(value);
    if (HOLDS_DATA.test(keyword)) return value;
    if (!HOLDS_NAMES.test(keyword) || !isObject(value)) return mapReferences(value, replace);
    return Object.fromEntries(
      Object.entries(value).map(([name, member]) => [name, mapReferences(member, replace)]),
    );
  };
  return Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => [keyword, mapKeyword(keyword, value)]),
  );
}

/** The entry of the root's definitions that a reference leads into, and the pointer within it. */
export function readReference(reference: string): { name: string; rest: string } | undefined {
  const [, token, rest] = /^#\/(?:\$defs|definitions)\/([^/]*)(.*)$/s.exec(reference) ?? [];
  if (token === undefined) return undefined;
  return { name: decodeURIComponent(token).replaceAll("~1", "/").replaceAll("~0", "~"), rest: rest! };
}

/** The export of a named schema is a reference to its definition, with annotations beside it. */
export function unfolded(root: SchemaObject, bodies: ReadonlyMap<unknown, unknown>): SchemaObject {
  const [only, ...others] = Array.isArray(root.allOf) ? (root.allOf as SchemaObject[]) : [];
  const isWrapped = root.$ref === undefined && others.length === 0;
  const { [isWrapped ? "allOf" : "$ref"]: _, ...beside } = root;
  const reference = isWrapped ? only?.$ref : root.$ref;
  const entry = typeof reference === "string" ? readReference(reference) : undefined;
  const body = entry?.rest === "" ? bodies.get(entry.name) : undefined;
  const onlyAnnotates = Object.keys(beside).every((keyword) => ANNOTATION.test(keyword));
  return isObject(body) && onlyAnnotates ? { ...body, ...beside } : root;
}

