import { validatorOf } from "../../builder/index.js";
import { generateModule, SchemaError } from "../../engine/index.js";
import type { Schema } from "../../index.js";
import type { Issue } from "../../issues/index.js";
import { CliError, describeError, formatPlace, messageOf } from "../io/errors.js";
import { print } from "../io/output.js";
import { printError, printWarning } from "../io/terminal.js";
import type { SourceDocument } from "../read/document.js";
import { displayName, readFile, type ReadOptions } from "../read/file.js";
import { locateIssues } from "./locate-issues.js";
import type { FileResult, Report } from "./report.js";

export interface CheckOptions extends Omit<ReadOptions, "settle" | "share"> {
  readonly schema: Schema;
  readonly report: Report;
  /** For the file as a whole. Past it, documents are still judged and counted. */
  readonly maxIssues: number;
  readonly beforePrinting: () => void;
}

function portableCheck(schema: Schema): string | undefined {
  try {
    return generateModule(validatorOf(schema));
  } catch (error) {
    // Refinements and custom formats cannot leave their thread.
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

/** Checks and reports one file, or reports why an argument gave none. */
export async function checkFile(
  input: string | CliError,
  options: CheckOptions,
): Promise<FileResult> {
  const { schema, report, maxIssues, beforePrinting } = options;
  const file = typeof input === "string" ? displayName(input) : (input.place?.file ?? "");
  const result = {
    file,
    documents: 0,
    invalidDocuments: 0,
    issues: 0,
    errors: 0,
    truncated: false,
  };
  const warned = new Set<string>();

  async function show(text: string): Promise<void> {
    if (text === "") return;
    beforePrinting();
    await print(text);
  }

  function fail(error: CliError): void {
    process.exitCode = 2;
    if (result.errors++ >= maxIssues) return void (result.truncated = true);
    beforePrinting();
    printError(describeError(error));
    report.noteError(error);
  }

  /** Counts a value that needs no report: a valid one, or any once the report is full. */
  function settle(value: unknown): boolean {
    if (!schema.is(value)) {
      if (result.issues < maxIssues) return false;
      result.invalidDocuments++;
      result.truncated = true;
    }
    result.documents++;
    return true;
  }

  function findIssues(value: unknown): readonly Issue[] {
    if (settle(value)) return [];
    const room = maxIssues - result.issues;
    // One more than there is room for shows whether any were left out.
    const verdict = schema.validate(value, { maxIssues: room + 1 });
    result.documents++;
    if (verdict.valid) return [];
    process.exitCode ||= 1;
    result.invalidDocuments++;
    result.truncated ||= verdict.issues.length > room;
    result.issues += Math.min(room, verdict.issues.length);
    return verdict.issues.slice(0, room);
  }

  async function check(document: SourceDocument): Promise<void> {
    const { source, root, value, caveats } = document;
    for (const { message, offset } of caveats.filter(({ message }) => !warned.has(message))) {
      warned.add(message);
      beforePrinting();
      printWarning(`${formatPlace(source.place(offset))}: ${message}`);
    }
    let issues: readonly Issue[];
    try {
      issues = findIssues(value);
    } catch (error) {
      return fail(source.error(`the schema threw: ${messageOf(error)}`, root.span.start));
    }
    if (issues.length > 0) await show(report.issues(document, locateIssues(document, issues)));
  }

  /** A refinement that throws does so again in `check`, which knows the place. */
  function settleQuietly(value: unknown): boolean {
    try {
      return settle(value);
    } catch {
      return false;
    }
  }

  const share = {
    check: () => portableCheck(schema),
    onValid: (records: number) => void (result.documents += records),
  };

  await show(report.startFile(file));
  const batches =
    typeof input === "string"
      ? readFile(input, { ...options, settle: settleQuietly, share })
      : [[input]];
  for await (const batch of batches) {
    for (const reading of batch) {
      if (reading instanceof CliError) fail(reading);
      else await check(reading);
    }
  }
  if (result.documents + result.errors === 0) {
    beforePrinting();
    printWarning(`${file}: there are no records to check`);
  }
  await show(report.endFile(result));
  return result;
}
