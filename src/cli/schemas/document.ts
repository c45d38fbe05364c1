import { existsSync } from "node:fs";
import { schemaFromValidator } from "../../builder/index.js";
import { loadDocument, memberOf, SchemaError, unescapeStep } from "../../engine/index.js";
import type { DocumentOptions, Validator } from "../../engine/index.js";
import type { Schema } from "../../index.js";
import { DATA_ADVICE, isDataReference } from "../../tools/lint/data-references.js";
import { CliError, formatPlace, type Place } from "../io/errors.js";
import { printWarning } from "../io/terminal.js";
import type { SourceDocument } from "../read/document.js";
import { expandInputs } from "../read/inputs.js";
import { neighbourFinder } from "./neighbours.js";
import type { SchemaOptions } from "./options.js";
import { placeIn, readSchemaFile, type SchemaFile } from "./schema-file.js";

export interface SchemaDocument {
  readonly schema: Schema;
  /** The main document, parsed. */
  readonly value: unknown;
  /** The main document's `file:` URL, against which its relative references resolve. */
  readonly baseUri: string;
  /** `schemas` holds each `--ref` and each neighbouring file that was needed. */
  readonly options: DocumentOptions;
  /** Every file that was read, the main one first. */
  readonly files: readonly string[];
  /** Where a pointer's last key is written: in the main document, unless another is named. */
  place(pointer: string, documentUri?: string): Required<Place>;
}

async function readRefs(args: readonly string[], mainFile: string): Promise<SchemaFile[]> {
  const refs: SchemaFile[] = [];
  for (const argument of args) {
    const [, uri, file] = (!existsSync(argument) && /^(.+)=([^=]+)$/.exec(argument)) || [];
    if (uri && file) {
      refs.push(await readSchemaFile(file, uri.replace(/#$/, "")));
      continue;
    }
    for (const input of await expandInputs([argument], [mainFile])) {
      if (input instanceof CliError) throw input;
      refs.push(await readSchemaFile(input));
    }
  }
  return refs;
}

function printCaveats({ source, caveats }: SourceDocument): void {
  for (const { message, offset } of caveats) {
    printWarning(`${formatPlace(source.place(offset))}: ${message}`);
  }
}

/** Moves the engine's "(at URI#pointer)" to the front as a place, and its advice to flags. */
export function atItsPlace(error: SchemaError, place: SchemaDocument["place"]): CliError {
  const message = error.message
    .replace(/^(.*) \(at [^#]*#.*\)$/s, "$1")
    .replace(
      /Nothing is fetched.*/s,
      "No such file is at hand, and nothing is fetched: supply it with --ref",
    )
    .replace("in `schemas`", "with --ref");
  const pointer = error.pointer ? ` (at ${error.pointer.slice(0, 200)})` : "";
  return new CliError(message + pointer, place(error.pointer ?? "", error.documentUri), {
    cause: error,
  });
}

/** To the engine, Ajv's `{ "$data": "1/a" }` is only an object where a number belongs. */
function withDataAdvice(error: SchemaError, document: unknown): SchemaError {
  const { message, pointer = "", documentUri } = error;
  const value = pointer.split("/").slice(1).map(unescapeStep).reduce(memberOf, document);
  if (!isDataReference(value)) return error;
  return new SchemaError(
    `${message.replace(/ \(at [^#]*#.*\)$/s, "")}: ${DATA_ADVICE}`,
    pointer,
    documentUri,
  );
}

/** A document as it was read, with the files that it has been found to need so far. */
export interface DocumentFiles {
  readonly main: SchemaFile;
  readonly known: readonly SchemaFile[];
  readonly place: SchemaDocument["place"];
  options(): DocumentOptions;
  /** Gives the function that looks for a document on disk. */
  neighbours(): Promise<(uri: string) => unknown>;
  /** An error of the engine, as one with a file and a line. */
  placed(error: unknown): unknown;
  printCaveats(): void;
  documentOf(schema: Schema): SchemaDocument;
}

export async function readDocumentFiles(
  file: string,
  { ref = [], defaultDialect, assertFormats }: SchemaOptions,
): Promise<DocumentFiles> {
  if (/^https?:\/\//i.test(file)) {
    throw new CliError("nothing is fetched; download the schema, and name the file", { file });
  }
  const main = await readSchemaFile(file);
  const refs = await readRefs(ref, file);
  const known = [main, ...refs];

  const options = (): DocumentOptions => ({
    schemas: Object.fromEntries(known.slice(1).map(({ uri, document }) => [uri, document.value])),
    defaultDialect,
    assertFormats,
  });
  const fileAt = (documentUri?: string): SchemaFile =>
    known.find(({ uri }) => uri === documentUri) ?? main;
  const place: SchemaDocument["place"] = (pointer, documentUri) =>
    placeIn(fileAt(documentUri), pointer);
  return {
    main,
    known,
    place,
    options,
    neighbours: () => neighbourFinder(known, refs),
    placed: (error) =>
      error instanceof SchemaError
        ? atItsPlace(withDataAdvice(error, fileAt(error.documentUri).document.value), place)
        : error,
    printCaveats: () => new Set(known.map((one) => one.document)).forEach(printCaveats),
    documentOf: (schema) => ({
      schema,
      value: main.document.value,
      baseUri: main.uri,
      options: options(),
      files: known.map((one) => one.file),
      place,
    }),
  };
}

/**
 * Loads a JSON Schema document as one schema, with the files that it refers to.
 * The engine is given what `translate` makes of each document.
 */
export async function loadWhole(
  files: DocumentFiles,
  translate = (document: unknown): unknown => document,
): Promise<SchemaDocument> {
  function load(supply?: (uri: string) => unknown): Validator {
    const given = files.options();
    const schemas = Object.entries(given.schemas!).map(([uri, one]) => [uri, translate(one)]);
    return loadDocument(
      translate(files.main.document.value),
      { ...given, schemas: Object.fromEntries(schemas) },
      { baseUri: files.main.uri, ...(supply && { supply: (uri) => translate(supply(uri)) }) },
    );
  }

  let validator: Validator;
  try {
    validator = load();
  } catch {
    // Most documents stand alone, and are spared loading the readers that neighbours may need.
    const supply = await files.neighbours();
    try {
      validator = load(supply);
    } catch (error) {
      throw files.placed(error);
    }
  } finally {
    // An ignored tag may be why the schema does not load.
    files.printCaveats();
  }
  return files.documentOf(schemaFromValidator(validator));
}

export const loadSchemaDocument = async (
  file: string,
  options: SchemaOptions,
): Promise<SchemaDocument> => loadWhole(await readDocumentFiles(file, options));
