import { basename } from "node:path";
import { type Command, Option } from "commander";
import { loadDocument } from "../../engine/index.js";
import { toJsonSchema } from "../../index.js";
import { inventVectors } from "../../tools/vectors/index.js";
import { onFile } from "../io/errors.js";
import { printableJson } from "../io/terminal.js";
import { inputsOf, loadDistinctSchemas, type LoadedSchema } from "../schemas/load.js";
import { targets, withSchemaArgument, type SchemaOptions } from "../schemas/options.js";
import { warnIfLax } from "../schemas/warnings.js";
import { printSomeWarnings, withGeneratedFile, writeOrCheck } from "./generated-file.js";
import type { GeneratedFileOptions } from "./generated-file.js";

interface VectorsOptions extends SchemaOptions, GeneratedFileOptions {
  readonly target?: (typeof targets)[number];
  readonly formats?: boolean;
}

/** One entry of a file in the official test suite. */
function groupOf(
  { schema, name, document, selection }: LoadedSchema,
  file: string,
  options: VectorsOptions,
): object {
  const { target, formats, assertFormats, defaultDialect } = options;
  const losses: string[] = [];
  const standsAlone =
    document?.files.length === 1 && !selection && !options.direction && !target && !defaultDialect;
  const written = standsAlone
    ? document.value
    : toJsonSchema(schema, { target, onLoss: ({ message }) => losses.push(message) });
  const exported = loadDocument(written, {
    defaultDialect: target,
    assertFormats: formats ?? assertFormats,
  });
  const { tests, gaps } = inventVectors(schema, exported);
  const warnings = [...losses, ...gaps];
  printSomeWarnings(warnings.map((warning) => (name ? `${name}: ${warning}` : warning)));
  return {
    description: name ?? basename(file),
    ...(warnings.length > 0 && { comment: warnings.join("\n") }),
    schema: written,
    tests,
  };
}

async function vectors(file: string, options: VectorsOptions): Promise<void> {
  const all = await loadDistinctSchemas(file, options);
  for (const one of all) warnIfLax(file, one);
  const groups = onFile(file, () => all.map((loaded) => groupOf(loaded, file, options)));
  const text = `${printableJson(groups, 2)}\n`;
  await writeOrCheck(new Map([[options.out ?? "-", text]]), inputsOf(file, all), options);
}

export function define(command: Command): void {
  withGeneratedFile(withSchemaArgument(command))
    .addOption(
      new Option(
        "--target <name>",
        "the dialect of the schema in the tests (default: draft-2020-12, or a document's own)",
      ).choices(targets),
    )
    .option("--formats", "add tests that only a validator which asserts formats can pass")
    .action(vectors);
}
