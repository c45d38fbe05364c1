import { parse } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { validatorOf } from "../../builder/index.js";
import { CliError } from "../io/errors.js";
import { print } from "../io/output.js";
import { isTerminal } from "../io/terminal.js";
import { displayName } from "../read/file.js";
import { formats, type Format } from "../read/formats.js";
import { expandInputs } from "../read/inputs.js";
import { isModule, loadSchema } from "../schemas/load.js";
import { withSchemaArgument, type SchemaOptions } from "../schemas/options.js";
import { warnIfLax } from "../schemas/warnings.js";
import { checkFile } from "../validate/check-file.js";
import { JsonReport } from "../validate/json-report.js";
import { Progress } from "../validate/progress.js";
import type { FileResult } from "../validate/report.js";
import { TextReport } from "../validate/text-report.js";

interface ValidateOptions extends SchemaOptions {
  readonly json?: boolean;
  readonly format?: Format;
  readonly maxIssues: number;
  readonly excerpts: boolean;
}

function parseMaxIssues(text: string): number {
  if (text === "all") return Infinity;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1, or "all".');
}

async function validate(file: string, args: string[], options: ValidateOptions): Promise<void> {
  if (file === "-" && args.includes("-")) {
    throw new CliError("standard input can be the schema or the data, but not both");
  }
  const [only, ...others] = args;
  if (!isModule(file) && only && isModule(only) && others.length === 0 && !options.format) {
    throw new CliError(`the schema comes first: proviso validate ${only} ${file}`);
  }
  const loaded = await loadSchema(file, { ...options, near: only && parse(only).name });
  warnIfLax(file, loaded, "does the schema come first?");
  const { schema, document } = loaded;
  const { root } = validatorOf(schema);
  const report = options.json ? new JsonReport() : new TextReport(root, options);

  const inputs = await expandInputs(args, document?.files);
  // The lines of a JSON report are left open between writes, and erasing would cut into them.
  const progress =
    options.json && isTerminal(process.stdout) ? undefined : new Progress(inputs.length);
  const results: FileResult[] = [];
  for (const [index, input] of inputs.entries()) {
    const name = typeof input === "string" ? displayName(input) : "";
    const result = await checkFile(input, {
      schema,
      report,
      format: options.format,
      maxIssues: options.maxIssues,
      onProgress: (bytesRead, size) => progress?.update(index, name, bytesRead, size),
      beforePrinting: () => progress?.clear(),
    });
    results.push(result);
  }
  progress?.clear();
  await print(report.end(results));
}

export function define(command: Command): void {
  withSchemaArgument(command)
    .argument("<files...>", "files, folders or globs; - is standard input")
    .option("--json", "print the report as JSON")
    .addOption(
      new Option("--format <name>", "how to read the files, whatever their names").choices(formats),
    )
    .option("--max-issues <count>", 'the most to show for one file, or "all"', parseMaxIssues, 100)
    .option("--no-excerpts", "print one line for each issue, without the source")
    .action(validate);
}
