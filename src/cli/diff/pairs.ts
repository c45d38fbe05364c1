// Loads both files, and says which schema of one is to be compared with which of the other.
import type { Schema } from "../../index.js";
import { CliError } from "../io/errors.js";
import { displayName } from "../read/file.js";
import { inputsOf, isModule, loadSchemas, type LoadedSchema } from "../schemas/load.js";
import type { SchemaOptions } from "../schemas/options.js";
import { loadFromDocument } from "../schemas/parts.js";
import { warnIfNoSchema } from "../schemas/warnings.js";

/** An export that was added or removed lacks one side. */
export interface Pair {
  readonly name: string | undefined;
  readonly older: Schema | undefined;
  readonly newer: Schema | undefined;
}

interface Offer {
  readonly file: string;
  readonly loaded: readonly LoadedSchema[];
  /** The schema of a plain document, or the one that a pointer names. */
  readonly lone: Schema | undefined;
  readonly exports: ReadonlyMap<string, Schema>;
}

async function offerOf(file: string, options: SchemaOptions, hasDocument: boolean): Promise<Offer> {
  const loaded = isModule(file)
    ? await loadSchemas(file, hasDocument ? {} : { ...options, export: undefined })
    : await loadFromDocument(file, options, { sharesOptions: true });
  const first = loaded[0]!;
  const isLone = !!first.document && !first.selection?.areComponents;
  if (isLone && !first.selection) warnIfNoSchema(file, first);
  const wanted = options.export?.split(",");
  const exports = loaded
    .filter(({ name, selection }) => !isLone && (name !== undefined || !selection))
    .map(({ name = "default", schema }) => [name, schema] as const)
    .filter(([name]) => wanted?.includes(name) ?? true);
  const lone = isLone ? first.schema : undefined;
  return { file: displayName(file), loaded, lone, exports: new Map(exports) };
}

/** What stands against a lone schema. */
function onlyOf({ file, lone, exports }: Offer): Schema {
  const distinct = [...new Set(exports.values())];
  const only = lone ?? (distinct.length === 1 ? distinct[0] : exports.get("default"));
  if (only) return only;
  const names = [...exports.keys()].join(", ");
  throw new CliError(`has several schemas (${names}); choose one with --export`, { file });
}

function pairsOf(before: Offer, after: Offer): Pair[] {
  if (before.lone ?? after.lone)
    return [{ name: undefined, older: onlyOf(before), newer: onlyOf(after) }];
  // A component that does not load was reported as an error, and is not thereby removed.
  const leftOut = [before, after].flatMap(({ loaded }) => loaded[0]?.selection?.leftOut ?? []);
  const pairs = [...new Set([...before.exports.keys(), ...after.exports.keys()])]
    .filter((name) => !leftOut.includes(name))
    .map((name) => ({ name, older: before.exports.get(name), newer: after.exports.get(name) }));
  return pairs.filter(
    ({ name, older, newer }) =>
      name !== "default" ||
      !pairs.some((other) => other.name !== name && other.older === older && other.newer === newer),
  );
}

export async function loadPairs(
  files: readonly [older: string, newer: string],
  options: SchemaOptions,
): Promise<{ pairs: Pair[]; inputs: string[] }> {
  if (files.every((file) => /^-(?:#|$)/.test(file)))
    throw new CliError("standard input can be only one of the two schemas");
  const hasDocument = !files.every(isModule);
  if (!hasDocument && options.direction)
    throw new CliError("--side applies to documents; for modules there is --io");
  const before = await offerOf(files[0], options, hasDocument);
  const after = await offerOf(files[1], options, hasDocument);
  for (const name of options.export?.split(",") ?? []) {
    if (before.exports.has(name) || after.exports.has(name)) continue;
    throw new CliError(`neither ${before.file} nor ${after.file} has a schema named "${name}"`);
  }
  const inputs = [before, after].flatMap(({ file, loaded }) => inputsOf(file, loaded));
  return { pairs: pairsOf(before, after), inputs };
}
