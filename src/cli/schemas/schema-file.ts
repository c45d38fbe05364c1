import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isObject } from "../../engine/index.js";
import { CliError, type Place } from "../io/errors.js";
import { locate, type Reading, type SourceDocument } from "../read/document.js";
import { displayName, readFile } from "../read/file.js";
import { leadingLines } from "../read/formats.js";

export interface SchemaFile {
  readonly file: string;
  /** The URI under which the engine knows it. */
  readonly uri: string;
  readonly document: SourceDocument;
}

const fileUri = (file: string): string => pathToFileURL(resolve(file)).href;

export function onlyDocument(file: string, readings: readonly Reading[]): SourceDocument {
  const documents = readings.map((reading) => {
    if (reading instanceof CliError) throw reading;
    return reading;
  });
  const [first, second] = documents;
  // As TOML, a file without content would be the schema that accepts everything.
  if (!first || leadingLines(first.source.text).length === 0) {
    throw new CliError("the file is empty, or holds only comments", { file });
  }
  if (!second) return first;
  const message = "a schema file holds one document, and a second starts here";
  throw second.source.error(`${message}; does the schema come first?`, second.root.span.start);
}

export async function readSchemaFile(file: string, uri = fileUri(file)): Promise<SchemaFile> {
  const readings: Reading[] = [];
  for await (const batch of readFile(file)) if (readings.push(...batch.slice(0, 2)) > 1) break;
  return { file, uri, document: onlyDocument(displayName(file), readings) };
}

/** The absolute URI that a document's root gives itself. */
export function declaredUri({ uri, document: { value } }: SchemaFile): string | undefined {
  const id = isObject(value) ? (value.$id ?? value.id) : undefined;
  if (typeof id !== "string" || !URL.canParse(id, uri)) return undefined;
  return new URL(id, uri).href.replace(/#.*/, "");
}

export function placeIn(
  { document: { root, source } }: SchemaFile,
  pointer: string,
): Required<Place> {
  const steps = pointer.split("/").slice(1);
  const path = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return source.place(locate(root, path, "key").span.start);
}
