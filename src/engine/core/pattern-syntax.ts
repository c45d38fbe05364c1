// Respells a pattern so that it is valid under the `u` flag: what JavaScript allows only without
// the flag keeps its meaning, and the syntax of Python, Go and PCRE gets the one that it has there.

export interface Respelling {
  /** What has no spelling is left as it is, so this may still be invalid. */
  readonly source: string;
  /** Whether JavaScript alone would have read some part of it differently. */
  readonly isForeign: boolean;
}

const ESCAPE = String.raw`\\(?:Q[^]*?(?:\\E|$)|[pPux]\{[^}]*\}|[pP]\w|U[\da-fA-F]{8}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|[0-7]{1,3}|[^])`;
const MEMBER = String.raw`${ESCAPE}|\[:\^?\w+:\]|[^\]\\]`;
/** Elsewhere a `]` that comes first is a member. Then another follows that JavaScript has no use for. */
const CLASS = String.raw`\[\^?(?:\](?=(?:\\.|[^[\\])*?\]))?(?:(?=(${MEMBER}))\1)*\]`;
const TOKEN = String.raw`${CLASS}|${ESCAPE}|\(\?P(?:<|=\w+\))|\(\?#[^)]*\)|\{(?:\d+,?\d*|,\d+)\}|[\]{}]`;

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "\\dA-Za-z",
  alpha: "A-Za-z",
  ascii: "\\x00-\\x7f",
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "\\d",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-/:-@\\[-`{-~",
  space: " \\t-\\r",
  upper: "A-Z",
  word: "\\w",
  xdigit: "\\dA-Fa-f",
};

const FOREIGN_LETTERS: Readonly<Record<string, string>> = { a: "\\x07", e: "\\x1b" };
const ANCHORS: Readonly<Record<string, string>> = { A: "^", Z: "$", z: "$" };

export function isValidUnderU(source: string): boolean {
  try {
    return !!new RegExp(source, "u");
  } catch {
    return false;
  }
}

const byCode = (code: number): string =>
  code < 0x80 ? `\\x${code.toString(16).padStart(2, "0")}` : String.fromCodePoint(code);

export function respellPattern(pattern: string): Respelling {
  let isForeign = false;
  const foreign = (spelling: string): string => ((isForeign = true), spelling);

  function escape(text: string, isMember: boolean): string {
    const [, letter = "", ...others] = text;
    const rest = others.join("").replace(/^\{|\}$/g, "");
    const isOctal = /\d/.test(letter) && (isMember || letter === "0" || rest.length > 1);
    if (isOctal && letter < "4") return byCode(parseInt(letter + rest, 8));
    if (letter === "Q")
      return foreign(
        text
          .slice(2)
          .replace(/\\E$/, "")
          .replace(/[^\w\u0080-\u{10ffff}]/gu, (each) => byCode(each.charCodeAt(0))),
      );
    if (isValidUnderU(isMember ? `[${text}]` : text)) return text;
    if (/[xU]/.test(letter) && /^0*(?:10|[\da-f])?[\da-f]{1,4}$/i.test(rest))
      return foreign(byCode(parseInt(rest, 16)));
    if (/p/i.test(letter) && rest)
      return foreign(`\\${letter}{${rest[1] ? "Script=" : ""}${rest}}`);
    const spelling = FOREIGN_LETTERS[letter] ?? (!isMember && ANCHORS[letter]);
    if (spelling) return foreign(spelling);
    // The other letters mean something in some language, and so cannot be taken for themselves.
    return /[^\dA-Za-z]|[ijmqyFIJMOTY]/.test(letter) ? letter : text;
  }

  function member(text: string): string {
    if (text[0] === "\\") return escape(text, true);
    if (text[1] === ":") {
      const name = text.slice(2, -2);
      return foreign(Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name]! : text);
    }
    return text === "]" ? foreign("\\]") : text;
  }

  function characterClass(text: string): string {
    const start = text[1] === "^" ? 2 : 1;
    const one = `(\\]|${MEMBER})`;
    const members = text
      .slice(start, -1)
      .replace(
        new RegExp(`${one}(?:-${one})?`, "gu"),
        (_, from: string, to: string | undefined) => {
          // A set such as `\w` cannot end a range, so the hyphen beside it is a member.
          const isRange = ![from, to].some((end) => /^(?:\\[dswp]|\[:)/i.test(end ?? ""));
          const ends = [from, to ?? []].flat().map((end) => (end === "-" ? "\\-" : member(end)));
          return ends.join(isRange ? "-" : "\\-");
        },
      );
    return `${text.slice(0, start)}${members}]`;
  }

  // The last bracket of a class within a class, as in `[a-z&&[^b]]`, is left to be refused.
  let nestedEnd = -1;
  const source = pattern.replace(new RegExp(TOKEN, "gu"), (token, _, at: number) => {
    if (token[0] === "\\") return escape(token, false);
    if (token[0] === "[") {
      if (/(?:&&|-)\[(?!:)/.test(token)) nestedEnd = at + token.length;
      return characterClass(token);
    }
    if (token[0] === "(") {
      return foreign(
        token[2] === "#" ? "(?:)" : token[3] === "<" ? "(?<" : `\\k<${token.slice(4, -1)}>`,
      );
    }
    if (token[1]) return token[1] === "," ? foreign(`{0${token.slice(1)}`) : token;
    return token === "]" && at === nestedEnd ? token : `\\${token}`;
  });
  return { source, isForeign };
}
