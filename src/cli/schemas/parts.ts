// The schemas that a document offers: itself, what a pointer names, or a description's components.
import { existsSync } from "node:fs";
import {
  applyDirection,
  isDescription,
  loadParts,
  openDescription,
} from "../../adapters/openapi/index.js";
import type { Direction, Finder, Opened } from "../../adapters/openapi/index.js";
import { schemaFromValidator, validatorOf } from "../../builder/index.js";
import { DocumentParts, gathered, nameInReference } from "../../engine/index.js";
import { validatorAt, type Spot, type Subschema } from "../../engine/index.js";
import type { Schema } from "../../index.js";
import { CliError, describeError } from "../io/errors.js";
import { printError } from "../io/terminal.js";
import { displayName } from "../read/file.js";
import { chooseComponents } from "./choose.js";
import { loadWhole, readDocumentFiles, type DocumentFiles } from "./document.js";
import type { LoadedSchema } from "./load.js";
import type { SchemaOptions } from "./options.js";

/** The parts of one document that a command works on. */
export interface Selection {
  readonly parts: ReadonlyMap<string, Subschema>;
  readonly areComponents: boolean;
  readonly first: Schema | undefined;
  /** One schema that holds them all. */
  readonly together: Schema;
  /** Present when a description was given with no choice among its components. */
  readonly whole?: {
    readonly direction: Direction | undefined;
    /** Loads the description again, with other schemas of it. */
    open(find: Finder, direction: Direction | undefined): Opened;
    report(fault: Error): void;
  };
}

interface Needs {
  readonly wantsOne?: boolean;
  /** A description without components gives one entry, which only has the selection. */
  readonly mayBeEmpty?: boolean;
  /** For a whole document, as in `loadWhole`. */
  readonly translate?: (document: unknown) => unknown;
}

function splitPointer(argument: string): [file: string, pointer?: string] {
  const at = argument.search(/#(?:\/|$)/);
  if (at < 0 || existsSync(argument)) return [argument];
  return [argument.slice(0, at), argument.slice(at + 1) || undefined];
}

function spotAt(graph: DocumentParts, pointer: string, file: string): Spot {
  const spot = graph.find(`#${pointer}`, graph.top.document);
  if (!spot) throw new CliError(`nothing is at #${pointer}`, { file });
  return spot;
}

/** A fault that several components need is told once, and the command goes on without them. */
function reporter(files: DocumentFiles): (fault: Error, names?: readonly string[]) => void {
  const told = new Set<string>();
  return (fault, names = []) => {
    const line = describeError(files.placed(fault));
    const more = names.length > 5 ? ` and ${names.length - 5} more` : "";
    const skipped = names.length > 0 ? `; left out ${names.slice(0, 5).join(", ")}${more}` : "";
    if (!told.has(line)) printError(line + skipped);
    told.add(line);
    process.exitCode = 2;
  };
}

function selected(
  files: DocumentFiles,
  parts: ReadonlyMap<string, Subschema>,
  rest: Pick<Selection, "areComponents" | "whole">,
): LoadedSchema[] {
  const schemaAt = (root: Subschema): Schema => schemaFromValidator(validatorAt(root));
  const schemas = Array.from(parts, ([name, part]) => ({ name, schema: schemaAt(part) }));
  const together = schemaAt(gathered("$defs", parts));
  const selection = { ...rest, parts, together, first: schemas[0]?.schema };
  const document = files.documentOf(together);
  if (schemas.length === 0) return [{ schema: together, document, selection }];
  return schemas.map((one) => ({
    ...one,
    document: { ...document, schema: one.schema },
    selection,
  }));
}

async function loadSelection(
  files: DocumentFiles,
  pointer: string | undefined,
  options: SchemaOptions,
  { wantsOne, mayBeEmpty }: Needs,
): Promise<LoadedSchema[]> {
  const { direction, export: given } = options;
  const { value } = files.main.document;
  const file = displayName(files.main.file);
  const surroundings = { baseUri: files.main.uri, supply: await files.neighbours() };
  const nullable = options.nullable === "strict" ? "strict" : true;
  const open = (find: Finder | undefined, side: Direction | undefined): Opened =>
    openDescription(value, { ...files.options(), direction: side, nullable }, surroundings, find);

  if (pointer !== undefined) {
    const find: Finder = (graph) => [spotAt(graph, pointer, file)];
    const graph = isDescription(value)
      ? undefined
      : new DocumentParts(value, files.options(), surroundings);
    graph?.refuseFaultyTop();
    const [part] = graph ? loadParts(graph, find(graph), direction) : open(find, direction).found;
    if (part instanceof Error) throw part;
    return selected(files, new Map([[nameInReference(`#${pointer}`), part!]]), {
      areComponents: false,
    });
  }

  const { components } = open(undefined, direction);
  if (components.size === 0 && (!mayBeEmpty || given !== undefined)) {
    const advice = `name a schema by its pointer, as in ${file}#/paths/...`;
    throw new CliError(`this description has no schemas among its components; ${advice}`, { file });
  }
  const parts = new Map<string, Subschema>();
  const faults = new Map<Error, string[]>();
  for (const name of chooseComponents(
    file,
    [...components.keys()],
    given,
    wantsOne,
    options.near,
  )) {
    const part = components.get(name)!;
    if (part instanceof Error) faults.set(part, [...(faults.get(part) ?? []), name]);
    else parts.set(name, part);
  }
  const [fault] = faults.keys();
  if (fault && (given !== undefined || parts.size === 0)) throw fault;
  const report = reporter(files);
  for (const [each, names] of faults) report(each, names);
  const whole: Selection["whole"] = {
    direction,
    open,
    report: (each) => report(each),
  };
  return selected(files, parts, { areComponents: true, ...(given === undefined && { whole }) });
}

/** `argument` is a file, perhaps with a pointer. */
export async function loadFromDocument(
  argument: string,
  options: SchemaOptions,
  needs: Needs,
): Promise<LoadedSchema[]> {
  const [file, pointer] = splitPointer(argument);
  const files = await readDocumentFiles(file, options);
  const isApi = isDescription(files.main.document.value);
  if (options.export !== undefined && (!isApi || pointer !== undefined)) {
    const problem = isApi
      ? "give --export or a pointer, but not both"
      : "--export applies to modules and OpenAPI descriptions, and this is a document";
    throw new CliError(problem, { file });
  }
  if (options.nullable && !isApi) {
    throw new CliError("--nullable applies to OpenAPI descriptions, and this is a document", {
      file,
    });
  }
  if (!isApi && pointer === undefined) {
    const document = await loadWhole(files, needs.translate);
    if (options.direction) applyDirection([validatorOf(document.schema).root], options.direction);
    return [{ schema: document.schema, document }];
  }
  try {
    return await loadSelection(files, pointer, options, needs);
  } catch (error) {
    throw files.placed(error);
  } finally {
    files.printCaveats();
  }
}
