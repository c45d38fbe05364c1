import picocolors from "picocolors";
import { unicodeEscape } from "../../engine/index.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Controls, line separators, lone surrogates, and the marks that reorder text or hide in it. */
const unprintable = /[\p{Cc}\p{Cs}\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;

/** Makes text from a schema, a file or a file's name safe to print within one line. */
export const printable = (text: string): string =>
  text.replace(unprintable, (character) => (character === "\n" ? "\\n" : unicodeEscape(character)));

/** For code and JSON, where such characters can only be in text, and an escape reads the same. */
export const printableCode = (code: string): string =>
  code.replace(unprintable, (character) =>
    character === "\n" ? character : unicodeEscape(character),
  );

/** JSON that means the same as `JSON.stringify`'s, and is safe to print. */
export const printableJson = (value: unknown, indent?: number): string =>
  printableCode(JSON.stringify(value, undefined, indent));

export const isTerminal = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && process.env.TERM !== "dumb";

/** Colours for a terminal, and none for a pipe. `NO_COLOR` and `FORCE_COLOR` overrule that. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isTerminal(stream);
  return picocolors.createColors(wanted && !NO_COLOR);
}

export function printError(message: string): void {
  const { bold, red } = colorsFor(process.stderr);
  process.stderr.write(`${bold(red("error:"))} ${printable(message)}\n`);
}

export function printWarning(message: string): void {
  const { bold, yellow } = colorsFor(process.stderr);
  process.stderr.write(`${bold(yellow("warning:"))} ${printable(message)}\n`);
}

/** `count(1200, "file")` is "1,200 files". */
export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
