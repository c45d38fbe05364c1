// Rules as variants: an `anyOf` of plain objects, which code generators and models can keep.
import { link, loadForExport, mergeSameNames } from "../../emit/index.js";
import type { Dialect, Emission, Notes, Settings } from "../../emit/index.js";
import { reachable, type SchemaObject, type Subschema } from "../../engine/index.js";
import { assemble } from "./assemble.js";
import { lossesOf, placeFinder, reporter, type Place } from "./losses.js";
import type { VariantSettings } from "./options.js";
import type { Describe } from "./slot.js";
import { sourceOf } from "./source.js";
import { Writer } from "./writer.js";

export interface Request extends VariantSettings, Pick<Settings, "target" | "onLoss"> {
  /** The one that the result will be converted to, if any. `target` only names it in losses. */
  readonly dialect?: Dialect;
  /** With it, each loss is also stated in a `description`. */
  readonly describe?: Describe;
}

export interface Variants {
  /**
   * In 2020-12, without `$schema`. Of the keywords that apply in place it has only `anyOf` and `$ref`,
   * each with no constraint beside it. References lead to `#` or into `$defs`.
   */
  readonly document: SchemaObject;
  /** Where the user's schema has what stands at a pointer into the document, for a later loss. */
  readonly placeOf: (pointer: string) => Place;
}

/** `components` are the names of an OpenAPI description's, if that is what `start` holds. */
export function loadedAsVariants(
  start: Subschema,
  notes: Notes,
  request: Request,
  components?: readonly string[],
): Variants {
  const source = sourceOf(start, notes, request, !!components);
  const { root } = source.validator;
  const writer = new Writer(source.validator, request);
  // A definition that is merged into all its users, as a named rule is, has no further use.
  const used = new Set(reachable(root).map((at) => at.child("$ref")));
  const definitions = [...root.named("$defs")];
  const kept = definitions.filter(([name, at]) => !used.has(at) || components?.includes(name));
  const assembled = assemble(
    writer.finish(root),
    kept.map(([, definition]) => writer.finish(definition)),
    definitions.map(([name]) => name),
  );
  lossesOf(source, assembled, request.target).forEach(reporter(request.onLoss));
  return { document: assembled.document, placeOf: placeFinder(source, assembled) };
}

/**
 * Any schema as plain objects and `anyOf`, with `allOf` merged: what an export for a new consumer
 * starts from. It takes what `emitSchemas([node], io)` gives, and shares nothing with that.
 */
export const asVariants = ({ roots, defs, notes }: Emission, request: Request): Variants =>
  loadedAsVariants(
    loadForExport(link(roots[0]!, mergeSameNames(defs, notes)), notes),
    notes,
    request,
  );
