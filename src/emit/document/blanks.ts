// `absentWhen` in standard keywords: "present" also asks that the value is no blank, and a key that
// may be absent may hold one.
import { describeKeyword, isObject } from "../../engine/index.js";
import type { JsonSchema, SchemaObject } from "../../engine/index.js";
import type { Blank, Definition, ObjectDefinition } from "../../tree/index.js";
import type { Emitter, Side } from "./emitter.js";
import { oneOfValues } from "./values.js";

/** Read beside a property's schema by form generators, so they stay on the outside. */
const OUTER_ANNOTATIONS = ["title", "description", "default"];

function wrapped(inner: SchemaObject, wrapper: SchemaObject): SchemaObject {
  for (const keyword of OUTER_ANNOTATIONS.filter((name) => Object.hasOwn(inner, name))) {
    wrapper[keyword] = inner[keyword];
    delete inner[keyword];
  }
  return wrapper;
}

/** Errs on the side of yes, which only costs a keyword. */
function mayAccept(schema: SchemaObject, blank: Blank): boolean {
  const type = blank === null ? "null" : "string";
  const values = Object.hasOwn(schema, "const") ? [schema.const] : schema.enum;
  if (Array.isArray(values)) return values.includes(blank);
  return [schema.type ?? type].flat().includes(type) && !(blank === "" && schema.minLength);
}

function withoutBlanks(schema: JsonSchema, blanks: readonly Blank[]): JsonSchema {
  if (schema === false) return schema;
  const inner = schema === true ? {} : schema;
  const accepted = blanks.filter((blank) => mayAccept(inner, blank));
  if (accepted.length === 0) return schema;
  const not = oneOfValues(accepted);
  if (schema === true) return { not };
  return inner.type && !inner.not
    ? Object.assign(inner, { not })
    : wrapped(inner, { allOf: [inner], not });
}

const orBlank = (schema: JsonSchema, blanks: readonly Blank[]): JsonSchema =>
  isObject(schema)
    ? wrapped(schema, { anyOf: [schema, oneOfValues(blanks)] })
    : schema || oneOfValues(blanks);

/** Changes a fresh schema, and all that applies in its place. */
function spellOut(schema: SchemaObject, object: ObjectDefinition, side: Side): SchemaObject {
  const blanks = object.blanks!;
  const required = (schema.required ?? []) as string[];
  const properties = new Map(
    Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>),
  );
  for (const key of new Set([...properties.keys(), ...required])) {
    if (!object.shape.has(key)) continue;
    const change = side === "output" || required.includes(key) ? withoutBlanks : orBlank;
    properties.set(key, change(properties.get(key) ?? true, blanks));
  }
  if (properties.size > 0) schema.properties = Object.fromEntries(properties);

  for (const [keyword, held] of Object.entries(schema)) {
    if (!describeKeyword(keyword).inPlace) continue;
    for (const part of [held].flat()) if (isObject(part)) spellOut(part, object, side);
  }
  if (!schema.dependentRequired) return schema;
  const dependencies = Object.entries(schema.dependentRequired).map(([key, needs]) => [
    key,
    spellOut({ if: { required: [key] }, then: { required: needs } }, object, side),
  ]);
  delete schema.dependentRequired;
  return Object.assign(schema, { dependentSchemas: Object.fromEntries(dependencies) });
}

/** Makes keywords on the keys of an object heed its `absentWhen`, if it has one. */
export function heedBlanks(
  schema: SchemaObject,
  object: Definition | undefined,
  emitter: Emitter,
): SchemaObject {
  if (object?.kind !== "object" || !object.blanks) return schema;
  emitter.note(schema).blanked = object;
  return emitter.usesViews ? schema : spellOut(schema, object, emitter.side);
}
