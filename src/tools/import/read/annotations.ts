import { activeKeywords, draftsWithKeyword, type Subschema } from "../../../engine/index.js";
import { isObject, toPointer } from "../../../engine/core/json.js";

const TYPES = new Map([
  ["description", "string"],
  ["title", "string"],
  ["default", "any"],
  ["format", "string"],
  ["examples", "array"],
  ["deprecated", "boolean"],
  ["readOnly", "boolean"],
  ["writeOnly", "boolean"],
  ["contentEncoding", "string"],
  ["contentMediaType", "string"],
  ["contentSchema", "object"],
  ["$comment", "string"],
]);

/** These only arrange a document, and the module has its own arrangement. */
const STRUCTURE =
  /^(?:\$(?:schema|id|defs|vocabulary|(?:dynamicA|recursiveA|a)nchor)|id|definitions)$/;

const typeOf = (value: unknown): string =>
  Array.isArray(value) ? "array" : value === null ? "null" : typeof value;

export interface Annotations {
  readonly meta: Record<string, unknown>;
  /** Standard keywords that have no effect where they stand. */
  readonly ignored: readonly string[];
}

/**
 * Annotations are kept even where their draft ignores them, as beside `$ref`. A keyword that no
 * draft knows is kept under "x-", unless `holdsTarget` says that it is a store of definitions.
 */
export function readAnnotations(
  subschema: Subschema,
  holdsTarget: (pointer: string) => boolean,
): Annotations {
  const meta: Record<string, unknown> = {};
  const ignored: string[] = [];
  const schema = isObject(subschema.schema) ? subschema.schema : {};
  for (const [keyword, value] of Object.entries(schema)) {
    const wanted = TYPES.get(keyword);
    if (wanted === "any" || wanted === typeOf(value) || keyword.startsWith("x-")) {
      meta[keyword] = value;
    } else if (STRUCTURE.test(keyword) || activeKeywords(subschema).includes(keyword)) {
      continue;
    } else if (!wanted && draftsWithKeyword(keyword).length > 0) {
      ignored.push(keyword);
    } else if (
      typeof value !== "object" ||
      !holdsTarget(subschema.pointer + toPointer([keyword]))
    ) {
      meta[`x-${keyword}`] ??= value;
    }
  }
  return { meta, ignored };
}
