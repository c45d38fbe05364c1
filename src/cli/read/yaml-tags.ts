// YAML's standard tags: which text is a number, and which content fits each tag.
import { isMap, isPair, isScalar, isSeq } from "yaml";
import type { ParsedNode, ScalarTag, Tags } from "yaml";
import { isDate } from "../../engine/index.js";

const STANDARD = "tag:yaml.org,2002:";

function readOldNumber(text: string, readPart: (digits: string) => number): number {
  const parts = text.replace(/^[-+]|_/g, "").split(":");
  const size = parts.reduce((sum, part) => sum * 60 + readPart(part), 0);
  return text.startsWith("-") ? -size : size;
}

/**
 * The numbers of YAML 1.1, each with at least one digit. The parser's own patterns take in words
 * such as `E5` and `0x_`, and `09` and `1e3`, which are numbers only from 1.2 on.
 */
const oldNumbers: ScalarTag[] = [
  {
    tag: `${STANDARD}int`,
    default: true,
    test: /^[-+]?0[0-7_]*$/,
    resolve: (text) => readOldNumber(text, (digits) => parseInt(digits, 8)),
  },
  {
    tag: `${STANDARD}int`,
    default: true,
    test: /^[-+]?(?:0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*|[1-9][\d_]*(?::[0-5]?\d)*)$/,
    resolve: (text) => readOldNumber(text, Number),
  },
  {
    tag: `${STANDARD}float`,
    default: true,
    test: /^[-+]?(?:(?:\d[\d_]*\.|\.\d)[\d_]*(?:[eE][-+]\d+)?|\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/,
    resolve: (text) => readOldNumber(text, Number),
  },
];

const nameOf = (tag: string | undefined): string =>
  tag?.startsWith(STANDARD) ? tag.slice(STANDARD.length) : "";

/** Takes the parser's tags for a document, of which only those of 1.1 include timestamps. */
export function withExactNumbers(tags: Tags): Tags {
  const names = tags.map((tag) => (typeof tag === "string" ? tag : nameOf(tag.tag)));
  if (!names.includes("timestamp")) return tags;
  const others = tags.filter((_, index) => names[index] !== "int" && names[index] !== "float");
  return [...others, ...oldNumbers, "floatNaN"];
}

const decimal = /^[-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?$/;

/** The parser leaves `!!float 1` a string, as it would be no float without the tag. */
export const taggedValue = (tag: string | undefined, value: unknown): unknown =>
  nameOf(tag) === "float" && typeof value === "string" && decimal.test(value)
    ? readOldNumber(value, Number)
    : value;

const timestamp =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(?:[01]?\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d*)?(?:[ \t]*(?:Z|[-+]\d\d?(?::\d\d)?))?)?$/;

function isTimestamp(text: string): boolean {
  const parts = timestamp.exec(text)?.slice(1) ?? [];
  return isDate(parts.map((part) => part.padStart(2, "0")).join("-"));
}

function isBase64(text: string): boolean {
  const packed = text.replace(/\s/g, "");
  return packed.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(packed);
}

type Fits = (node: ParsedNode) => boolean;

const readAs =
  (type: string): Fits =>
  (node) =>
    isScalar(node) && typeof taggedValue(node.tag, node.value) === type;
const writtenAs =
  (test: (text: string) => boolean): Fits =>
  (node) =>
    isScalar(node) && test(node.source);
const isNull = (node: unknown): boolean => node === null || (isScalar(node) && node.value === null);
const isPairs: Fits = (node) =>
  isSeq(node) &&
  node.items.every((item) => isPair(item) || (isMap(item) && item.items.length === 1));

const contents = new Map<string, readonly [what: string, fits: Fits]>([
  ["str", ["a string", isScalar]],
  ["int", ["an integer", readAs("number")]],
  ["float", ["a number", readAs("number")]],
  ["bool", ["a boolean (true or false)", readAs("boolean")]],
  ["null", ["null", isNull]],
  ["timestamp", ["a date or a timestamp", writtenAs(isTimestamp)]],
  ["binary", ["base64", writtenAs(isBase64)]],
  ["merge", ["the merge key <<", writtenAs((text) => text === "<<")]],
  ["map", ["a mapping", isMap]],
  ["seq", ["a list", isSeq]],
  ["set", ["a set", (node) => isMap(node) && node.items.every(({ value }) => isNull(value))]],
  ["omap", ["a list of single pairs", isPairs]],
  ["pairs", ["a list of single pairs", isPairs]],
]);

export const isStandardTag = (tag: string): boolean => contents.has(nameOf(tag));

export const isMergeKey = (key: ParsedNode): boolean =>
  isScalar(key) &&
  key.source === "<<" &&
  (key.tag === undefined ? key.type === "PLAIN" : nameOf(key.tag) === "merge");

/** Says what a node is not, if it has a standard tag that its content does not fit. */
export function describeMisfit(node: ParsedNode): string | undefined {
  const name = nameOf(node.tag);
  const [what, fits] = contents.get(name) ?? [];
  if (!fits || fits(node)) return undefined;
  return `this is not ${what}, so its tag !!${name} is ignored and it is read as written`;
}
