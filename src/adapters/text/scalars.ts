// One text as one value.
import { BOOLEAN, CONTAINER, FRACTION, NULL, NUMBER, STRING } from "../../engine/index.js";
import type { Form } from "./declared.js";
import type { Reading } from "./reading.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;
const WITH_COMMA = /^[+-]?[\d.]*,[\d.,]*$/;
const TRUE = /^(?:true|1|yes|on)$/i;
const FALSE = /^(?:false|0|no|off)$/i;

function readNumber(text: string, allowsFractions: boolean): Reading {
  const digits = text.trim();
  if (!DECIMAL.test(digits)) {
    return { value: text, cause: WITH_COMMA.test(digits) ? "comma" : "notDecimal" };
  }
  const value = Number(digits);
  // Whoever writes 6.02e23 expects rounding. Whoever writes a long identifier does not.
  const mustBeExact = !allowsFractions || WHOLE.test(digits);
  const largest = mustBeExact ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  return Math.abs(value) > largest ? { value: text, cause: "tooLarge" } : { value };
}

function readBoolean(text: string): Reading {
  const word = text.trim();
  if (TRUE.test(word)) return { value: true };
  return FALSE.test(word) ? { value: false } : { value: text, cause: "notBoolean" };
}

export function readJson(text: string): Reading {
  try {
    if (/^\s*[[{]/.test(text)) return { value: JSON.parse(text) };
  } catch {
    // The parser's message is dropped, as it quotes the text, which may be a secret.
  }
  return { value: text, cause: "notJson" };
}

/** `undefined` where the text is not the listed value, which the schema's own issue says best. */
export function readAs({ kinds, literal }: Form, text: string): Reading | undefined {
  if (kinds & BOOLEAN) return readBoolean(text);
  if (kinds & NULL) return text === "null" ? { value: null } : undefined;
  if (kinds & CONTAINER) return readJson(text);
  if (literal !== undefined) return String(literal) === text ? { value: literal } : undefined;
  if (kinds & NUMBER) return readNumber(text, !!(kinds & FRACTION));
  return kinds & STRING ? { value: text } : undefined;
}
