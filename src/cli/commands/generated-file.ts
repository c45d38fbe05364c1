// The options and the ending of a command whose results are files that users commit.
import type { Command } from "commander";
import { CliError } from "../io/errors.js";
import { isStandardOutput, isUpToDate, print, writeAtomically } from "../io/output.js";
import { printable, printWarning } from "../io/terminal.js";

export interface GeneratedFileOptions {
  readonly out?: string;
  readonly check?: boolean;
}

const MAX_WARNINGS = 10;

export const withGeneratedFile = (command: Command): Command =>
  command
    .option("--out <file>", "write to this file instead of standard output")
    .option("--check", "write nothing, and fail if --out is stale");

export function printSomeWarnings(warnings: readonly string[]): void {
  for (const warning of warnings.slice(0, MAX_WARNINGS)) printWarning(warning);
  if (warnings.length > MAX_WARNINGS) printWarning(`and ${warnings.length - MAX_WARNINGS} more`);
}

export const warnOfWideTypes = (places: readonly string[]): void =>
  printSomeWarnings(
    places.map((at) => `${at} has too many cases or levels; its type is left wide`),
  );

/** `files` has each text by its path, where "-" is standard output. */
export async function writeOrCheck(
  files: ReadonlyMap<string, string>,
  inputs: readonly string[],
  { out, check }: GeneratedFileOptions,
): Promise<void> {
  if (check && (isStandardOutput(out) || out === "")) {
    throw new CliError("--check needs --out, the path to compare");
  }
  if (isStandardOutput(out)) return print([...files.values()].join(""));
  if (!check) return writeAtomically(files, inputs);
  for (const [path, text] of files) {
    if (await isUpToDate(path, text)) continue;
    process.exitCode ||= 1;
    await print(`${printable(path)} is missing or stale; run this again without --check\n`);
  }
}
