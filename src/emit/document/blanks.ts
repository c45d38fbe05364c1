// `absentWhen` in standard keywords: "present" also asks that the value is no blank, and a key that
// may be absent may hold one.
import { describeKeyword, isObject } from "../../engine/index.js";
import type { JsonSchema, SchemaObject } from "../../engine/index.js";
import {
  optionalIn,
  type Blank,
  type Definition,
  type ObjectDefinition,
} from "../../tree/index.js";
import type { Emitter } from "./emitter.js";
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

/** Changes a fresh schema. */
function spellOut(schema: SchemaObject, object: ObjectDefinition, emitter: Emitter): void {
  const blanks = object.blanks!;
  const required = (schema.required ?? []) as string[];
  const properties = new Map(
    Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>),
  );
  for (const key of new Set([...properties.keys(), ...required])) {
    if (!object.shape.has(key)) continue;
    const change = emitter.side === "output" || required.includes(key) ? withoutBlanks : orBlank;
    properties.set(key, change(properties.get(key) ?? true, blanks));
  }
  if (properties.size > 0) schema.properties = Object.fromEntries(properties);

  if (!schema.dependentRequired) return;
  const dependencies = Object.entries(schema.dependentRequired).map(([key, needs]) => [
    key,
    heed({ if: { required: [key] }, then: { required: needs } }, object, emitter),
  ]);
  delete schema.dependentRequired;
  schema.dependentSchemas = Object.fromEntries(dependencies);
}

/** Goes through a fresh schema, and all that applies in its place. */
function heed(schema: SchemaObject, object: ObjectDefinition, emitter: Emitter): SchemaObject {
  for (const [keyword, held] of Object.entries(schema)) {
    if (!describeKeyword(keyword).inPlace) continue;
    for (const part of [held].flat()) if (isObject(part)) heed(part, object, emitter);
  }
  emitter.note(schema).isOptional = optionalIn(object);
  if (object.blanks && !emitter.usesViews) spellOut(schema, object, emitter);
  return schema;
}

/** Makes keywords on the keys of an object heed what is absent to it: blanks, and hidden optional keys. */
export function heedAbsence(
  schema: SchemaObject,
  object: Definition | undefined,
  emitter: Emitter,
): SchemaObject {
  if (object?.kind !== "object") return schema;
  if (object.blanks) emitter.note(schema).blanked = object;
  return heed(schema, object, emitter);
}
