import { emitNodes, link } from "../emit/index.js";
import type { Emission, EmitOptions, Notes, Side } from "../emit/index.js";
import { loadEmitted, type Extension, type Validator } from "../engine/index.js";
import { requirementHolds, type Accepts } from "../rules/index.js";
import { isBare, useOf } from "../tree/index.js";
import type { Definition, SchemaNode } from "../tree/index.js";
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

/** Emits the document of a schema and loads it into the engine. */
export function compileNode(node: SchemaNode, usesViews?: boolean): Compiled {
  const { roots, defs, notes } = emitSchemas([node], "input", { usesViews });
  const document = link(roots[0]!, defs);
  const extensions = new Map<object, Extension>();
  for (const [schema, { format, refined, view, embedded }] of notes) {
    if (!format && !refined && !view && !embedded) continue;
    extensions.set(schema, {
      format,
      view: usesViews ? view : undefined,
      embedded: embedded?.validator,
      refinements: refined && refinersOf(refined, accepts),
    });
  }
  const { definition } = node;
  const isWholeDocument =
    definition.kind === "document" && isBare(definition) && !node.annotations.writeOnly;
  const validator = isWholeDocument ? definition.validator : loadEmitted(document, extensions);
  return { validator, notes };
}

export const compiledAlone = /* @__PURE__ */ refusingCircles((definition: Definition) =>
  compileNode(useOf(definition)),
);

export const accepts: Accepts = (definition, value) =>
  compiledAlone(definition).validator.test(value);
