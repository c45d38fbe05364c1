import { builtInFormat, type SchemaObject } from "../../engine/index.js";
import { copyJson, isBare, isTransform } from "../../tree/index.js";
import type {
  ArrayDefinition,
  Constraint,
  Definition,
  ScalarDefinition,
  SchemaNode,
} from "../../tree/index.js";
import type { Emitter } from "./emitter.js";
import { addConstraint, addKeywords, addRaw } from "./keywords.js";
import { addRules, emitObject, isRequired } from "./object.js";
import { addUnevaluated } from "./unevaluated.js";
import { typedValues } from "./values.js";

function noteMessage(holder: SchemaObject, constraint: Constraint, emitter: Emitter): void {
  if (constraint.message !== undefined) (emitter.note(holder).constraints ??= []).push(constraint);
}

function emitScalar({ kind, formats = [] }: ScalarDefinition, emitter: Emitter): SchemaObject {
  if (kind === "unknown") return {};
  if (kind === "never") return { not: {} };
  const schema = { type: kind };
  for (const { name, test, message } of formats) {
    const holder = addKeywords(schema, { format: name });
    noteMessage(holder, { format: name, message }, emitter);
    const note = emitter.note(holder);
    note.format = test;
    note.isCustomFormat = test !== builtInFormat(name);
  }
  return schema;
}

function emitArray(
  { prefix = [], rest, contains }: ArrayDefinition,
  emitter: Emitter,
): SchemaObject {
  const schema: SchemaObject = { type: "array" };
  const minItems = prefix.filter((node) => isRequired(node, emitter)).length;
  if (prefix.length > 0) schema.prefixItems = prefix.map(emitter.emitMember);
  schema.items = rest ? emitter.emit(rest) : false;
  if (minItems > 0) schema.minItems = minItems;
  for (const { node, min = 1, max, message } of contains) {
    const holder = addKeywords(schema, {
      contains: emitter.emit(node),
      ...(min !== 1 && { minContains: min }),
      ...(max !== undefined && { maxContains: max }),
    });
    noteMessage(holder, { contains: holder.contains, message }, emitter);
  }
  return schema;
}

/** Whether adding "null" to `type` is enough: keywords such as `not` would also judge the null. */
function takesNullType(definition: Definition, { nameOf }: Emitter): boolean {
  if (!isBare(definition) || nameOf(definition) !== undefined || definition.lazy) return false;
  if (definition.kind === "object") {
    return definition.rules.length === 0 && typeof definition.extra !== "object";
  }
  return ["string", "number", "integer", "boolean", "array", "enum"].includes(definition.kind);
}

function emitNullable(inner: SchemaNode, emitter: Emitter): SchemaObject {
  const { definition } = inner;
  if (!takesNullType(definition, emitter))
    return { anyOf: [emitter.emit(inner), { type: "null" }] };
  const schema = emitDefinition(definition, emitter);
  if (definition.kind !== "enum") return Object.assign(schema, { type: [schema.type, "null"] });
  return {
    ...(schema.type !== undefined && { type: [schema.type, "null"] }),
    enum: [...new Set([...definition.values, null])],
  };
}

function emitKind(definition: Definition, emitter: Emitter): SchemaObject {
  if (emitter.side === "output" && isTransform(definition)) {
    const anything = {};
    emitter.note(anything).transformed = definition;
    return anything;
  }
  switch (definition.kind) {
    case "enum":
      return typedValues(definition.values);
    case "array":
      return emitArray(definition, emitter);
    case "object":
      return emitObject(definition, emitter);
    case "oneOf":
    case "anyOf":
    case "allOf": {
      const mayOverlap =
        emitter.side === "output" && definition.union?.output.mayOverlap(definition);
      return { [mayOverlap ? "anyOf" : definition.kind]: definition.branches.map(emitter.emit) };
    }
    case "not":
      return { not: emitter.emit(definition.branches[0]!) };
    case "nullable":
      return emitNullable(definition.branches[0]!, emitter);
    case "lazy":
      return { allOf: [emitter.emit(definition.resolve())] };
    case "document": {
      const placeholder = {};
      emitter.note(placeholder).embedded = definition;
      return isBare(definition) ? placeholder : { allOf: [placeholder] };
    }
    default:
      return emitScalar(definition, emitter);
  }
}

/** A fresh schema object for a definition, leaving aside its name. */
export function emitDefinition(definition: Definition, emitter: Emitter): SchemaObject {
  const schema = emitKind(definition, emitter);
  for (const constraint of definition.constraints) {
    const { message, ...keywords } = constraint;
    noteMessage(addConstraint(schema, keywords), constraint, emitter);
  }
  addUnevaluated(schema, definition, emitter);
  for (const raw of definition.raws) {
    const { $defs, format, ...keywords } = copyJson("raw", raw) as SchemaObject;
    addRaw(schema, keywords);
    // Wherever the schema is nested, its references start from the root.
    for (const [name, body] of Object.entries($defs ?? {})) {
      emitter.share(name, true, typeof body === "object" ? body : { allOf: [body] });
    }
    if (typeof format === "string") {
      emitter.note(addKeywords(schema, { format })).format = builtInFormat(format);
    }
  }
  if (definition.kind === "object") addRules(schema, definition, emitter);
  if ("union" in definition) emitter.note(schema).chooser = definition.union!.chooser;
  if (definition.refinements.length > 0) emitter.note(schema).refined = definition;
  return schema;
}
