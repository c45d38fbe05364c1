import { type Command, Option } from "commander";
import { toJsonSchema } from "../../index.js";
import { CliError } from "../errors.js";
import { isUpToDate, print, writeResult } from "../output.js";
import { loadSchema } from "../schemas/load.js";
import { type SchemaOptions, targets, withSchemaArgument } from "../schemas/options.js";
import { printable, printableJson } from "../terminal.js";

interface EmitOptions extends SchemaOptions {
  readonly target: (typeof targets)[number];
  readonly out?: string;
  readonly check?: boolean;
}

async function emit(file: string, options: EmitOptions): Promise<void> {
  const { target, out, check } = options;
  if (check && out === undefined) throw new CliError("--check needs --out, the file to compare");
  const { schema } = await loadSchema(file, options);
  const text = `${printableJson(toJsonSchema(schema, { target }), 2)}\n`;
  if (!check || out === undefined) return writeResult(text, out, file);
  if (await isUpToDate(out, text)) return;
  process.exitCode = 1;
  await print(`${printable(out)} is missing or stale; run this again without --check\n`);
}

export function define(command: Command): void {
  withSchemaArgument(command)
    .addOption(
      new Option("--target <name>", "the dialect to write").choices(targets).default(targets[0]),
    )
    .option("--out <path>", "write to this file instead of standard output")
    .option("--check", "write nothing, and fail if --out is stale")
    .action(emit);
}
