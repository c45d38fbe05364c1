// Writes each reference out in its place, as MongoDB has none.
import { mapValues, respell } from "../../emit/index.js";
import {
  assertionsOf,
  isStructural,
  type JsonSchema,
  type SchemaObject,
  type Subschema,
} from "../../engine/index.js";
import { asObject, mapSubschemas } from "../variants/index.js";

/** The keyword that stands where a reference could not be written out. */
export const CUT = "x-proviso-cut";

/** Definitions that use one another twice double at each level. */
const MAX_SUBSCHEMAS = 50_000;

export interface Inlined {
  readonly document: SchemaObject;
  /** The subschema that each object is a copy of. */
  readonly origins: ReadonlyMap<unknown, Subschema>;
}

export function inline(root: Subschema): Inlined {
  const origins = new Map<unknown, Subschema>();
  const open = new Set<Subschema>();

  function copy(subschema: Subschema): JsonSchema {
    if (typeof subschema.schema === "boolean") return subschema.schema;
    // A format that only annotates is no loss.
    const isKept = (keyword: string): boolean =>
      keyword === "format" ? !!subschema.format : keyword !== "$ref" && !isStructural(keyword);
    open.add(subschema);
    const entries = Object.entries(subschema.schema).filter(([keyword]) => isKept(keyword));
    let schema = mapValues(Object.fromEntries(entries), (value, keyword) =>
      mapSubschemas(subschema, keyword, value, copy),
    );
    let origin = subschema;
    const target = subschema.child("$ref");
    if (target && (open.has(target) || origins.size > MAX_SUBSCHEMAS)) schema[CUT] = true;
    else if (target) {
      const body = asObject(copy(target));
      if (assertionsOf(subschema).length > 1) schema = respell(schema, [], { allOf: [body] });
      else [schema, origin] = [{ ...body, ...schema }, origins.get(body) ?? target];
    }
    open.delete(subschema);
    origins.set(schema, origin);
    return schema;
  }

  return { document: asObject(copy(root)), origins };
}
