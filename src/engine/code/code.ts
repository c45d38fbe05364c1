import { isObject, unicodeEscape } from "../core/json.js";

/** JavaScript source. A string is not `Code`, so schema text can only get in as a quoted value. */
export interface Code {
  readonly text: string;
}

type Fragment = Code | readonly Code[] | string | number | boolean | null;

export const TRUE: Code = { text: "true" };
export const FALSE: Code = { text: "false" };
export const NOTHING: Code = { text: "" };

/** `<` is escaped too, so that a module can stand inside an HTML script element. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(/[<\u2028\u2029]/g, unicodeEscape);

function render(fragment: Fragment): string {
  if (typeof fragment === "string") return quote(fragment);
  if (typeof fragment !== "object" || fragment === null) return String(fragment);
  return Array.isArray(fragment) ? join(fragment, "\n").text : (fragment as Code).text;
}

/** Scalars are written as literals, and a list of statements one to a line. */
export function js(strings: TemplateStringsArray, ...fragments: readonly Fragment[]): Code {
  let text = strings[0]!;
  fragments.forEach((fragment, index) => (text += render(fragment) + strings[index + 1]));
  return { text };
}

export const join = (parts: readonly Code[], separator: string): Code => ({
  text: parts
    .map((part) => part.text)
    .filter(Boolean)
    .join(separator),
});

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export const literalKey = (key: string): Code => (key === "__proto__" ? js`[${key}]` : js`${key}`);

/** An expression that makes a JSON value anew. */
export function literalOf(value: unknown): Code {
  if (Array.isArray(value)) return js`[${join(value.map(literalOf), ", ")}]`;
  if (!isObject(value)) return Object.is(value, -0) ? js`-0` : js`${value as Fragment}`;
  const members = Object.entries(value).map(
    ([key, held]) => js`${literalKey(key)}: ${literalOf(held)}`,
  );
  return js`{ ${join(members, ", ")} }`;
}

/** An identifier. The prefix is the generator's own, never schema text. */
export const identifier = (prefix: string, index: number): Code => ({ text: prefix + index });

// Every condition is a boolean, and binds at least as tightly as `===`.

function chain(conditions: readonly Code[], operator: string, neutral: Code, decisive: Code): Code {
  if (conditions.includes(decisive)) return decisive;
  const rest = conditions.filter((condition) => condition !== neutral);
  return rest.length > 1 ? js`(${join(rest, operator)})` : (rest[0] ?? neutral);
}

export const and = (conditions: readonly Code[]): Code => chain(conditions, " && ", TRUE, FALSE);
export const or = (conditions: readonly Code[]): Code => chain(conditions, " || ", FALSE, TRUE);

export const negate = (condition: Code): Code =>
  condition === TRUE ? FALSE : condition === FALSE ? TRUE : js`!(${condition})`;

export function choose(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  if (condition === TRUE) return whenTrue;
  if (condition === FALSE) return whenFalse;
  if (whenFalse === FALSE && whenTrue !== FALSE) return and([condition, whenTrue]);
  if (whenTrue === TRUE && whenFalse !== TRUE) return or([condition, whenFalse]);
  return js`(${condition} ? ${whenTrue} : ${whenFalse})`;
}

/** The statement that fails the function unless the condition holds. */
export const insist = (condition: Code): Code =>
  condition === TRUE
    ? NOTHING
    : condition === FALSE
      ? js`return false;`
      : js`if (!(${condition})) return false;`;
