import { CliError } from "../io/errors.js";
import type { Reading } from "./document.js";
import { findDamage } from "./encodings.js";
import { jsonRoot } from "./json-nodes.js";
import { readJson } from "./json.js";
import { describeSize, maxSize } from "./limits.js";
import { parsePlainJson } from "./plain-json.js";
import { Source } from "./source.js";
import type { TextReader } from "./text.js";

/** Takes a record's value and says whether that is all: if so, no document is made for it. */
export type Settle = (value: unknown) => boolean;

/** Splits text, given in pieces of any size, into records. A bad line spoils only itself. */
export class JsonLinesReader {
  /** How many have ended so far. */
  lines = 0;
  readonly #file: string;
  readonly #decoder: TextReader;
  readonly #settle: Settle | undefined;
  /** The start of the current line; `undefined` once it has grown past the limit. */
  #unfinished: string | undefined = "";
  /** Rounding is remarked on once, after which large numbers take the fast path too. */
  #roundingMatters = true;
  #leadingBlankLines = 0;

  constructor(file: string, decoder: TextReader, settle?: Settle) {
    this.#file = file;
    this.#decoder = decoder;
    this.#settle = settle;
  }

  push(text: string): Reading[] {
    const readings: Reading[] = [];
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
      const line = text.slice(start, end);
      const reading = this.#read(start === 0 ? this.#extend(line) : line);
      if (reading) readings.push(reading);
      start = end + 1;
    }
    this.#unfinished = start === 0 ? this.#extend(text) : text.slice(start);
    return readings;
  }

  #extend(text: string): string | undefined {
    const start = this.#unfinished;
    return start === undefined || start.length + text.length > maxSize.jsonl
      ? undefined
      : start + text;
  }

  #read(text: string | undefined): Reading | undefined {
    const line = ++this.lines;
    if (text === undefined) {
      const message = `this line is longer than the limit of ${describeSize(maxSize.jsonl)}`;
      return new CliError(message, { file: this.#file, line, column: 1 });
    }
    if (text === "") return this.#skip();
    const damageAt = this.#decoder.damaged ? findDamage(text) : -1;
    if (damageAt >= 0) {
      return new Source(this.#file, text, line).error(this.#decoder.damageMessage, damageAt);
    }
    const value = parsePlainJson(text, this.#roundingMatters);
    if (value === undefined) return this.#readCarefully(text);
    if (this.#settle?.(value)) return undefined;
    return { value, source: new Source(this.#file, text, line), root: jsonRoot(text), caveats: [] };
  }

  #skip(): undefined {
    if (this.#leadingBlankLines === this.lines - 1) this.#leadingBlankLines++;
    return undefined;
  }

  #readCarefully(text: string): Reading | undefined {
    if (/^\s*(\/\/.*)?$/.test(text)) return this.#skip();
    // Every line of an indented document would be an error, and none of them would name the cause.
    if (this.lines === this.#leadingBlankLines + 1 && /^\s*(\[|\{|\[\s*\{)\s*$/.test(text)) {
      const message =
        "this is one JSON value over several lines, not JSON Lines; use --format json";
      throw new CliError(message, { file: this.#file, line: this.lines, column: 1 });
    }
    // Files that were joined end to end keep their byte-order marks.
    const source = new Source(this.#file, text.replace(/^\ufeff/, ""), this.lines);
    try {
      const document = readJson(source, "jsonl");
      if (document.caveats.length > 0) this.#roundingMatters = false;
      return document;
    } catch (error) {
      if (error instanceof CliError) return error;
      throw error;
    }
  }
}
