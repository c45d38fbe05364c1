import { stat } from "node:fs/promises";
import { basename } from "node:path";
import type { Command } from "commander";
import { validatorOf } from "../../builder/index.js";
import { SchemaError } from "../../engine/index.js";
import { withoutLegacyKeywords } from "../../tools/import/read/legacy.js";
import { remarksOn } from "../import/remarks.js";
import { CliError, formatPlace, onFile } from "../io/errors.js";
import { isStandardOutput, writeResult } from "../io/output.js";
import { loadPeer } from "../io/peers.js";
import { printWarning } from "../io/terminal.js";
import { atItsPlace } from "../schemas/document.js";
import { isModule, type LoadedSchema } from "../schemas/load.js";
import { withDocumentOptions, withExportOption, type SchemaOptions } from "../schemas/options.js";
import { loadFromDocument } from "../schemas/parts.js";
import { warnIfNoSchema } from "../schemas/warnings.js";

interface ImportOptions extends SchemaOptions {
  readonly out?: string;
  readonly force?: boolean;
}

async function importFile(file: string, options: ImportOptions): Promise<void> {
  const { out, force } = options;
  if (isModule(file))
    throw new CliError("expected a JSON or YAML document, not a module", { file });
  const existing = isStandardOutput(out) ? undefined : await stat(out).catch(() => undefined);
  if (existing?.isFile() && !force)
    throw new CliError("already exists; pass --force to overwrite it", { file: out! });

  const all = await loadFromDocument(file, options, { translate: withoutLegacyKeywords });
  const [{ document: input, selection, schema }] = all as [Required<LoadedSchema>];
  const { importDocument, importParts } = await loadPeer(
    "ts-morph",
    () => import("../../tools/import/index.js"),
  );
  const name = basename(file).replace(/(?:[.-]schema)?\.\w+$/i, "");
  const imported = onFile(file, () => {
    try {
      if (selection) return importParts(selection.parts);
      if (options.direction) return importParts(new Map([[name, validatorOf(schema).root]]));
      return importDocument(input.value, { ...input.options, baseUri: input.baseUri, name });
    } catch (error) {
      throw error instanceof SchemaError && error.pointer ? atItsPlace(error, input.place) : error;
    }
  });
  await writeResult(imported.source, out, input.files);
  for (const remark of remarksOn(imported, (...at) => formatPlace(input.place(...at))))
    printWarning(remark);
  warnIfNoSchema(file, all[0]!);
}

export function define(command: Command): void {
  withDocumentOptions(
    withExportOption(
      command.argument(
        "<document>",
        "a JSON Schema document or an OpenAPI description, in JSON or YAML",
      ),
    ),
  )
    .option("--out <file>", "write to this file instead of standard output")
    .option("--force", "overwrite --out if it exists")
    .action(importFile);
}
