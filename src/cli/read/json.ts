import { printParseErrorCode, visit } from "jsonc-parser";
import { type Caveat, noteRounding, setOwn, type SourceDocument } from "./document.js";
import type { Format } from "./formats.js";
import { jsonRoot } from "./json-nodes.js";
import { maxDepth, tooDeep } from "./limits.js";
import { parsePlainJson } from "./plain-json.js";
import type { Source } from "./source.js";
import { describeInvisible } from "./stray-text.js";

type ErrorName = ReturnType<typeof printParseErrorCode>;

const complaints: Partial<Record<ErrorName, string>> = {
  InvalidNumberFormat: "this is not a number",
  UnexpectedEndOfNumber: "this number is incomplete",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: 'expected ":" after the key',
  CommaExpected: "expected a comma before this",
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "unexpected text after the value",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is not closed on its line",
  InvalidUnicode: "\\u in this string needs four hexadecimal digits",
  InvalidEscapeCharacter: "this string has an unknown escape; write a backslash as \\\\",
  InvalidCharacter: "this string has a tab or another control character, which must be escaped",
};

/** Names the cause without quoting the text, which may be a secret. */
function complain(name: ErrorName, ahead: string, format: Format): string {
  if (ahead === "") return `the ${format === "jsonl" ? "line" : "file"} ends before the value does`;
  if (name === "EndOfFileExpected" && /^[{[]/.test(ahead)) {
    const remedy =
      format === "jsonl"
        ? "put each on a line of its own"
        : "for one value on each line, use --format jsonl";
    return `a second value starts here; ${remedy}`;
  }
  if (name === "EndOfFileExpected" && format === "jsonl" && ahead.startsWith(",")) {
    return "JSON Lines has no commas between records; remove this one";
  }
  if (name !== "InvalidSymbol") return complaints[name] ?? "unexpected text";
  if (/^['‘’“”]/.test(ahead)) return "strings and keys need straight double quotes";
  if (/^-?(NaN|Infinity)\b/.test(ahead)) return "NaN and Infinity are not JSON numbers";
  if (ahead.startsWith("#")) return "# does not start a comment";
  if (/^[\s\p{C}]/u.test(ahead)) return `this is ${describeInvisible(ahead)}`;
  return "unexpected text; keys and strings need double quotes, and true, false and null lower case";
}

interface OpenCollection {
  readonly value: object;
  /** Where each key so far is written. */
  readonly keys: Map<string, number>;
  key: string;
}

function parseCarefully(source: Source, format: Format, caveats: Caveat[]): unknown {
  const { text } = source;
  const result: unknown[] = [];
  const outermost: OpenCollection = { value: result, keys: new Map(), key: "" };
  const parents: OpenCollection[] = [];
  let open = outermost;
  let lastComma: number | undefined;
  let trailingComma: number | undefined;
  let hasComments = false;

  const add = (value: unknown): void => {
    lastComma = undefined;
    if (Array.isArray(open.value)) open.value.push(value);
    else setOwn(open.value, open.key, value);
  };
  const begin = (value: object, offset: number): void => {
    add(value);
    if (parents.push(open) > maxDepth) throw source.error(tooDeep, offset);
    open = { value, keys: new Map(), key: "" };
  };
  const end = (offset: number): void => {
    if (offset < text.length) trailingComma ??= lastComma;
    open = parents.pop() ?? outermost;
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, offset) {
        const first = open.keys.get(key);
        if (first !== undefined) throw source.duplicateKey(key, offset, first);
        open.keys.set(key, offset);
        open.key = key;
      },
      onLiteralValue(value: unknown, offset, length) {
        add(value);
        if (typeof value !== "number") return;
        noteRounding(caveats, value, text.slice(offset, offset + length), offset);
      },
      onSeparator: (separator, offset) => void (lastComma = separator === "," ? offset : undefined),
      onComment: () => void (hasComments = true),
      onError(code, offset) {
        const cause = complain(printParseErrorCode(code), text.slice(offset, offset + 10), format);
        // The end of the file is shown where the text stops, not on a line after it.
        throw source.syntaxError("JSON", cause, Math.min(offset, text.trimEnd().length));
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );

  if (result.length === 0) throw source.error("there is no JSON value here, only a comment", 0);
  // A file with comments is plainly not meant for a strict parser; one without them may well be.
  if (trailingComma !== undefined && format !== "jsonc" && !hasComments) {
    const remedy = format === "jsonl" ? "" : ", or use --format jsonc";
    throw source.error(`invalid JSON: trailing comma; remove it${remedy}`, trailingComma);
  }
  return result[0];
}

export function readJson(source: Source, format: Format): SourceDocument {
  const caveats: Caveat[] = [];
  let value = parsePlainJson(source.text);
  if (value === undefined) value = parseCarefully(source, format, caveats);
  return { value, source, root: jsonRoot(source.text), caveats };
}
