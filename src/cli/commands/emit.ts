import { stat } from "node:fs/promises";
import { extname, join, parse } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { planFor } from "../../adapters/model/plan.js";
import { isProvider, PROVIDERS } from "../../adapters/model/providers.js";
import { MAX_VARIANTS } from "../../adapters/variants/index.js";
import { directedSchema } from "../../adapters/openapi/index.js";
import { otherRemedy, type Loss, type Target } from "../../emit/index.js";
import { toJsonSchema, toOpenApiComponents } from "../../index.js";
import type { ExportOptions, ModelProvider } from "../../index.js";
import { CliError, describeError, inFile } from "../io/errors.js";
import { printableJson, printWarning } from "../io/terminal.js";
import { yamlText } from "../io/yaml-text.js";
import { inputsOf, isModule, loadDistinctSchemas, loadSchema } from "../schemas/load.js";
import type { LoadedSchema } from "../schemas/load.js";
import { targets, withSchemaArgument, type SchemaOptions } from "../schemas/options.js";
import { warnIfLax } from "../schemas/warnings.js";
import { writeOrCheck } from "./generated-file.js";

interface EmitOptions extends SchemaOptions {
  readonly target: Target | "mongodb" | ModelProvider;
  readonly io: "input" | "output";
  readonly rules?: "keywords" | "variants";
  readonly absentKeys?: "omitted" | "false";
  readonly maxVariants?: number;
  readonly out?: string;
  readonly check?: boolean;
  readonly components?: boolean;
  readonly allowLoss?: boolean;
}

/** Each document by the path that it goes to. */
type Outputs = Map<string, object>;

const STANDARD_OUTPUT = "-";

const nameOf = ({ name }: LoadedSchema, file: string): string =>
  name ?? (file === "-" ? "schema" : parse(file).name);

async function isFolder(out: string): Promise<boolean> {
  if (out === STANDARD_OUTPUT) return false;
  const existing = await stat(out).catch(() => undefined);
  return existing?.isDirectory() ?? (/[\\/]$/.test(out) || extname(out) === "");
}

function lossReporter(
  file: string,
  options: EmitOptions,
  loaded?: LoadedSchema,
): (loss: Loss) => void {
  return ({ message, keyword, pointer, documentUri }) => {
    const place = loaded?.document?.place(pointer, documentUri) ?? { file };
    const worded = message.replace("variants (maxVariants)", "variants (--max-variants)");
    const problem = loaded?.name ? `${loaded.name}: ${worded}` : worded;
    if (options.allowLoss) return printWarning(describeError(new CliError(problem, place)));
    const remedy = otherRemedy(keyword);
    throw new CliError(`${problem}. Pass --allow-loss to accept a looser schema${remedy}`, place);
  };
}

function exportOptions(file: string, options: EmitOptions, loaded?: LoadedSchema): ExportOptions {
  const { io, rules, absentKeys, maxVariants } = options;
  // A document was given its direction when it was loaded.
  const direction = isModule(file) ? options.direction : undefined;
  const onLoss = lossReporter(file, options, loaded);
  return { io, rules, absentKeys, maxVariants, direction, onLoss };
}

function documentOf(loaded: LoadedSchema, file: string, options: EmitOptions): object {
  const { target, maxVariants } = options;
  if (!isProvider(target))
    return toJsonSchema(loaded.schema, { ...exportOptions(file, options, loaded), target });
  const directed = directedSchema(loaded.schema, exportOptions(file, options, loaded));
  const { jsonSchema, losses } = planFor(directed, target, maxVariants ?? MAX_VARIANTS, false);
  losses.forEach(lossReporter(file, options, loaded));
  return jsonSchema;
}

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

function outputsOf(
  all: LoadedSchema[],
  file: string,
  folder: string | undefined,
  options: EmitOptions,
): Outputs {
  const pathOf = (name: string): string =>
    folder === undefined ? (options.out ?? STANDARD_OUTPUT) : join(folder, `${name}.json`);
  if (options.components)
    return new Map([[pathOf("components"), componentsOf(all, file, options)]]);
  return new Map(all.map((one) => [pathOf(nameOf(one, file)), documentOf(one, file, options)]));
}

const textOf = (path: string, document: object): string =>
  /\.ya?ml$/i.test(path) ? yamlText(document) : `${printableJson(document, 2)}\n`;

function refuseIdleFlags({ target, io, rules, absentKeys, maxVariants }: EmitOptions): void {
  const refuse = (flag: string): never => {
    throw new CliError(`${flag} does not go with --target ${target}`);
  };
  if (target === "mongodb" && rules === "variants") refuse("--rules variants");
  if (isProvider(target)) {
    if (io === "output") refuse("--io output");
    if (rules === "keywords") refuse("--rules keywords");
    if (absentKeys) refuse("--absent-keys");
  } else if (rules !== "variants" && (absentKeys ?? maxVariants)) {
    throw new CliError(`${absentKeys ? "--absent-keys" : "--max-variants"} needs --rules variants`);
  }
}

async function emit(file: string, options: EmitOptions): Promise<void> {
  const { out = STANDARD_OUTPUT, components } = options;
  if (out === "") throw new CliError("--out is empty");
  refuseIdleFlags(options);
  const folder = (await isFolder(out)) ? out : undefined;
  if (folder === undefined && (isModule(out) || /\.toml$/i.test(out))) {
    throw new CliError("a schema is written as JSON or YAML; end --out in .json or .yaml", {
      file: out,
    });
  }
  try {
    const loading = isModule(file) ? { ...options, direction: undefined } : options;
    const all =
      folder !== undefined || components
        ? await loadEach(file, loading)
        : [await loadSchema(file, loading)];
    for (const one of all) warnIfLax(file, one);
    // Every schema is exported before any file is touched, so that one refusal leaves them all.
    const outputs = [...outputsOf(all, file, folder, options)];
    const files = new Map(outputs.map(([path, document]) => [path, textOf(path, document)]));
    await writeOrCheck(files, inputsOf(file, all), options);
  } catch (error) {
    throw error instanceof CliError ? error : inFile(file, error);
  }
}

function readCount(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text))
    throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

export function define(command: Command): void {
  withSchemaArgument(command)
    .addOption(
      new Option("--target <name>", "the dialect to write, or the model provider to write for")
        .choices([...targets, "mongodb", ...Object.keys(PROVIDERS)])
        .default(targets[0]),
    )
    .addOption(
      new Option("--io <side>", "describe what the schema accepts, or what parse returns")
        .choices(["input", "output"])
        .default("input"),
    )
    .addOption(
      new Option(
        "--rules <spelling>",
        "write rules with oneOf, if and the like, or as an anyOf of plain objects (default: keywords)",
      ).choices(["keywords", "variants"]),
    )
    .addOption(
      new Option(
        "--absent-keys <spelling>",
        "how a closed variant forbids a key (default: omitted)",
      ).choices(["omitted", "false"]),
    )
    .option("--max-variants <count>", "the most variants of one object (default: 256)", readCount)
    .option("--out <path>", "a .json or .yaml file, or a folder for one file a schema")
    .option("--check", "write nothing, and fail if what is at --out is stale")
    .option("--components", "write all the schemas as the components of an OpenAPI description")
    .option("--allow-loss", "warn of what the target cannot say, and write a looser schema")
    .action(emit);
}
