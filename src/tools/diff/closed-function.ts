// Two versions of a module never share a function, but may hold the same one.

const PLAIN_ARROW = /^(?:\(\s*(?:\{([\w$,\s]*)\}|\[([\w$,\s]*)\]|([\w$]*))\s*\)|([\w$]+))\s*=>/;
const STRING = /"[^"]*"|'[^']*'/g;
/** A name, unless it follows the dot of a member or is part of a number. */
const FREE_NAME = /(?<![\w$]|(?<!\.)\.)[A-Za-z_$][\w$]*/g;
const RESERVED = ["true", "false", "null", "undefined", "typeof", "in", "return", "if", "else"];

/**
 * The text of an arrow function that names nothing but its parameter, so that the text is all
 * there is to it. Any other may read a variable that has changed. This errs on the side of none.
 */
export function closedSourceOf(test: unknown): string | undefined {
  const source = Function.prototype.toString.call(test);
  const head = PLAIN_ARROW.exec(source);
  if (!head || /\\/.test(source)) return undefined;
  const known = [
    ...RESERVED,
    ...head
      .slice(1)
      .join()
      .split(/[\s,]+/),
  ];
  // In a comment, a pattern or a template, a quotation mark starts no string.
  const code = /[/`]/.test(source) ? source : source.replace(STRING, '""');
  const isClosed =
    !/[^\s -~]/.test(code) && (code.match(FREE_NAME) ?? []).every((name) => known.includes(name));
  return isClosed ? source : undefined;
}
