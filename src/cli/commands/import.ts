import { stat } from "node:fs/promises";
import { basename } from "node:path";
import type { Command } from "commander";
import { validatorOf } from "../../builder/index.js";
import { SchemaError } from "../../engine/index.js";
import type { Imported } from "../../tools/import/index.js";
import { withoutLegacyKeywords } from "../../tools/import/read/legacy.js";
import { CliError, formatPlace, onFile } from "../io/errors.js";
import { isStandardOutput, writeResult } from "../io/output.js";
import { loadPeer } from "../io/peers.js";
import { count, printWarning } from "../io/terminal.js";
import { atItsPlace, type SchemaDocument } from "../schemas/document.js";
import { isModule, type LoadedSchema } from "../schemas/load.js";
import { withDocumentOptions, withExportOption, type SchemaOptions } from "../schemas/options.js";
import { loadFromDocument } from "../schemas/parts.js";
import { warnIfNoSchema } from "../schemas/warnings.js";

interface ImportOptions extends SchemaOptions {
  readonly out?: string;
  readonly force?: boolean;
}

const MAX_PLACES = 5;

function report({ calls, legacyKeywords, ignored }: Imported, { place }: SchemaDocument): void {
  if (legacyKeywords.length > 0) {
    printWarning(
      `translated old Ajv's ${legacyKeywords.join(", ")}, which standard validators ignore`,
    );
  }
  for (const { keyword, pointer, documentUri } of ignored.slice(0, MAX_PLACES)) {
    const at = formatPlace(place(`${pointer}/${keyword}`, documentUri));
    printWarning(`${at}: left out "${keyword}", which the document's draft ignores there`);
  }
  if (ignored.length > MAX_PLACES) {
    printWarning(
      `left out ${count(ignored.length - MAX_PLACES, "more ignored keyword")}; proviso lint lists them`,
    );
  }
  if (calls.has("compare")) {
    printWarning(
      `translated Ajv's $data into compare, which JSON Schema cannot state; to export the schema, give each the option { export: "describe" }`,
    );
  }
  for (const method of ["raw", "fromJsonSchema"]) {
    const times = calls.get(method);
    if (!times) continue;
    const call = method === "raw" ? ".raw(...)" : "s.fromJsonSchema(...)";
    printWarning(
      `${count(times, "part")} had no builder and stayed as ${call}: enforced, but not typed`,
    );
  }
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
  report(imported, input);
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
