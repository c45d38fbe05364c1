import { stat } from "node:fs/promises";
import { extname, join, parse } from "node:path";
import { type Command, Option } from "commander";
import { stringify } from "yaml";
import {
  toJsonSchema,
  toOpenApiComponents,
  type ExportOptions,
  type Loss,
  type Target,
} from "../../index.js";
import { CliError, describeError, inFile } from "../errors.js";
import { loadDistinctSchemas } from "../generated-file.js";
import { isUpToDate, print, refuseToOverwrite, writeAtomically } from "../output.js";
import { loadSchema, type LoadedSchema } from "../schemas/load.js";
import { type SchemaOptions, targets, withSchemaArgument } from "../schemas/options.js";
import { printable, printableJson, printWarning } from "../terminal.js";

interface EmitOptions extends SchemaOptions {
  readonly target: Target;
  readonly io: "input" | "output";
  readonly out?: string;
  readonly check?: boolean;
  readonly components?: boolean;
  readonly allowLoss?: boolean;
}

/** Each document by the path that it goes to. */
type Outputs = Map<string, object>;

const STANDARD_OUTPUT = "-";

const nameOf = ({ name }: LoadedSchema, file: string): string => name ?? parse(file).name;

async function isFolder(out: string): Promise<boolean> {
  if (out === STANDARD_OUTPUT) return false;
  const existing = await stat(out).catch(() => undefined);
  return existing?.isDirectory() ?? (/[\\/]$/.test(out) || extname(out) === "");
}

function exportOptions(file: string, options: EmitOptions, loaded?: LoadedSchema): ExportOptions {
  const onLoss = ({ message, pointer, documentUri }: Loss): void => {
    const place = loaded?.document?.place(pointer, documentUri) ?? { file };
    const problem = loaded?.name ? `${loaded.name}: ${message}` : message;
    if (options.allowLoss) return printWarning(describeError(new CliError(problem, place)));
    throw new CliError(`${problem}. Pass --allow-loss to accept a looser schema`, place);
  };
  return { target: options.target, io: options.io, onLoss };
}

const documentOf = (loaded: LoadedSchema, file: string, options: EmitOptions): object =>
  toJsonSchema(loaded.schema, exportOptions(file, options, loaded));

function componentsOf(all: LoadedSchema[], file: string, options: EmitOptions): object {
  const { target } = options;
  if (target !== "openapi-3.1" && target !== "openapi-3.0") {
    throw new CliError("--components needs --target openapi-3.1 or openapi-3.0");
  }
  const schemas = Object.fromEntries(all.map((each) => [nameOf(each, file), each.schema]));
  const settings = exportOptions(file, options, all.length === 1 ? all[0] : undefined);
  return { components: toOpenApiComponents(schemas, { ...settings, target }) };
}

/** The schemas of a module, each with a name that can be a file's. */
async function loadEach(file: string, options: EmitOptions): Promise<LoadedSchema[]> {
  const distinct = await loadDistinctSchemas(file, options);
  const taken = new Set<string>();
  for (const name of distinct.map((each) => nameOf(each, file))) {
    if (/[\\/]/.test(name)) throw new CliError(`the export "${name}" cannot name a file`);
    // Many file systems ignore case.
    if (taken.has(name.toLowerCase())) {
      throw new CliError(`two schemas would be written as "${name}"; rename one`);
    }
    taken.add(name.toLowerCase());
  }
  return distinct;
}

async function outputsOf(file: string, out: string, options: EmitOptions): Promise<Outputs> {
  const toFolder = await isFolder(out);
  if (options.components) {
    const components = componentsOf(await loadEach(file, options), file, options);
    return new Map([[toFolder ? join(out, "components.json") : out, components]]);
  }
  if (!toFolder)
    return new Map([[out, documentOf(await loadSchema(file, options), file, options)]]);
  return new Map(
    (await loadEach(file, options)).map((loaded) => [
      join(out, `${nameOf(loaded, file)}.json`),
      documentOf(loaded, file, options),
    ]),
  );
}

/** Quoted as YAML 1.1 needs, so that its readers do not take "off" or "no" for a boolean. */
const textOf = (path: string, document: object): string =>
  /\.ya?ml$/i.test(path)
    ? stringify(document, { compat: "yaml-1.1" })
    : `${printableJson(document, 2)}\n`;

async function reportStale(outputs: Outputs): Promise<void> {
  for (const [path, document] of outputs) {
    if (await isUpToDate(path, textOf(path, document))) continue;
    process.exitCode = 1;
    await print(`${printable(path)} is missing or stale; run this again without --check\n`);
  }
}

async function emit(file: string, options: EmitOptions): Promise<void> {
  const { out = STANDARD_OUTPUT, check } = options;
  if (out === "") throw new CliError("--out is empty");
  if (check && out === STANDARD_OUTPUT) {
    throw new CliError("--check needs --out, the file or folder to compare");
  }
  // Every schema is exported before any file is touched, so that one refusal leaves them all.
  const outputs = await outputsOf(file, out, options).catch((error: unknown) => {
    throw inFile(file, error);
  });
  if (check) return reportStale(outputs);
  for (const path of outputs.keys()) await refuseToOverwrite(file, path);
  for (const [path, document] of outputs) {
    const text = textOf(path, document);
    await (path === STANDARD_OUTPUT ? print(text) : writeAtomically(path, text));
  }
}

export function define(command: Command): void {
  withSchemaArgument(command)
    .addOption(
      new Option("--target <name>", "the dialect to write").choices(targets).default(targets[0]),
    )
    .addOption(
      new Option("--io <side>", "describe what the schema accepts, or what parse returns")
        .choices(["input", "output"])
        .default("input"),
    )
    .option("--out <path>", "a .json or .yaml file, or a folder for one file a schema")
    .option("--check", "write nothing, and fail if what is at --out is stale")
    .option("--components", "write all the schemas as the components of an OpenAPI description")
    .option("--allow-loss", "warn of what the target cannot say, and write a looser schema")
    .action(emit);
}
