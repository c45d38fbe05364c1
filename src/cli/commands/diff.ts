import { type Command, Option } from "commander";
import picocolors from "picocolors";
import { asMarkdown, asText } from "../diff/formats.js";
import { loadPairs } from "../diff/pairs.js";
import { reportOn, type Policy } from "../diff/report.js";
import { isStandardOutput, writeResult } from "../io/output.js";
import { colorsFor, printableJson } from "../io/terminal.js";
import { withDocumentOptions, withExportOption, type SchemaOptions } from "../schemas/options.js";

interface DiffCommandOptions extends Policy, Omit<SchemaOptions, "direction"> {
  readonly side?: SchemaOptions["direction"];
  readonly format?: "text" | "markdown" | "json";
  readonly markdown?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

function formatOf({ format, json, markdown, out = "" }: DiffCommandOptions): string {
  return format ?? (json ? "json" : markdown || /\.md$/i.test(out) ? "markdown" : "text");
}

async function run(older: string, newer: string, options: DiffCommandOptions): Promise<void> {
  const { out, side } = options;
  const { pairs, inputs } = await loadPairs([older, newer], { ...options, direction: side });
  const report = reportOn(pairs, options);
  // A component that could not be loaded has set a status that wins over this one.
  if (!report.passes) process.exitCode ||= 1;
  const format = formatOf(options);
  const colors = isStandardOutput(out) ? colorsFor(process.stdout) : picocolors.createColors(false);
  const text =
    format === "json"
      ? `${printableJson(report, 2)}\n`
      : format === "markdown"
        ? asMarkdown(report)
        : asText(report, colors);
  await writeResult(text, out, inputs);
}

export function define(command: Command): void {
  command
    .argument(
      "<old>",
      "a module, a JSON Schema document or an OpenAPI description; - for standard input",
    )
    .argument("<new>", "its next version, in any of those forms")
    .addOption(
      new Option(
        "--direction <name>",
        "input fails on narrowing, output on widening, both on either",
      )
        .choices(["input", "output", "both"])
        .default("input"),
    )
    .addOption(
      new Option(
        "--io <side>",
        "compare what builders accept, or what they return; by default as the direction",
      ).choices(["input", "output"]),
    )
    .option("--strict", "also fail on changes that need an undeclared key")
    .option("--allow-unknown", "pass where a change is neither found nor ruled out");
  withDocumentOptions(withExportOption(command), "--side")
    .addOption(
      new Option("--format <name>", "text, unless --out ends in .md").choices([
        "text",
        "markdown",
        "json",
      ]),
    )
    .addOption(
      new Option("--markdown", "short for --format markdown").conflicts(["format", "json"]),
    )
    .addOption(new Option("--json", "short for --format json").conflicts("format"))
    .option("--out <path>", "write to this file instead of standard output")
    .action(run);
}
