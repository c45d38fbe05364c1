import { isValidUnderU, respellPattern } from "./pattern-syntax.js";
import { SchemaError } from "./schema-error.js";

/** The one meaning of a pattern, wherever it is run or exported: a source for the `u` flag. */
export const unicodeSource = (pattern: string): string =>
  isValidUnderU(pattern) ? pattern : respellPattern(pattern).source;

const ADVICE: readonly (readonly [piece: RegExp, instead: string])[] = [
  [/\\h/, "[ \\t] for a blank, or [\\dA-Fa-f] for a hex digit"],
  [/\\R/, "(?:\\r\\n|[\\n\\r])"],
  [/\(\?[a-z-]+[:)]/, "it without flags, as [aA] for either case"],
  [/[+*?}]\+|\(\?>/, "it with a plain quantifier or group"],
  [/(?:&&|-)\[/, "a look-ahead, as (?!b)[a-z]"],
  [/\\[CEGHKLNVXlo]|\[:\S+?:\]/, "out the characters that are meant"],
];

export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(unicodeSource(pattern), "u");
  } catch (error) {
    const unescaped = pattern.replace(/\\\W/g, "_");
    const [piece, instead] = ADVICE.find(([each]) => each.test(unescaped)) ?? [];
    const why = piece
      ? `JavaScript has no ${piece.exec(unescaped)}; write ${instead}`
      : (error as Error).message.split(": ").at(-1);
    throw new SchemaError(`${JSON.stringify(pattern)} is not a regular expression: ${why}`);
  }
}

/** Why a pattern cannot be run, if it cannot. */
export function patternFault(pattern: string): string | undefined {
  try {
    return void compilePattern(pattern);
  } catch (error) {
    return (error as Error).message;
  }
}
