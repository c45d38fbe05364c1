import { type Command, InvalidArgumentError } from "commander";
import picocolors from "picocolors";
import { lintCodes, type LintFinding } from "../../tools/lint/finding.js";
import { lintDescription } from "../../tools/lint/description.js";
import { lint } from "../../tools/lint/index.js";
import { formatPlace, onFile, type Place } from "../io/errors.js";
import { writeResult } from "../io/output.js";
import { colorsFor, count, printable, printableJson, type Colors } from "../io/terminal.js";
import { displayName } from "../read/file.js";
import { inputsOf, isModule, loadSchemas, type LoadedSchema } from "../schemas/load.js";
import { withSchemaArgument, type SchemaOptions } from "../schemas/options.js";
import { loadFromDocument, type Selection } from "../schemas/parts.js";
import { warnIfNoSchema } from "../schemas/warnings.js";

interface LintOptions extends SchemaOptions {
  readonly json?: boolean;
  readonly ignore?: readonly string[];
  readonly out?: string;
}

/** A file's name stands in for the URI, which would hold a path of the machine. */
type Located = Place & Omit<LintFinding, "documentUri"> & { readonly export?: string };

const MAX_SHOWN_VALUE = 200;

function parseCodes(text: string, earlier: readonly string[] = []): string[] {
  const codes = text.split(",");
  if (codes.every((code) => (lintCodes as readonly string[]).includes(code)))
    return [...earlier, ...codes];
  throw new InvalidArgumentError(`Choose from ${lintCodes.join(", ")}.`);
}

function lintSelection({ together, whole }: Selection): LintFinding[] {
  if (!whole) return lint(together);
  const { findings, faults } = lintDescription(whole.open, whole.direction);
  faults.forEach(whole.report);
  return findings;
}

function findingsIn(file: string, loaded: LoadedSchema): Located[] {
  const { schema, document, selection } = loaded;
  const name = selection ? undefined : loaded.name;
  const found = selection ? lintSelection(selection) : lint(schema);
  const findings = found.map(({ documentUri, ...finding }): Located => ({
    ...(document?.place(finding.pointer, documentUri) ?? { file: displayName(file) }),
    ...(name !== undefined && { export: name }),
    ...finding,
  }));
  const files = [...new Set([displayName(file), ...findings.map((finding) => finding.file)])];
  return findings.sort(
    (a, b) =>
      files.indexOf(a.file) - files.indexOf(b.file) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
}

function asText(finding: Located, { bold, dim, yellow }: Colors): string {
  const { code, message, pointer, subject, rule, witness } = finding;
  const names = [finding.export, subject === finding.export ? "" : subject, rule && `rule ${rule}`];
  const where = [...names.filter((name) => name), `#${pointer}`].join(", ");
  const lines = [
    `${bold(printable(formatPlace(finding)))}: ${yellow(code)}: ${printable(message)}`,
    dim(`  at ${printable(where)}`),
  ];
  // The message of a default or an example has the value already.
  if (witness && !code.startsWith("invalid-")) {
    const value = printableJson(witness.value);
    const shown = value.length > MAX_SHOWN_VALUE ? `${value.slice(0, MAX_SHOWN_VALUE)}…` : value;
    lines.push(`  ${witness.valid ? "accepts" : "rejects"} ${printable(shown)}`);
  }
  return `${lines.join("\n")}\n\n`;
}

async function run(file: string, options: LintOptions): Promise<void> {
  const loaded = isModule(file)
    ? await loadSchemas(file, options)
    : // The parts of a document are looked at together, so that what they share is told once.
      (await loadFromDocument(file, options, { mayBeEmpty: true })).slice(0, 1);
  // Named exports come first, so that a schema which is also the default is told by its name.
  loaded.sort((a, b) => Number(a.name === undefined) - Number(b.name === undefined));
  const distinct = loaded.filter(
    ({ schema }, index) => loaded.findIndex((one) => one.schema === schema) === index,
  );
  let findings = onFile(file, () => distinct.flatMap((one) => findingsIn(file, one)));
  if (findings.length === 0) for (const one of distinct) warnIfNoSchema(file, one);
  findings = findings.filter(({ code }) => !options.ignore?.includes(code));
  if (findings.length > 0) process.exitCode ||= 1;
  const colors =
    options.out === undefined ? colorsFor(process.stdout) : picocolors.createColors(false);
  const summary = findings.length > 0 ? count(findings.length, "finding") : "No findings";
  const text = options.json
    ? printableJson({ findings }, 2)
    : findings.map((finding) => asText(finding, colors)).join("") + summary;
  await writeResult(`${text}\n`, options.out, inputsOf(file, loaded));
}

export function define(command: Command): void {
  withSchemaArgument(command)
    .option("--json", "print the findings as JSON")
    .option("--ignore <codes>", "leave out these kinds of finding, separated by commas", parseCodes)
    .option("--out <path>", "write to this file instead of standard output")
    .action(run);
}
