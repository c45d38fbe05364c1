// Rules as variants: an `anyOf` of plain objects, which code generators and models can keep.
import {
  dialects,
  link,
  loadForExport,
  mergeSameNames,
  UnrepresentableError,
} from "../../emit/index.js";
import { writeDocument } from "../../emit/index.js";
import type { Emission, Loss, Notes, Settings } from "../../emit/index.js";
import {
  isReference,
  loadEmitted,
  reachable,
  type SchemaObject,
  type Subschema,
} from "../../engine/index.js";
import { assemble } from "./assemble.js";
import type { VariantSettings } from "./options.js";
import { sourceOf } from "./source.js";
import { Writer } from "./writer.js";

export { splitOptions, type ExportOptions, type VariantSettings } from "./options.js";

export interface Variants {
  /** In 2020-12, without `$schema`. References lead to `#` or into `$defs`. */
  readonly document: SchemaObject;
  /** Where the user's schema has what a schema object of the document was written from. */
  placeOf(pointer: string): Pick<Loss, "pointer" | "documentUri">;
  /** Settings for converting the document further, whose losses name the user's places. */
  readonly onward: Settings;
}

/** Of the keywords that apply in place, the result has only `anyOf` and `$ref`, each with no constraint beside it. */
export function loadedAsVariants(
  start: Subschema,
  notes: Notes,
  settings: Settings,
  variants: VariantSettings,
  /** The names of an OpenAPI description's components, if that is what `start` holds. */
  components?: readonly string[],
): Variants {
  const { target, dialect, onLoss } = settings;
  const source = sourceOf(start, notes, settings, !!components);
  const { root } = source.validator;
  const writer = new Writer(source.validator, variants);
  // A definition that is merged into all its users, as a named rule is, has no further use.
  const used = new Set(
    reachable(root).flatMap((at) =>
      at.keywords.filter(isReference).flatMap((name) => at.children(name)),
    ),
  );
  const definitions = [...root.named("$defs")];
  const kept = definitions.filter(([name, at]) => !used.has(at) || components?.includes(name));
  const { document, origins, shortfalls } = assemble(
    writer.finish(root),
    kept.map(([, definition]) => writer.finish(definition)),
    definitions.map(([name]) => name),
  );

  const originOf = (at: Subschema | undefined): Subschema =>
    at ? (source.origins.get(at.schema) ?? originOf(at.parent)) : start;
  const reported = new Set<string>();
  function report(loss: Loss): void {
    if (!onLoss) throw new UnrepresentableError(loss);
    if (reported.size < reported.add(loss.message).size) onLoss(loss);
  }
  for (const { at, keyword, what } of shortfalls) {
    const { pointer, documentUri } = originOf(at);
    const message = `Cannot export ${what} to ${target} with rules as variants (at ${documentUri}#${pointer})`;
    report({ keyword, pointer, documentUri, message });
  }

  let byPointer: Map<string, Subschema> | undefined;
  function placeOf(given: string): Pick<Loss, "pointer" | "documentUri"> {
    byPointer ??= new Map(
      reachable(loadEmitted(document, new Map()).root).map((at) => [at.pointer, at]),
    );
    let at = byPointer.get(given);
    while (at && !origins.has(at.schema)) at = at.parent;
    const { pointer, documentUri } = originOf(origins.get(at?.schema));
    return { pointer, documentUri };
  }
  function relocate(loss: Loss): void {
    const place = placeOf(loss.pointer);
    const lead = loss.message.slice(0, -`#${loss.pointer})`.length);
    report({ ...loss, ...place, message: `${lead}${place.documentUri}#${place.pointer})` });
  }
  const rewrites = { ...(dialect.refStandsAlone && { $ref: referenceApart }), ...dialect.rewrites };
  return {
    document,
    placeOf,
    onward: { target, dialect: { ...dialect, rewrites }, onLoss: relocate },
  };
}

/** For dialects that ignore what stands beside `$ref`, and would otherwise get an `allOf`. */
function referenceApart<Schema extends SchemaObject>(schema: Schema): SchemaObject {
  const { $ref, ...annotations } = schema;
  return Object.keys(annotations).length > 0 ? { ...annotations, anyOf: [{ $ref }] } : schema;
}

/**
 * Any schema as plain objects and `anyOf`, with `allOf` merged. `settings.target` only names the
 * consumer in losses. This is what an export for a new consumer starts from.
 */
export function asVariants(
  { roots, defs, notes }: Emission,
  settings: Pick<Settings, "target" | "onLoss"> & Partial<Settings>,
  variants: VariantSettings,
): Variants {
  const start = loadForExport(link(roots[0]!, mergeSameNames(defs, notes)), notes);
  return loadedAsVariants(
    start,
    notes,
    { dialect: dialects()["draft-2020-12"], ...settings },
    variants,
  );
}

/** Takes the place of `writeDocument`. */
export const variantsWriter =
  (variants: VariantSettings): typeof writeDocument =>
  (emission, uri, settings) => {
    const { document, onward } = asVariants(emission, settings, variants);
    if (document.$ref && settings.dialect.refStandsAlone) {
      document.anyOf = [{ $ref: document.$ref }];
      delete document.$ref;
    }
    return writeDocument({ roots: [document], defs: [], notes: new Map() }, uri, onward);
  };
