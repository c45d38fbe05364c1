import { loadEmitted } from "../../engine/index.js";
import type { Extension, SchemaObject, Subschema } from "../../engine/index.js";
import { expect, ifGiven, readFunction, readOptions } from "../../tree/index.js";
import type { Emission } from "../document/document.js";
import type { Notes, Side } from "../document/emitter.js";
import { link } from "../document/link.js";
import { mergeSameNames } from "../document/same-names.js";
import { wrapReference } from "../rewrites/rewrite.js";
import { convert, type Settings } from "./convert.js";
import { dialects, type Target } from "./dialects.js";
import type { Loss } from "./loss.js";

export interface ExportOptions {
  /** `draft-2020-12` unless set. */
  readonly target?: Target | undefined;
  /** `input`, the default, describes what the schema accepts; `output`, what `parse` returns. */
  readonly io?: Side | undefined;
  /** Is told of each thing that the target cannot say. The result is then looser, never stricter. */
  readonly onLoss?: ((loss: Loss) => void) | undefined;
}

/** The first of `targets` is the default. */
export function readExportOptions(
  call: string,
  options: unknown,
  targets: readonly string[] = Object.keys(dialects()),
): Settings & { readonly io: Side } {
  const given = readOptions(call, options, ["target", "io", "onLoss"]);
  const { target = targets[0], io = "input" } = given;
  expect(targets.includes(target as string), call, `a target of ${targets.join(", ")}`, target);
  expect(io === "input" || io === "output", call, 'io to be "input" or "output"', io);
  const onLoss = ifGiven("onLoss", given.onLoss, readFunction);
  return { target: target as Target, dialect: dialects()[target as Target], io, onLoss };
}

/** Loading resolves the references of raw keywords, and joins embedded documents to the graph. */
export function loadForExport(document: SchemaObject, notes: Notes): Subschema {
  const extensions = new Map<object, Extension>();
  for (const [schema, { embedded }] of notes) {
    if (embedded) extensions.set(schema, { embedded: embedded.validator });
  }
  return loadEmitted(document, extensions).root;
}

/** `uri` names the document. The result shares nothing with the schema. */
export function writeDocument(
  { roots, defs, notes }: Emission,
  uri: unknown,
  settings: Settings,
): SchemaObject {
  const { metaSchema, id, layout, refStandsAlone } = settings.dialect;
  const start = loadForExport(link(roots[0]!, mergeSameNames(defs, notes)), notes);
  const { root, definitions } = convert(start, notes, layout, settings);

  const document = {
    ...(metaSchema && { $schema: metaSchema }),
    ...(id && typeof uri === "string" && /^[^#]/.test(uri) && { [id]: uri.split("#")[0] }),
    ...(root as SchemaObject),
    ...(Object.keys(definitions).length > 0 &&
      layout.path.reduceRight<object>((value, key) => ({ [key]: value }), definitions)),
  };
  return JSON.parse(JSON.stringify(refStandsAlone ? wrapReference(document) : document));
}
