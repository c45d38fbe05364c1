// Respells a pattern so that MongoDB's PCRE reads it as JavaScript does. JavaScript still can.
const SPACES = "\\t-\\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
const NON_SPACES =
  "\\x00-\\x08\\x0e-\\x1f!-\u009f\u00a1-\u167f\u1681-\u1fff\u200b-\u2027\u202a-\u202e\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\u{10ffff}";

const ESCAPE = String.raw`\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|[upP]\{[^}]*\}|u\w{4}|c\w|[^])`;
const TOKEN = String.raw`\[(?:\\[^]|[^\]\\])*\]|${ESCAPE}|\(\?<[^=!][^>]*>|\(\?<?.|\{[\d,]+\}|[^]`;

/** PCRE knows categories by their short names only. */
const KNOWN_PROPERTY = /^\\[pP]\{([A-Z][a-z]?|(Script|sc)=\w+)\}$/;
const MAX_COUNT = 65_535;

const OUTSIDE_CLASSES: Readonly<Record<string, string>> = {
  // PCRE's also matches before a last line break.
  $: "$(?!\\n)",
  ".": "[^\\n\\r\u2028\u2029]",
  "\\s": `[${SPACES}]`,
  "\\S": `[^${SPACES}]`,
  "[^]": "[\\s\\S]",
  "[\\s\\S]": "[\\s\\S]",
  "[]": "[^\\s\\S]",
};
const INSIDE_CLASSES: Readonly<Record<string, string>> = {
  "\\s": SPACES,
  "\\S": NON_SPACES,
  "[": "\\[",
};

/** A character that stands for itself anywhere in a pattern. */
export const literally = (character: string): string =>
  /\w|[^\0-\x7f]/u.test(character)
    ? character
    : `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;

/** For what is spelt alike inside a class and outside. */
function common(token: string): string | undefined {
  if (/^\\[1-9k]/.test(token) || /\p{Surrogate}/u.test(token)) return undefined;
  if (/^\\p/i.test(token)) return KNOWN_PROPERTY.test(token) ? token : undefined;
  if (token === "\\v") return "\\x0b";
  if (token === "\0" || token === "\\0") return "\\x00";
  if (!token.startsWith("\\u")) return token;
  const codes = token.match(/[\da-f]+/gi)!.map((digits) => parseInt(digits, 16));
  const character = String.fromCodePoint(...codes);
  if (/\p{Surrogate}/u.test(character)) return undefined;
  return character < "\x80" ? `\\x${codes[0]!.toString(16).padStart(2, "0")}` : character;
}

const joined = (pieces: readonly (string | undefined)[]): string | undefined =>
  pieces.includes(undefined) ? undefined : pieces.join("");

function characterClass(token: string): string | undefined {
  const members = token.slice(1, -1).match(new RegExp(`${ESCAPE}|[^]`, "gu"))!;
  // PCRE takes `[:a:]`, `[.a.]` and `[=a=]` for misplaced POSIX classes.
  if (/^[:.=]$/.test(members[0]!)) members[0] = literally(members[0]!);
  return joined(["[", ...members.map((member) => INSIDE_CLASSES[member] ?? common(member)), "]"]);
}

/** `undefined` if it has no such spelling. The pattern is valid under the `u` flag. */
export function forPcre(pattern: string): string | undefined {
  const groups: string[] = [];
  const pieces = (pattern.match(new RegExp(TOKEN, "gu")) ?? []).map((token) => {
    if (token[0] === "(") groups.push(token);
    if (token === ")") groups.pop();
    // PCRE looks behind only by a fixed length.
    const looksBehind = groups.some((group) => /^\(\?<[=!]/.test(group));
    if (looksBehind && /^([*+?|]|\{.*,.*\})$/.test(token)) return undefined;
    if (token[0] === "{" && token.match(/\d+/g)?.some((count) => +count > MAX_COUNT))
      return undefined;
    if (/^\(\?<[^=!]/.test(token)) return "(?:";
    return OUTSIDE_CLASSES[token] ?? (token[0] === "[" ? characterClass(token) : common(token));
  });
  return joined(pieces);
}
