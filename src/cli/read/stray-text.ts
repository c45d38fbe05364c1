const invisible = /(?![ \t])[\s\p{Cf}]/u;

export function describeInvisible(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return code === "00A0" ? "a no-break space (U+00A0)" : `an invisible character (U+${code})`;
}

const invisibleAsSyntax = new RegExp(`(?:^-?|:)(?!\\n)(${invisible.source})`, "u");

/** YAML takes such a character for text, so what looks like an indented key or an item is none. */
export function findFalseSpace(unquoted: string): { message: string; index: number } | undefined {
  const match = invisibleAsSyntax.exec(unquoted);
  if (!match?.[1]) return undefined;
  const message = `${describeInvisible(match[1])} is read as text, not as white space; retype it`;
  return { message, index: match.index + match[0].length - match[1].length };
}

/** What was pasted or left in a line, and is more likely to be its fault than what a parser says. */
export function findStrayText(line: string): string | undefined {
  if (/^\s*```/.test(line)) return "this is a Markdown code fence; remove it";
  if (/^(<{7}|={7}|>{7})( |$)/.test(line)) return "this marks a merge conflict; resolve it";
  if (line.startsWith("version https://git-lfs")) return "this is a Git LFS pointer, not the file";
  if (/^\s*<(!doctype|html|\?xml)/i.test(line)) return "this is HTML or XML";

  // Within strings and comments, such characters are ordinary text.
  const bare = line.slice(0, 1000).replace(/"[^"]*("|$)|'[^']*('|$)|(#|\/\/).*/g, "");
  const stray = invisible.exec(bare)?.[0];
  if (stray) return `this line has ${describeInvisible(stray)}; retype it`;
  return /[:=]\s*[‘“]/.test(bare) ? "strings need straight quotes, not curly ones" : undefined;
}
