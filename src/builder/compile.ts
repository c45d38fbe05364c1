import { emitDocument, type Notes } from "../emit/document/document.js";
import type { Extension, Validator } from "../engine/core/contract.js";
import { loadEmitted } from "../engine/index.js";
import { isObject } from "../engine/core/json.js";
import { refuse } from "../tree/arguments.js";
import { fillerOf } from "./fill.js";
import { isBare, type Definition, type Refinement, type SchemaNode } from "../tree/node.js";

/** A definition as the engine runs it, with what its document cannot hold. */
export interface Compiled {
  readonly validator: Validator;
  readonly notes: Notes;
}

const compiled = new WeakMap<Definition, Compiled>();

export const useOf = (definition: Definition): SchemaNode => ({
  definition,
  presence: "required",
  annotations: {},
});

function runRefinement({ test }: Refinement, value: unknown): boolean {
  const result = test(value);
  if (isObject(result) && typeof result.then === "function") {
    // The error below is the report; the promise's own rejection must not end the process.
    result.then(undefined, () => undefined);
    refuse("refine", "the function returned a promise, but must be synchronous");
  }
  return Boolean(result);
}

/** Emits the document of a schema and loads it into the engine. */
export function compileNode(node: SchemaNode): Compiled {
  const { document, notes } = emitDocument(node, "input");
  const extensions = new Map<object, Extension>();
  for (const [schema, { format, refined, embedded }] of notes) {
    if (!format && !refined && !embedded) continue;
    extensions.set(schema, {
      format,
      embedded: embedded?.validator,
      refinements: refined?.refinements.map(
        (refinement) => (value) => runRefinement(refinement, fillerOf(refined)(value)),
      ),
    });
  }
  const { definition } = node;
  const isWholeDocument =
    definition.kind === "document" && isBare(definition) && !node.annotations.writeOnly;
  const validator = isWholeDocument ? definition.validator : loadEmitted(document, extensions);
  return { validator, notes };
}

export function accepts(definition: Definition, value: unknown): boolean {
  let found = compiled.get(definition);
  if (!found) compiled.set(definition, (found = compileNode(useOf(definition))));
  return found.validator.test(value);
}
