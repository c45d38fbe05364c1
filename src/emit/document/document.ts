// Turns a schema into a draft 2020-12 document: the one that is enforced, and the source of exports.
import { cached, type JsonSchema, type SchemaObject } from "../../engine/index.js";
import { isBare, refuse, type Definition, type SchemaNode } from "../../tree/index.js";
import { branchesOf, childrenOf, hasDefault, isTransform, transforms } from "../../tree/inspect.js";
import { emitDefinition } from "./definition.js";
import type { DefsEntry, Emitter, Note, Notes, PassesWhenAbsent, Side } from "./emitter.js";

const MAX_NESTING = 256;
/** A definition that holds more schemas than this is shared once it recurs, to bound the size. */
const MAX_REPEATED_SIZE = 500;

/** Schemas whose references are not filled in yet. They share values, such as defaults, with the tree. */
export interface Emission {
  readonly roots: SchemaObject[];
  readonly defs: DefsEntry[];
  readonly notes: Notes;
}

export interface EmitOptions {
  /** For definitions that are to be shared as if they had been named. */
  readonly names?: ReadonlyMap<Definition, string>;
  readonly usesViews?: boolean | undefined;
}
export function emitNodes(
  nodes: readonly SchemaNode[],
  side: Side,
  passesWhenAbsent: PassesWhenAbsent,
  { names, usesViews }: EmitOptions = {},
): Emission {
  const notes = new Map<object, Note>();
  const defs: DefsEntry[] = [];
  const entryOf = new Map<Definition, DefsEntry>();
  const pending: [DefsEntry, Definition][] = [];
  const open = new Set<Definition>();
  const large = new Set<Definition>();
  let emitted = 0;

  function addEntry(name: string, isNamed: boolean, annotations: SchemaObject = {}): DefsEntry {
    const entry = { name, isNamed, annotations, body: {}, uses: [] };
    defs.push(entry);
    return entry;
  }

  function refer(entry: DefsEntry, annotations: SchemaObject = {}): SchemaObject {
    const reference = { $ref: "" };
    entry.uses.push({ reference, annotations });
    return reference;
  }

  function place(definition: Definition, annotations: SchemaObject): SchemaObject {
    const name = emitter.nameOf(definition);
    const isRecursive = open.has(definition);
    if (!entryOf.has(definition) && (name !== undefined || isRecursive || large.has(definition))) {
      const entry = addEntry(name ?? "Schema", name !== undefined, definition.namedAnnotations);
      entryOf.set(definition, entry);
      // Emitted later, so that a long chain of names does not nest on the stack.
      if (!isRecursive) pending.push([entry, definition]);
    }
    if (!entryOf.has(definition)) {
      if (open.size > MAX_NESTING) refuse("schema", `it nests deeper than ${MAX_NESTING} levels`);
      const before = emitted++;
      open.add(definition);
      const isWrapper = definition.kind === "lazy" || (side === "input" && isTransform(definition));
      const body =
        isWrapper && isBare(definition)
          ? annotated(branchesOf(definition)![0]!)
          : emitDefinition(definition, emitter);
      open.delete(definition);
      if (emitted - before > MAX_REPEATED_SIZE) large.add(definition);
      const recursive = entryOf.get(definition);
      if (!recursive) return body;
      recursive.body = body;
    }
    return refer(entryOf.get(definition)!, annotations);
  }

  function annotated(node: SchemaNode): SchemaObject {
    // An `$id` below the root would move the base of the references under it.
    const { $id, format, ...annotations } = node.annotations;
    const schema = Object.assign(place(node.definition, annotations), annotations);
    if (format !== undefined && !Object.hasOwn(schema, "format")) schema.format = format;
    (emitter.note(schema).uses ??= []).unshift(node);
    return schema;
  }

  function withDefault(node: SchemaNode): SchemaObject {
    const schema = annotated(node);
    // A default is an input, which says nothing of what a transform makes of it.
    if (hasDefault(node) && (side === "input" || !transforms(node.definition, childrenOf))) {
      schema.default = node.defaultValue;
    }
    return schema;
  }

  const shortest = (node: SchemaNode, schema: SchemaObject): JsonSchema =>
    node.definition.kind === "never" && Object.keys(schema).join() === "not" ? false : schema;

  const emitter: Emitter = {
    side,
    usesViews,
    passesWhenAbsent,
    nameOf: (definition) => definition.name ?? names?.get(definition),
    emit: (node) => shortest(node, annotated(node)),
    emitMember: (node) => shortest(node, withDefault(node)),
    note: (schema) => cached(notes, schema, () => ({})),
    share: (name, isNamed, body) => {
      const entry = Object.assign(addEntry(name, isNamed), { body });
      return () => refer(entry);
    },
  };

  const roots = nodes.map(withDefault);
  for (const [entry, definition] of pending) entry.body = emitDefinition(definition, emitter);
  return { roots, defs, notes };
}
