import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { CliError, inFile } from "../io/errors.js";
import { BackwardChecker, type ValidBlock } from "./backward-checker.js";
import type { Reading } from "./document.js";
import { formatOfLines, formatOfName, leadingLines, type Format } from "./formats.js";
import { JsonLinesReader, type Settle } from "./json-lines.js";
import { Source } from "./source.js";
import { TextReader } from "./text.js";
import { checkSize, checkText, loadParser } from "./whole.js";

export interface ReadOptions {
  /** Otherwise the file's name decides, and failing that its first lines. */
  readonly format?: Format | undefined;
  /** Lets records of JSON Lines be dealt with as bare values, which is faster. */
  readonly settle?: Settle;
  /** Lets a second thread take a share of a large file of JSON Lines. */
  readonly share?: {
    /** The source of an ES module that exports `is`, if the schema can be written as one. */
    check(): string | undefined;
    /** Told of valid records that were found there, and that `settle` never sees. */
    onValid(records: number): void;
  };
  /** Told of the bytes read so far, and of the file's size if it has one. */
  readonly onProgress?: (bytesRead: number, size: number | undefined) => void;
}

type Chunk = Buffer | ValidBlock;

/** The name under which a file argument is shown. */
export const displayName = (file: string): string => (file === "-" ? "<stdin>" : file);

/** Below this, a second thread would still be starting when the first had finished. */
const worthSharing = 16 * 2 ** 20;

function startChecker(
  file: string,
  size: number,
  { share }: ReadOptions,
): BackwardChecker | undefined {
  const check = size >= worthSharing && availableParallelism() > 1 ? share?.check() : undefined;
  return check === undefined ? undefined : new BackwardChecker({ file, size, check });
}

/** Faster than a stream for a file on disk. Each chunk is overwritten by the next. */
function* chunksOf(file: string, wantChecker: () => BackwardChecker | undefined): Generator<Chunk> {
  const descriptor = openSync(file, "r");
  const buffer = Buffer.allocUnsafe(2 ** 16);
  let checker: BackwardChecker | undefined;
  try {
    for (let position = 0; ;) {
      const clean = checker?.ahead(position);
      if (clean?.start === position) {
        yield clean;
        position = clean.end;
        continue;
      }
      const wanted = Math.min(buffer.length, (clean?.start ?? Infinity) - position);
      const length = readSync(descriptor, buffer, 0, wanted, position);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      // The first chunk has shown the format and the encoding.
      if (position === 0) checker = wantChecker();
      position += length;
    }
  } finally {
    checker?.stop();
    closeSync(descriptor);
  }
}

/** The command that unpacks a file, by the bytes that it starts with. */
const unpackers = {
  "1f8b08": "gzip -dc",
  "28b52ffd": "zstd -dc",
  fd377a585a00: "xz -dc",
  "504b0304": "unzip -p",
};

function refuseCompressed(head: Buffer): void {
  const hex = head.toString("hex", 0, 6);
  const [, command] = Object.entries(unpackers).find(([start]) => hex.startsWith(start)) ?? [];
  if (command) throw new CliError(`this file is compressed; unpack it first, as with ${command}`);
}

async function* read(file: string, options: ReadOptions): AsyncGenerator<Reading[]> {
  const name = displayName(file);
  let format = options.format ?? formatOfName(file);
  const stats = file === "-" ? undefined : statSync(file);
  const size = stats?.isFile() ? stats.size : undefined;
  if (format && size) checkSize(size, format);

  const decoder = new TextReader();
  const records = new JsonLinesReader(name, decoder, options.settle);
  let text = "";
  let undecided = format === undefined;
  const wantChecker = (): BackwardChecker | undefined =>
    format === "jsonl" && decoder.encoding === "UTF-8"
      ? startChecker(file, size ?? 0, options)
      : undefined;
  const chunks: Iterable<Chunk> | AsyncIterable<Chunk> =
    file === "-" ? process.stdin : size ? chunksOf(file, wantChecker) : createReadStream(file);
  for await (const chunk of chunks) {
    if (!Buffer.isBuffer(chunk)) {
      records.lines += chunk.lines;
      decoder.bytesRead += chunk.end - chunk.start;
      options.share?.onValid(chunk.records);
      continue;
    }
    if (decoder.bytesRead === 0) refuseCompressed(chunk);
    const piece = decoder.push(chunk);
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
