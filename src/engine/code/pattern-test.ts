import { unicodeSource } from "../core/pattern.js";
import { js, or, TRUE, type Code } from "./code.js";
import { scanTest } from "./pattern-scan.js";
import type { Program } from "./program.js";

const MAX_ALTERNATIVES = 6;

/** ASCII text that stands for itself. */
const LITERAL = /^(?:[\w !"#%&',/:;<=>@`~-]|\\[$()*+./?[\\\]^{|}-])*$/;

const unescape = (literal: string): string => literal.replace(/\\(.)/g, "$1");

/** A test by string methods, for a pattern that is fixed text or a choice of such. */
function plainTest(source: string, text: Code): Code | undefined {
  if (/^\^?(\.\*)?$|^\.\*\$$/.test(source)) return TRUE;
  const [, start, group, bare, end] =
    /^(\^?)(?:\((?:\?:)?([^()\\]*)\)|((?:[^\\]|\\.)*?))(\$|\.\*)?$/.exec(source) ?? [];
  const choices = group?.split("|") ?? (bare === undefined ? [] : [bare]);
  if (
    !choices.length ||
    choices.length > MAX_ALTERNATIVES ||
    !choices.every((choice) => LITERAL.test(choice))
  )
    return undefined;
  return or(
    choices.map(unescape).map((choice) => {
      if (end === "$") return start ? js`${text} === ${choice}` : js`${text}.endsWith(${choice})`;
      return start ? js`${text}.startsWith(${choice})` : js`${text}.includes(${choice})`;
    }),
  );
}

export function patternTest(pattern: string, text: Code, program: Program): Code {
  const source = unicodeSource(pattern);
  const plain = plainTest(source, text);
  if (plain) return plain;
  const scan = scanTest(source, program);
  return scan ? js`${scan}(${text})` : js`${program.regExp(source, "u")}.test(${text})`;
}
