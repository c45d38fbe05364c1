// Writes strings that match a regular expression. Look-arounds and back-references are passed
// over, so a pattern that depends on them gets a sample only by luck.
import { compilePattern, patternFault, unicodeSource } from "../../engine/index.js";

interface Style {
  /** A number below the limit. */
  pick(limit: number): number;
  /** How many more repetitions than the least may still be written. */
  spare: number;
}

type Writer = (style: Style) => string;

const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<[^>]*>|:))?|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|.)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gsu;
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(,(\d*))?})/;
const ZERO_WIDTH = /^(?:[$^]|\\[bB1-9]|\\k<.*)$/;
const ALPHABET =
  "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_./:@#$%&*+=!?~^,;|<>()[]{}'\"`\\ \t\n\réαж中";
const VARIANTS = 24;
const MAX_LENGTH = 5000;
const MAX_NESTING = 100;

/** Some of the characters that one token matches. */
function charactersOf(token: string): string[] {
  if (token !== "." && !/^[[\\]/.test(token)) return [token];
  const escaped = Array.from(token.matchAll(/\\[ux]\{?([\da-f]{2,5})/gi), ([, digits]) =>
    String.fromCodePoint(parseInt(digits!, 16)),
  );
  const matcher = patternFault(token) ? undefined : compilePattern(`^${token}$`);
  return [...new Set([...ALPHABET, ...token, ...escaped])].filter((each) => matcher?.test(each));
}

function repeated(write: Writer, [sign, least, comma, most]: RegExpExecArray): Writer {
  const min = least ? Number(least) : Number(sign === "+");
  const max = sign === "?" ? 1 : least && !comma ? min : Number(most || Infinity);
  return (style) => {
    const more = Math.min(max - min, style.spare - style.pick(style.spare + 1));
    style.spare -= more;
    let text = "";
    for (let count = 0; count < min + more && text.length <= MAX_LENGTH; count++) {
      const part = write(style);
      if (part === "") break;
      text += part;
    }
    return text;
  };
}

function readAlternatives(tokens: Iterator<string>, depth = 0): Writer {
  const alternatives: Writer[][] = [[]];
  for (let next = tokens.next(); !next.done && next.value !== ")"; next = tokens.next()) {
    const token: string = next.value;
    const sequence = alternatives.at(-1)!;
    const quantifier = QUANTIFIER.exec(token);
    if (token === "|") alternatives.push([]);
    else if (quantifier) sequence.push(repeated(sequence.pop() ?? (() => ""), quantifier));
    else if (token.startsWith("(") && depth < MAX_NESTING) {
      const group = readAlternatives(tokens, depth + 1);
      sequence.push(/[=!]$/.test(token) ? () => "" : group);
    } else if (!ZERO_WIDTH.test(token)) {
      const characters = charactersOf(token);
      sequence.push((style) => characters[style.pick(characters.length)] ?? "");
    }
  }
  return (style) =>
    alternatives[style.pick(alternatives.length)]!.map((write) => write(style)).join("");
}

/** The first variant always takes the first choice. The others draw from a fixed sequence. */
function styleOf(variant: number, spare: number): Style {
  let state = variant * 7919;
  return { spare, pick: (limit) => (state = (state * 48271) % 2147483647) % (limit || 1) };
}

/** Strings that match, the plainest first. Some are stretched to `length` where that is possible. */
export function samplePattern(source: string, length = 1): string[] {
  const write = readAlternatives((unicodeSource(source).match(TOKEN) ?? []).values());
  const padding = Math.max(0, length - write(styleOf(0, 0)).length);
  const samples = Array.from({ length: VARIANTS }, (_, variant) =>
    write(styleOf(variant, variant === 0 ? padding : padding + (variant % 8))),
  );
  const pattern = compilePattern(source);
  return [...new Set([...samples, write(styleOf(0, 0))])].filter((text) => pattern.test(text));
}
