import { isObject, type Subschema } from "../../engine/index.js";

/** Keywords that data files often have too. */
const commonKeys = new Set(["$schema", "$id", "id", "title", "description", "default"]);

/** A data file in the schema's place is usually a valid schema, and one that accepts everything. */
export function looksLikeData(root: Subschema): boolean {
  const active = root.keywords;
  return (
    isObject(root.schema) &&
    active.every((keyword) => commonKeys.has(keyword)) &&
    Object.keys(root.schema).some((key) => !commonKeys.has(key) && !/^(\$|x-)/.test(key))
  );
}
