import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { inFile } from "../errors.js";
import type { Reading } from "./document.js";
import { type Format, formatOfLines, formatOfName, leadingLines } from "./formats.js";
import { JsonLinesReader, type Settle } from "./json-lines.js";
import { Source } from "./source.js";
import { TextReader } from "./text.js";
import { checkSize, checkText, loadParser } from "./whole.js";

export interface ReadOptions {
  /** Otherwise the file's name decides, and failing that its first lines. */
  readonly format?: Format | undefined;
  /** Lets records of JSON Lines be dealt with as bare values, which is faster. */
  readonly settle?: Settle;
  /** Told of the bytes read so far, and of the file's size if it has one. */
  readonly onProgress?: (bytesRead: number, size: number | undefined) => void;
}

/** The name under which a file argument is shown. */
export const displayName = (file: string): string => (file === "-" ? "<stdin>" : file);

async function* read(file: string, options: ReadOptions): AsyncGenerator<Reading[]> {
  const name = displayName(file);
  let format = options.format ?? formatOfName(file);
  const stats = file === "-" ? undefined : await stat(file);
  const size = stats?.isFile() ? stats.size : undefined;
  if (format && size) checkSize(size, format);

  const decoder = new TextReader();
  const records = new JsonLinesReader(name, decoder, options.settle);
  let text = "";
  let undecided = format === undefined;
  for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
    const piece = decoder.push(chunk as Buffer);
    text += piece;
    if (undecided && piece.includes("\n")) {
      const lines = leadingLines(text.slice(0, text.lastIndexOf("\n")));
      undecided = lines.length < 2;
      if (!undecided) format = formatOfLines(lines);
    }
    if (format === "jsonl") {
      yield records.push(text);
      text = "";
    }
    // Until the format is known, a large file may still turn out to be JSON Lines.
    checkSize(undecided ? decoder.bytesRead : (size ?? decoder.bytesRead), format);
    options.onProgress?.(decoder.bytesRead, size);
  }
  text += decoder.end();
  if (undecided) format = formatOfLines(leadingLines(text));
  checkSize(decoder.bytesRead, format);
  yield format === "jsonl"
    ? records.push(`${text}\n`)
    : (await loadParser(format))(checkText(new Source(name, text), decoder));
}

/**
 * The documents of a file, or of standard input for `-`, in batches as they arrive.
 * Whatever cannot be read is given as an error in its place; nothing is thrown.
 */
export async function* readFile(
  file: string,
  options: ReadOptions = {},
): AsyncGenerator<Reading[]> {
  try {
    yield* read(file, options);
  } catch (error) {
    yield [inFile(displayName(file), error)];
  }
}
