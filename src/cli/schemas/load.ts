import { isObject } from "../../engine/index.js";
import type { Schema } from "../../index.js";
import { isSchema as hasNode } from "../../tree/index.js";
import { CliError } from "../io/errors.js";
import { printWarning } from "../io/terminal.js";
import type { SchemaDocument } from "./document.js";
import type { Selection } from "./parts.js";
import type { SchemaOptions } from "./options.js";

export interface LoadedSchema {
  readonly schema: Schema;
  /** Its name as an export or a component; missing for a default export and for a whole document. */
  readonly name?: string | undefined;
  /** Present when `<schema>` is a JSON Schema document. */
  readonly document?: SchemaDocument;
  /** Present when it is only a part of that document. All that were loaded together share it. */
  readonly selection?: Selection;
}

export const isModule = (file: string): boolean =>
  /\.[cm]?[jt]s$|\.[jt]sx$/i.test(file) && !/\.(?:json|ya?ml)#\//i.test(file);

/** The files that a command has read for `<schema>`, and so must not write to. */
export const inputsOf = (file: string, [first]: readonly LoadedSchema[]): readonly string[] =>
  first?.document?.files ?? [file];

/** Only a schema has a node, whichever copy of the package made it. */
const isSchema = (value: unknown): value is Schema => hasNode(value);

/** Each schema by its export name. CommonJS exports may arrive inside `default`. */
function findSchemas(exports: Record<string, unknown>): Map<string, Schema> {
  const own = (value: unknown): [string, unknown][] => {
    if (!isObject(value)) return [];
    // The loader lets a module pass for its default export, so it may look like a schema.
    const isLone = isSchema(value) && !Object.keys(value).includes("default");
    return isLone ? [["default", value]] : Object.entries(value);
  };
  const found = new Map<string, Schema>();
  const direct = own(exports);
  for (const [name, value] of [...direct, ...own(new Map(direct).get("default"))]) {
    if (isSchema(value) && !found.has(name)) found.set(name, value);
  }
  return found;
}

/** What a module exports in a schema's place is often one of another kind. */
function remedyFor(exports: Record<string, unknown>): string {
  const values = Object.values(exports).filter(isObject);
  if (values.some((value) => "_zod" in value))
    return 'wrap a Zod schema in fromZod, from "proviso/zod"';
  if (values.some((value) => ["$schema", "type", "properties"].some((key) => key in value))) {
    return "wrap a JSON Schema object in s.fromJsonSchema";
  }
  return "add one, such as: export default s.object({})";
}

async function loadExports(file: string, options: SchemaOptions): Promise<Map<string, Schema>> {
  if (options.ref || options.defaultDialect || options.assertFormats) {
    printWarning("--ref, --default-dialect and --assert-formats apply to documents, not modules");
  }
  if (options.direction ?? options.nullable) {
    const problem = options.direction
      ? "--direction applies to a module only in emit"
      : "--nullable applies to OpenAPI descriptions, and this is a module";
    throw new CliError(problem, { file });
  }
  const { importModule } = await import("./module.js");
  const exports = await importModule(file);
  const schemas = findSchemas(exports);
  if (schemas.size === 0) throw new CliError(`exports no schema; ${remedyFor(exports)}`, { file });
  if (options.export === undefined) return schemas;
  // Of several, the last counts.
  const name = schemas.has(options.export) ? options.export : options.export.split(",").at(-1)!;
  const chosen = schemas.get(name);
  if (chosen) return new Map([[name, chosen]]);
  const names = [...schemas.keys()].join(", ");
  throw new CliError(`exports no schema named "${options.export}"; it has ${names}`, { file });
}

async function load(
  file: string,
  options: SchemaOptions,
  wantsOne: boolean,
): Promise<LoadedSchema[]> {
  if (isModule(file)) {
    return [...(await loadExports(file, options))].map(([name, schema]) => ({
      schema,
      name: name === "default" ? undefined : name,
    }));
  }
  return (await import("./parts.js")).loadFromDocument(file, options, { wantsOne });
}

/**
 * Every schema that a module exports or a description has as a component (only those that `--export`
 * names), or a document's schema.
 */
export const loadSchemas = (file: string, options: SchemaOptions): Promise<LoadedSchema[]> =>
  load(file, options, false);

/** The schema that `--export` names, else the module's only one, else its default export. */
export async function loadSchema(file: string, options: SchemaOptions): Promise<LoadedSchema> {
  const all = await load(file, options, true);
  const [first] = all;
  const isOnly = all.every(({ schema }) => schema === first?.schema);
  const main = isOnly ? first : all.find(({ name }) => name === undefined);
  if (main) return all.find(({ schema, name }) => schema === main.schema && name) ?? main;
  const names = all.map(({ name }) => name).join(", ");
  throw new CliError(`exports several schemas (${names}); choose one with --export`, { file });
}

/** Leaves out a default export that also has a name. */
export async function loadDistinctSchemas(
  file: string,
  options: SchemaOptions,
): Promise<LoadedSchema[]> {
  const all = await loadSchemas(file, options);
  return all.filter(
    ({ schema, name }) => name || !all.some((other) => other.name && other.schema === schema),
  );
}
