import type { Command } from "commander";
import { stemOf } from "../../tools/declarations/names.js";
import { CliError, inFile } from "../io/errors.js";
import { inputsOf, loadSchema } from "../schemas/load.js";
import { withSchemaArgument, type SchemaOptions } from "../schemas/options.js";
import { warnIfLax } from "../schemas/warnings.js";
import { compileModule, declareModule } from "./compiled-module.js";
import { withGeneratedFile, writeOrCheck, type GeneratedFileOptions } from "./generated-file.js";

interface CompileOptions extends SchemaOptions, GeneratedFileOptions {
  readonly name?: string;
  readonly declarations: boolean;
  readonly parse?: boolean;
}

/** Where TypeScript looks for the declarations of a module. */
function declarationsPath(out: string): string {
  if (!/\.m?js$/.test(out)) {
    throw new CliError("--out must end in .js or .mjs, as an ES module is written", { file: out });
  }
  return out.replace(/\.(m?)js$/, ".d.$1ts");
}

async function compile(file: string, options: CompileOptions): Promise<void> {
  const { out = "-" } = options;
  const beside = out === "-" ? undefined : declarationsPath(out);
  const loaded = await loadSchema(file, options);
  warnIfLax(file, loaded);
  const { schema, name } = loaded;

  // Both texts are made before either is written, so that a fault in the schema changes no file.
  const files = new Map<string, string>();
  try {
    files.set(out, compileModule(schema, options.parse));
    if (beside && options.declarations) {
      files.set(
        beside,
        await declareModule(schema, options.name ?? name ?? stemOf(file), options.parse),
      );
    }
  } catch (error) {
    throw inFile(file, error);
  }
  await writeOrCheck(files, inputsOf(file, [loaded]), options);
}

export function define(command: Command): void {
  withGeneratedFile(withSchemaArgument(command))
    .option(
      "--parse",
      "also export validate, parse and a Standard Schema, which need proviso/runtime",
    )
    .option("--name <name>", "the name of the declared type (default: the export's or the file's)")
    .option("--no-declarations", "write no declaration file beside --out")
    .action(compile);
}
