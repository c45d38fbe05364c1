import { basename } from "node:path";
import { type Command, Option } from "commander";
import picocolors from "picocolors";
import { explain } from "../../tools/explain/sections.js";
import { asMarkdown } from "../explain/markdown.js";
import { asText } from "../explain/text.js";
import type { Explained } from "../explain/wording.js";
import { inFile } from "../io/errors.js";
import { writeResult } from "../io/output.js";
import { colorsFor } from "../io/terminal.js";
import { displayName } from "../read/file.js";
import { inputsOf, loadSchemas } from "../schemas/load.js";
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
  const loaded = await loadSchemas(file, options);
  // A schema that is also the default export is told once, under its name.
  const distinct = loaded.filter(
    (one) =>
      one.name !== undefined ||
      !loaded.some((other) => other !== one && other.schema === one.schema),
  );
  let schemas: Explained[];
  try {
    schemas = distinct.map(({ schema, name }) => ({
      name: name ?? basename(displayName(file)),
      sections: explain(schema),
    }));
  } catch (error) {
    throw inFile(file, error);
  }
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
    inputsOf(file, loaded),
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
