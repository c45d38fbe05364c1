// One of the two schemas, loaded for the side that is compared.
import { compiledOf, compileForIssues, emitSchemas, picked } from "../../builder/index.js";
import { refinersOf, synchronous, accepts, type Compiled } from "../../builder/index.js";
import { link, type Side } from "../../emit/index.js";
import { loadEmitted, type Extension, type Json, type Refiner } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { findIssues, recogniserOf, type Issue } from "../../issues/index.js";
import { nodeOf, type Definition, type HasNode, type SchemaNode } from "../../tree/index.js";

export interface Version extends Compiled {
  readonly root: Subschema;
  /** The document in which the issues have their places. */
  readonly explained: Compiled;
  issuesOf(value: Json): Issue[];
}

/** A result is parsed already, so a function gets it as it is. */
const refinersOfResult = (of: Definition): Refiner[] =>
  refinersOf(of, accepts).map((refiner, index) => {
    const refinement = of.refinements[index]!;
    if (refinement.code === "compare") return refiner;
    const { test, keys, needs = [] } = refinement;
    return (value) =>
      !needs.every((key) => Object.hasOwn(value as object, key)) ||
      synchronous(test(keys ? picked(value, keys) : value));
  });

/** Rejects nothing, as in the export, but keeps the results of two transforms from counting as one. */
const mayBeReturned: Refiner = () => true;

function compileResult(node: SchemaNode): Compiled {
  const { roots, defs, notes } = emitSchemas([node], "output");
  const extensions = new Map<object, Extension>();
  for (const [schema, { format, refined, embedded, transformed }] of notes) {
    const refinements = [
      ...(refined ? refinersOfResult(refined) : []),
      ...(transformed ? [mayBeReturned] : []),
    ];
    extensions.set(schema, { format, embedded: embedded?.validator, refinements });
  }
  return { validator: loadEmitted(link(roots[0]!, defs), extensions), notes };
}

export function versionOf(schema: HasNode, side: Side): Version {
  const node = nodeOf(schema);
  const { definition } = node;
  const input = compiledOf(schema);
  const isDocument = definition.kind === "document";
  const compiled = side === "input" || isDocument ? input : compileResult(node);
  const explained = compiled === input ? compileForIssues(node, input) : compiled;
  const recogniser = isDocument ? recogniserOf(definition) : undefined;
  const scope = { notes: explained.notes, recogniser, root: node };
  return {
    ...compiled,
    root: compiled.validator.root,
    explained,
    issuesOf: (value) => findIssues(explained.validator, scope, value, undefined, undefined),
  };
}
