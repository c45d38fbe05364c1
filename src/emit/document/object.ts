import { compilePattern, type JsonSchema, type SchemaObject } from "../../engine/index.js";
import { encodeRule, rulesOf, type Rule } from "../../rules/index.js";
import { optionalIn, type ObjectDefinition, type SchemaNode } from "../../tree/index.js";
import { heedAbsence } from "./blanks.js";
import { emitClause } from "./clause.js";
import type { Emitter, ExtraKeyCount } from "./emitter.js";
import { emitExtraKeyCount } from "./extra-key-count.js";
import { addKeywords, addToAllOf } from "./keywords.js";

export const isRequired = ({ presence }: SchemaNode, { side }: Emitter): boolean =>
  presence === "required" || (presence === "default" && side === "output");

const requiredKeys = ({ shape }: ObjectDefinition, emitter: Emitter): string[] =>
  [...shape].filter(([, node]) => isRequired(node, emitter)).map(([key]) => key);

const emitEach = (
  nodes: ReadonlyMap<string, SchemaNode>,
  emit: (node: SchemaNode) => JsonSchema,
): SchemaObject => Object.fromEntries(Array.from(nodes, ([key, node]) => [key, emit(node)]));

export function emitObject(object: ObjectDefinition, emitter: Emitter): SchemaObject {
  const { shape, patterns, extra, names } = object;
  const schema: SchemaObject = { type: "object" };
  const required = requiredKeys(object, emitter);
  if (shape.size > 0) schema.properties = emitEach(shape, emitter.emitMember);
  if (required.length > 0) schema.required = required;
  if (patterns.size > 0) schema.patternProperties = emitEach(patterns, emitter.emit);
  if (typeof extra === "object") {
    schema.additionalProperties = extra.max !== 0 && emitter.emit(extra.node);
  } else if (extra === "strict" || (extra === "strip" && emitter.side === "output")) {
    schema.additionalProperties = false;
  }
  if (names) schema.propertyNames = emitter.emit(names);
  return heedAbsence(schema, object, emitter);
}

/** Each rule's keywords sit on the object itself where they are free, else in its `allOf`. */
export function addRules(schema: SchemaObject, object: ObjectDefinition, emitter: Emitter): void {
  const add = (rule: Rule | ExtraKeyCount, encoding: SchemaObject, name?: string): void => {
    const keywords = Object.keys(encoding);
    if (keywords.length === 0) return;
    if (name !== undefined) addToAllOf(schema, emitter.share(name, true, encoding)());
    const holder = name === undefined ? addKeywords(schema, encoding) : encoding;
    const note = emitter.note(holder);
    (note.rules ??= []).push({ rule, keywords });
    note.isOptional = optionalIn(object);
  };

  const { extra, shape, patterns } = object;
  if (typeof extra === "object" && (extra.min || extra.max)) {
    const matchers = Array.from(patterns.keys(), (pattern) => compilePattern(pattern));
    const count: ExtraKeyCount = {
      code: "extraKeys",
      min: extra.min ?? 0,
      max: extra.max,
      object,
      isExtra: (key) => !shape.has(key) && !matchers.some((matcher) => matcher.test(key)),
    };
    add(count, emitExtraKeyCount(object, requiredKeys(object, emitter), count, emitter));
  }
  for (const rule of rulesOf(object)) {
    const encoding = encodeRule(rule, {
      object,
      encodeClause: (clause) => emitClause(clause, [object], emitter),
    });
    // A result holds no blanks, as its properties say.
    add(
      rule,
      emitter.side === "input" ? heedAbsence(encoding, object, emitter) : encoding,
      // The name under `$defs` belongs to the whole rule, and not to what a patch keeps of it.
      rule.patchOf ? undefined : rule.name,
    );
  }
}
