import { emitNodes, link } from "../emit/index.js";
import type { Emission, EmitOptions, Notes, Side } from "../emit/index.js";
import { loadEmitted, requiredBy, type Extension, type Validator } from "../engine/index.js";
import { asksForObject } from "../issues/index.js";
import { requirementHolds, type Accepts } from "../rules/index.js";
import { isBare, useOf, withoutBlanks } from "../tree/index.js";
import type { Definition, ObjectDefinition, SchemaNode } from "../tree/index.js";
import { refusingCircles } from "./circular.js";
import { defaultOf } from "./fill.js";
import { refinersOf } from "./refiners.js";

/** A definition as the engine runs it, with what its document cannot hold. */
export interface Compiled {
  readonly validator: Validator;
  readonly notes: Notes;
}

/** An encoding depends on whether a default passes a clause, and that takes running. */
export const emitSchemas = (
  nodes: readonly SchemaNode[],
  side: Side,
  options?: EmitOptions,
): Emission =>
  emitNodes(
    nodes,
    side,
    (requirement, filled) => requirementHolds(requirement, filled && defaultOf(filled), accepts),
    options,
  );

function viewOf({ shape, blanks }: ObjectDefinition): Extension["view"] {
  const keys = [...shape.keys()];
  return (value) => withoutBlanks(value, keys, blanks!);
}

/** Emits the document of a schema and loads it into the engine. */
export function compileNode(node: SchemaNode, usesViews?: boolean): Compiled {
  const { roots, defs, notes } = emitSchemas([node], "input", { usesViews });
  const document = link(roots[0]!, defs);
  const extensions = new Map<object, Extension>();
  for (const [schema, { format, refined, blanked, isOptional, embedded }] of notes) {
    if (!format && !refined && !isOptional && !embedded) continue;
    extensions.set(schema, {
      format,
      view: usesViews && blanked ? viewOf(blanked) : undefined,
      isOptional,
      embedded: embedded?.validator,
      refinements: refined && refinersOf(refined, accepts),
    });
  }
  const { definition } = node;
  const isWholeDocument =
    definition.kind === "document" && isBare(definition) && !node.annotations.writeOnly;
  const validator = isWholeDocument
    ? definition.validator
    : loadEmitted(document, extensions, usesViews);
  return { validator, notes };
}

/** Spelt out in keywords, `absentWhen` would get into every sentence, so issues come from views. */
export const compileForIssues = (node: SchemaNode, compiled: Compiled): Compiled =>
  [...compiled.notes.values()].some(({ blanked }) => blanked) ? compileNode(node, true) : compiled;

/** Whether the schema could take a `FormData` for an empty object. Most reject one, and need no test. */
export const mayPassForm = ({ validator, notes }: Compiled): boolean =>
  asksForObject(validator.root) &&
  requiredBy(validator.root).length === 0 &&
  ([...notes.values()].some(({ refined }) => refined) || validator.test({}));

export const compiledAlone = /* @__PURE__ */ refusingCircles((definition: Definition) =>
  compileNode(useOf(definition)),
);

export const accepts: Accepts = (definition, value) =>
  compiledAlone(definition).validator.test(value);
