import { activeKeywords, isObject, type Subschema } from "../../engine/index.js";
import { ignoredConstraints } from "../../explain/lint/ignored.js";
import { formatPlace } from "../errors.js";
import type { SchemaDocument } from "../schemas/document.js";

/** Keywords that data files often have too. */
const commonKeys = new Set(["$schema", "$id", "id", "title", "description", "default"]);

/** A data file in the schema's place is usually a valid schema, and one that accepts everything. */
function looksLikeData(root: Subschema): boolean {
  const active = activeKeywords(root);
  return (
    isObject(root.schema) &&
    active.every((keyword) => commonKeys.has(keyword)) &&
    Object.keys(root.schema).some((key) => !commonKeys.has(key) && !/^(\$|x-)/.test(key))
  );
}

/** One line, when a schema checks less than it seems to. */
export function schemaWarning(
  file: string,
  root: Subschema,
  document: SchemaDocument | undefined,
): string | undefined {
  const [first, ...others] = ignoredConstraints(root);
  if (first) {
    const place = document?.place(first.pointer, first.documentUri) ?? { file };
    const more = others.length > 0 ? ` (and ${others.length} more: run proviso lint)` : "";
    return `${formatPlace(place)}: ${first.message}${more}`;
  }
  if (!document || !looksLikeData(root)) return undefined;
  return `${file}: as a schema, this accepts everything; does the schema come first?`;
}
