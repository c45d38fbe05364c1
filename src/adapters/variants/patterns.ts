// Strings have one `pattern` each, and no other way to rule a value out.
import { cached } from "../../engine/index.js";

const ANY = "[\\s\\S]";

/** In the few ways that the regular expressions of all languages read alike. */
function escaped(character: string, special: RegExp): string {
  const code = character.codePointAt(0)!;
  if (code < 32) return `\\x${code.toString(16).padStart(2, "0")}`;
  // Two halves of a pair that met in a class would be read as one character.
  if (code >= 0xd800 && code <= 0xdfff) return `\\u{${code.toString(16)}}`;
  return special.test(character) ? `\\${character}` : character;
}

/** Matches what, from here on, is none of the words. */
function leaving(words: readonly (readonly string[])[]): string {
  const byFirst = new Map<string, string[][]>();
  for (const [first, ...rest] of words) if (first) cached(byFirst, first, () => []).push(rest);
  if (byFirst.size === 0) return `${ANY}+`;
  const firsts = [...byFirst.keys()].map((first) => escaped(first, /[\\\][^-]/));
  const ways = [
    `[^${firsts.join("")}]${ANY}*`,
    ...Array.from(byFirst, ([first, rest]) => escaped(first, /[\\^$.*+?()[\]{}|]/) + leaving(rest)),
  ];
  return `(?:${ways.join("|")})${words.some((word) => word.length === 0) ? "" : "?"}`;
}

/** Longer words would nest deeper than the regular expressions of Rust and Python may. */
export const MAX_EXCLUDED_LENGTH = 100;

/** Any string but these. Go and Rust have no lookahead, and the grammars of models no inner `$`. */
export const patternExcluding = (words: readonly string[]): string =>
  `^${leaving(words.map((word) => [...word]))}$`;

/** Groups are numbered and named across a whole pattern, so these cannot be joined to others. */
export const refersToGroups = (pattern: string): boolean => /\\[1-9k]|\(\?<[^=!]/.test(pattern);

export const patternOfAll = (patterns: readonly string[]): string =>
  patterns.length === 1
    ? patterns[0]!
    : `^${patterns.map((pattern) => `(?=${ANY}*?(?:${pattern}))`).join("")}${ANY}*$`;
