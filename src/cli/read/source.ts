import { CliError, type Place } from "../io/errors.js";
import { findStrayText } from "./stray-text.js";

/** Offsets into a source's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Decoded text whose lines end in `\n`: a whole file, or one line of JSON Lines. */
export class Source {
  readonly file: string;
  readonly text: string;
  readonly #firstLine: number;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string, firstLine = 1) {
    this.file = file;
    this.text = text;
    this.#firstLine = firstLine;
  }

  place(offset: number): Required<Place> {
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return {
      file: this.file,
      line: this.#firstLine + low,
      column: offset - (starts[low] ?? 0) + 1,
    };
  }

  /** The line that holds `offset`, without its line break. */
  lineAt(offset: number): Span {
    const end = this.text.indexOf("\n", offset);
    return { start: offset - this.place(offset).column + 1, end: end < 0 ? this.text.length : end };
  }

  error(message: string, offset: number): CliError {
    return new CliError(message, this.place(offset));
  }

  syntaxError(language: "JSON" | "YAML" | "TOML", cause: string, offset: number): CliError {
    const { start, end } = this.lineAt(offset);
    const stray = findStrayText(this.text.slice(start, end));
    return this.error(`invalid ${language}: ${stray ?? cause}`, offset);
  }

  duplicateKey(key: string, offset: number, firstOffset: number): CliError {
    const { line, column } = this.place(firstOffset);
    const name = JSON.stringify(key.length > 60 ? `${key.slice(0, 60)}…` : key);
    return this.error(
      `duplicate key ${name}, first used at line ${line}, column ${column}`,
      offset,
    );
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}
