// The schema as one self-contained 2020-12 document, which is all that variants are written from.
import { convert, dialects, mapValues } from "../../emit/index.js";
import type { Notes, Settings } from "../../emit/index.js";
import { builtInFormat, isObject, loadEmitted } from "../../engine/index.js";
import type { Extension, SchemaObject, Subschema, Validator } from "../../engine/index.js";

/** These read the subschemas around them, so they are respelled before anything is merged. */
const LOWERED = ["unevaluatedProperties", "unevaluatedItems"];

export interface Source {
  readonly validator: Validator;
  /** For each schema object, the subschema that the user's schema has in its place. */
  readonly origins: ReadonlyMap<unknown, Subschema>;
}

export function sourceOf(
  start: Subschema,
  notes: Notes,
  settings: Omit<Settings, "dialect"> & Partial<Settings>,
  isComponents: boolean,
): Source {
  const { "draft-2020-12": modern, "draft-07": older } = dialects();
  const { propertyNames } = (settings.dialect ?? modern).rewrites;
  const rewrites = {
    ...Object.fromEntries(LOWERED.map((keyword) => [keyword, older.rewrites[keyword]!])),
    // Left until later, the target's spelling would need an `allOf`.
    ...(propertyNames && { propertyNames }),
  };
  const dialect = { ...modern, rewrites };
  const converted = convert(
    start,
    notes,
    { ...modern.layout, isComponents },
    { ...settings, dialect },
  );

  const origins = new Map<unknown, Subschema>();
  const extensions = new Map<object, Extension>();
  function copy(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(copy);
    if (!isObject(value)) return value;
    if (typeof value.toJSON === "function") return value.toJSON();
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    const result = mapValues(Object.fromEntries(entries), copy);
    const origin = converted.origins.get(value);
    if (!origin) return result;
    origins.set(result, origin);
    const isAsserted = origin.format ?? notes.get(origin.schema as object)?.format;
    const format = isAsserted && builtInFormat(result.format as string);
    if (format) extensions.set(result, { format });
    return result;
  }
  const root = copy(converted.root);
  const document: SchemaObject = isObject(root) ? root : root ? {} : { not: {} };
  document.$defs = copy(converted.definitions);
  return { validator: loadEmitted(document, extensions), origins };
}
