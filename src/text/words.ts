// Small pieces of sentences.
import { unicodeEscape, type Path } from "../engine/index.js";

export const MAX_QUOTED_LENGTH = 60;
const MAX_SCHEMA_TEXT = 100;
const MAX_LISTED = 12;

/** JSON leaves these as they are, but a terminal would obey them or reorder the line. */
const UNPRINTABLE = /[\u007f-\u009f\u061c\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;

const PLAIN = /^[\w .-]*$/;

/** A letter with a separate accent looks like the accented letter, which it does not equal. */
const showAccent = (pair: string, letter: string, mark: string): string =>
  pair.normalize().length < pair.length ? letter + mark.replace(/./gs, unicodeEscape) : pair;

const printable = (value: unknown): string =>
  typeof value === "string" && PLAIN.test(value)
    ? `"${value}"`
    : JSON.stringify(value)
        .replace(UNPRINTABLE, unicodeEscape)
        .replace(/(\p{L})(\p{M})/gu, showAccent);

/** A value as it can be shown in one short line. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return printable(value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, 40)}…` : value);
  }
  const isPrintable = typeof value === "number" || typeof value === "boolean";
  return isPrintable ? String(value) : nameType(typeOf(value));
}

export const quotePath = (path: Path): string => quote(path.join("."));

/** `word` is asked only for the items that are shown, as a list may have thousands. */
export function listOf<Item>(
  items: readonly Item[],
  conjunction: "and" | "or",
  word: (item: Item) => string = String,
): string {
  if (items.length < 2) return items.length > 0 ? word(items[0]!) : "";
  const isCut = items.length > MAX_LISTED;
  const count = isCut ? MAX_LISTED - 2 : items.length - 1;
  let text = word(items[0]!);
  for (let index = 1; index < count; index++) text += `, ${word(items[index]!)}`;
  return `${text} ${conjunction} ${isCut ? `${items.length - count} others` : word(items[count]!)}`;
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

/** For what a schema says, which is worth showing at greater length than data is. */
export function quoteInFull(value: unknown): string {
  const text = printable(value);
  return text.length > MAX_SCHEMA_TEXT ? `${text.slice(0, MAX_SCHEMA_TEXT)}…${text.at(-1)}` : text;
}

/** These stand for one value each, and take no article. */
const VALUE_NAMES = ["null", "undefined", "NaN", "Infinity", "-Infinity"];

export const nameType = (type: string): string =>
  VALUE_NAMES.includes(type) ? type : `${"aio".includes(type[0]!) ? "an" : "a"} ${type}`;

export function typeOf(value: unknown): string {
  if (value === null || (typeof value === "number" && !Number.isFinite(value)))
    return String(value);
  return Array.isArray(value) ? "array" : typeof value;
}

/** "exactly 2 keys", "at least 1 key", "1 to 3 keys" or "at most 3 keys". */
export function countedRange(min: number, max: number | undefined, noun: string): string {
  const range =
    min === max ? "exactly" : max === undefined ? "at least" : min ? `${min} to` : "at most";
  return `${range} ${counted(max ?? min, noun)}`;
}

/** Unlike an issue's message, a description leaves nothing out of a list. */
export const listInFull = (items: readonly string[], word: "and" | "or"): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}` : items.join();

export const keyList = (keys: readonly string[], word: "and" | "or" = "and"): string =>
  listInFull(keys.map(quoteInFull), word);

export const capitalised = (text: string): string =>
  text.replace(/^[a-z]/, (first) => first.toUpperCase());
