import { expect, ifGiven, readFunction, readOptions, readSchema } from "../../tree/arguments.js";
import { validatorOf } from "../../builder/internals.js";
import type { HasNode } from "../../tree/node.js";
import type { Extension } from "../../engine/core/contract.js";
import { loadEmitted } from "../../engine/index.js";
import type { SchemaObject } from "../../engine/core/json.js";
import type { Node } from "../../engine/core/node.js";
import { convert, type Settings } from "./convert.js";
import { dialects, type Target } from "./dialects.js";
import { emitNodes } from "../document/document.js";
import type { Notes, Side } from "../document/emitter.js";
import { link } from "../document/link.js";
import type { Loss } from "./loss.js";
import { mergeSameNames } from "../document/same-names.js";
import { wrapReference } from "../rewrites/rewrite.js";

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
export function loadForExport(document: SchemaObject, notes: Notes): Node {
  const extensions = new Map<object, Extension>();
  for (const [schema, { embedded }] of notes) {
    if (embedded) extensions.set(schema, { embedded: embedded.validator });
  }
  return loadEmitted(document, extensions).root as Node;
}

/**
 * Writes a schema as JSON Schema that accepts exactly the same values. Throws
 * `UnrepresentableError` where the target cannot, unless `onLoss` is given.
 *
 * @example
 * ```ts
 * const Login = s.object({ user: s.string(), code: s.integer().optional() });
 * const document = s.toJsonSchema(Login, { target: "draft-07" });
 * ```
 */
export function toJsonSchema(schema: HasNode, options?: ExportOptions): SchemaObject {
  const node = readSchema("toJsonSchema", schema);
  const settings = readExportOptions("toJsonSchema", options);
  const { metaSchema, id, layout, refStandsAlone } = settings.dialect;
  // Loading finds the mistakes that only show in the whole document.
  const loaded = validatorOf(schema).root;
  const { roots, defs, notes } = emitNodes([node], settings.io);
  const start = loadForExport(link(roots[0]!, mergeSameNames(defs, notes)), notes);
  const { root, definitions } = convert(start, notes, layout, settings);

  const written = loaded.schema as SchemaObject;
  const uri = node.annotations.$id ?? written.$id ?? loaded.keyword("id");
  const document = {
    ...(metaSchema && { $schema: metaSchema }),
    ...(id && typeof uri === "string" && /^[^#]/.test(uri) && { [id]: uri.split("#")[0] }),
    ...(root as SchemaObject),
    ...(Object.keys(definitions).length > 0 &&
      layout.path.reduceRight<object>((value, key) => ({ [key]: value }), definitions)),
  };
  return JSON.parse(JSON.stringify(refStandsAlone ? wrapReference(document) : document));
}

export const standardJsonSchema = (
  schema: HasNode,
  io: Side,
  options: { readonly target: string; readonly libraryOptions?: SchemaObject | undefined },
): SchemaObject =>
  toJsonSchema(schema, {
    target: options?.target,
    io,
    onLoss: options?.libraryOptions?.onLoss,
  } as ExportOptions);
