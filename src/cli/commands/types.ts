import { type Command, Option } from "commander";
import type { Side } from "../../emit/index.js";
import { isObject } from "../../engine/index.js";
import { stemOf } from "../../tools/declarations/names.js";
import { CliError, inFile } from "../io/errors.js";
import { loadPeer } from "../io/peers.js";
import { printableCode } from "../io/terminal.js";
import { inputsOf, loadDistinctSchemas, type LoadedSchema } from "../schemas/load.js";
import { withSchemaArgument, type SchemaOptions } from "../schemas/options.js";
import { warnIfLax } from "../schemas/warnings.js";
import { warnOfWideTypes, withGeneratedFile, writeOrCheck } from "./generated-file.js";
import type { GeneratedFileOptions } from "./generated-file.js";

interface TypesOptions extends SchemaOptions, GeneratedFileOptions {
  readonly io: Side;
  readonly name?: string;
  readonly indexSignatures?: boolean;
}

/** A longer title is a sentence, not a name. */
const MAX_TITLE_LENGTH = 40;

function nameOf({ name, document }: LoadedSchema, file: string): string {
  const title = isObject(document?.value) ? document.value.title : undefined;
  const isName = typeof title === "string" && title && title.length <= MAX_TITLE_LENGTH;
  return name ?? (isName ? title : stemOf(file));
}

async function types(file: string, options: TypesOptions): Promise<void> {
  const { writeDeclarations } = await loadPeer(
    "json-schema-to-typescript",
    () => import("../../tools/declarations/index.js"),
  );
  const all = await loadDistinctSchemas(file, options);
  if (options.name !== undefined && all.length > 1) {
    throw new CliError("exports several schemas; --name needs --export to choose one", { file });
  }
  for (const one of all) warnIfLax(file, one);
  const schemas = all.map((loaded) => ({
    schema: loaded.schema,
    name: options.name ?? nameOf(loaded, file),
    isFallback: !loaded.document && (options.name ?? loaded.name) === undefined,
  }));
  const { text, leftWide } = await writeDeclarations(schemas, options).catch((error) => {
    throw inFile(file, error);
  });
  warnOfWideTypes(leftWide);
  await writeOrCheck(
    new Map([[options.out ?? "-", printableCode(text)]]),
    inputsOf(file, all),
    options,
  );
}

export function define(command: Command): void {
  withGeneratedFile(withSchemaArgument(command))
    .addOption(
      new Option("--io <side>", "declare what parse returns, or what it accepts")
        .choices(["output", "input"])
        .default("output"),
    )
    .option(
      "--name <name>",
      "the name of the type (default: the export's, the title or the file's)",
    )
    .option("--index-signatures", "let an open object's type take keys that it does not declare")
    .action(types);
}
