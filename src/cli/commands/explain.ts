import { basename } from "node:path";
import { type Command, Option } from "commander";
import picocolors from "picocolors";
import { explain } from "../../tools/explain/sections.js";
import { asMarkdown } from "../explain/markdown.js";
import { asText } from "../explain/text.js";
import { onFile } from "../io/errors.js";
import { writeResult } from "../io/output.js";
import { colorsFor } from "../io/terminal.js";
import { displayName } from "../read/file.js";
import { inputsOf, loadDistinctSchemas } from "../schemas/load.js";
import { withSchemaArgument, type SchemaOptions } from "../schemas/options.js";
import { warnIfLax } from "../schemas/warnings.js";

interface ExplainOptions extends SchemaOptions {
  readonly format?: "text" | "markdown";
  readonly markdown?: boolean;
  readonly out?: string;
}

const DEFAULT_WIDTH = 100;

async function run(file: string, options: ExplainOptions): Promise<void> {
  const { out } = options;
  const distinct = await loadDistinctSchemas(file, options);
  const schemas = distinct.map(({ schema, name }) => ({
    name: name ?? basename(displayName(file)),
    sections: onFile(file, () => explain(schema)),
  }));
  for (const one of distinct) warnIfLax(file, one);
  const format =
    options.format ?? (options.markdown || /\.md$/i.test(out ?? "") ? "markdown" : "text");
  const layout =
    out === undefined
      ? { colors: colorsFor(process.stdout), width: process.stdout.columns || DEFAULT_WIDTH }
      : { colors: picocolors.createColors(false), width: DEFAULT_WIDTH };
  await writeResult(
    format === "markdown" ? asMarkdown(schemas) : asText(schemas, layout),
    out,
    inputsOf(file, distinct),
  );
}

export function define(command: Command): void {
  withSchemaArgument(command)
    .addOption(
      new Option("--format <name>", "text, unless --out ends in .md").choices(["text", "markdown"]),
    )
    .addOption(new Option("--markdown", "short for --format markdown").conflicts("format"))
    .option("--out <path>", "write to this file instead of standard output")
    .action(run);
}
