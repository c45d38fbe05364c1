import { maxDepth } from "./limits.js";

const [quote, backslash, colon, space] = [0x22, 0x5c, 0x3a, 0x20];

/** The keys in a parsed value. NaN when it is too deep, or holds a number that may be rounded. */
function countKeys(value: unknown, depth: number, roundingMatters: boolean): number {
  if (typeof value === "number") {
    return roundingMatters && Math.abs(value) > Number.MAX_SAFE_INTEGER ? NaN : 0;
  }
  if (typeof value !== "object" || value === null) return 0;
  if (depth === maxDepth) return NaN;
  let keys = 0;
  if (Array.isArray(value)) {
    for (const item of value) {
      if (typeof item !== "string") keys += countKeys(item, depth + 1, roundingMatters);
    }
  } else {
    for (const key in value) {
      const member = (value as Record<string, unknown>)[key];
      keys += typeof member === "string" ? 1 : 1 + countKeys(member, depth + 1, roundingMatters);
    }
  }
  return keys;
}

/** Never fewer than the keys that are written: a key's colon follows a quote or white space. */
function estimateWrittenKeys(json: string): number {
  let keys = 0;
  for (let at = json.indexOf(":"); at >= 0; at = json.indexOf(":", at + 1)) {
    const before = json.charCodeAt(at - 1);
    if (before === quote || before <= space) keys++;
  }
  return keys;
}

function countWrittenKeys(json: string): number {
  let keys = 0;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === quote) inString = !inString;
    else if (code === backslash) at++;
    else if (code === colon && !inString) keys++;
  }
  return keys;
}

/**
 * The value of standard JSON that needs no remark, at nearly the speed of `JSON.parse`.
 * `undefined` means that the careful reader must decide.
 *
 * `JSON.parse` drops duplicate keys silently, which leaves the value with fewer keys than the text.
 */
export function parsePlainJson(json: string, roundingMatters = true): unknown {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    return undefined;
  }
  const keys = countKeys(value, 0, roundingMatters);
  return keys === estimateWrittenKeys(json) || keys === countWrittenKeys(json) ? value : undefined;
}
