import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join, posix, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { inFile } from "../io/errors.js";
import type { SourceDocument } from "../read/document.js";
import { formatOfLines, formatOfName, leadingLines } from "../read/formats.js";
import { Source } from "../read/source.js";
import { TextReader } from "../read/text.js";
import { checkSize, checkText, loadParser } from "../read/whole.js";
import { declaredUri, onlyDocument, type SchemaFile } from "./schema-file.js";

const usualEndings = [".json", ".schema.json", ".yaml", ".yml"];

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Where `uri` would lie if the files were laid out as their URIs are. */
function beside(known: SchemaFile, uri: URL): string[] {
  return [declaredUri(known), known.uri].flatMap((text) => {
    const base = text !== undefined && URL.canParse(text) ? new URL(text) : undefined;
    if (base?.protocol !== uri.protocol || base.host !== uri.host) return [];
    if (!base.pathname.startsWith("/")) return [];
    const path = posix.relative(base.pathname.replace(/[^/]*$/, ""), uri.pathname);
    try {
      return join(dirname(known.file), decodeURIComponent(path));
    } catch {
      return [];
    }
  });
}

/** The engine asks for documents in the middle of loading, so these are read synchronously. */
async function loadReader(): Promise<(file: string) => SourceDocument> {
  const parsers = {
    json: await loadParser("json"),
    jsonc: await loadParser("jsonc"),
    yaml: await loadParser("yaml"),
    toml: await loadParser("toml"),
  };
  return (file) => {
    try {
      checkSize(statSync(file).size, "json");
      const decoder = new TextReader();
      const text = decoder.push(readFileSync(file)) + decoder.end();
      const format = formatOfName(file) ?? formatOfLines(leadingLines(text));
      checkSize(decoder.bytesRead, format);
      const parse = parsers[format === undefined || format === "jsonl" ? "json" : format];
      return onlyDocument(file, parse(checkText(new Source(file, text), decoder)));
    } catch (error) {
      throw inFile(file, error);
    }
  };
}

/** Gives a function that finds the document for a URI on disk, and adds it to `known`. */
export async function neighbourFinder(
  known: SchemaFile[],
  refs: readonly SchemaFile[],
): Promise<(uri: string) => unknown> {
  const read = await loadReader();

  function find(uri: string): SchemaFile | undefined {
    const url = new URL(uri);
    const isLocal = url.protocol === "file:" && url.host === "";
    const places = new Set(known.flatMap((one) => beside(one, url)));
    if (isLocal) places.add(relative(".", fileURLToPath(url)));
    const file = [...places].find(isFile);
    if (file !== undefined) return { file, uri, document: read(file) };

    // A name with an ending added is a guess, which the file's own `$id` must confirm.
    for (const file of [...places].flatMap((place) => usualEndings.map((end) => place + end))) {
      const guess = isFile(file) ? { file, uri, document: read(file) } : undefined;
      if (guess && declaredUri(guess) === uri) return guess;
    }
    const sameName = refs.filter(({ file }) => basename(file) === posix.basename(url.pathname));
    return sameName.length === 1 && sameName[0] ? { ...sameName[0], uri } : undefined;
  }

  return (uri) => {
    let found = known.find((one) => one.uri === uri);
    if (!found && URL.canParse(uri) && (found = find(uri))) known.push(found);
    return found?.document.value;
  };
}
