// The expressions that a module is made of. A document's text enters only through `literal`.
import { isObject, unicodeEscape } from "../../../engine/index.js";
import type { Definition } from "../plain/plain.js";

export interface Call {
  readonly method: string;
  readonly args: readonly Syntax[];
  readonly comments?: readonly string[];
}

export interface Chain {
  readonly kind: "chain";
  /** A definition's constant, or else `s`. */
  readonly head?: Definition;
  readonly calls: readonly Call[];
}

export type Syntax =
  | Chain
  | { readonly kind: "token"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly Syntax[] }
  | { readonly kind: "map"; readonly entries: readonly (readonly [string, Syntax])[] };

/** Control characters, line separators, and marks that reorder the text around them. */
const UNSAFE = /[\p{Cc}\p{Surrogate}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;

export const escapeUnsafe = (text: string): string => text.replace(UNSAFE, unicodeEscape);

/** In the quotes that need fewer escapes. */
export function quoted(text: string): string {
  const json = escapeUnsafe(JSON.stringify(text));
  if (text.split('"').length <= text.split("'").length) return json;
  const inner = json
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part));
  return `'${inner}'`;
}

export const token = (text: string): Syntax => ({ kind: "token", text });
export const list = (items: readonly Syntax[]): Syntax => ({ kind: "list", items });
export const map = (entries: readonly (readonly [string, Syntax])[]): Syntax => ({
  kind: "map",
  entries,
});

export function literal(value: unknown): Syntax {
  if (Array.isArray(value)) return list(value.map(literal));
  if (isObject(value)) return map(Object.entries(value).map(([key, one]) => [key, literal(one)]));
  return token(typeof value === "string" ? quoted(value) : JSON.stringify(value));
}

/** A regular expression literal where that has the same source and no compiler could object to it. */
export function patternLiteral(source: string): Syntax {
  const isPlain = /^[ -.0-~]+$/.test(source) && !/\\[\dcpPku]|\(\?[^:=!]/.test(source);
  try {
    return isPlain && new RegExp(source, "u").source === source
      ? token(`/${source}/`)
      : literal(source);
  } catch {
    return literal(source);
  }
}

export const call = (method: string, ...args: Syntax[]): Call => ({ method, args });

/** `s.method(...args)` */
export const builder = (method: string, ...args: Syntax[]): Chain => ({
  kind: "chain",
  calls: [call(method, ...args)],
});

export const chained = (chain: Chain, ...calls: Call[]): Chain => ({
  ...chain,
  calls: [...chain.calls, ...calls],
});

export function partsOf(syntax: Syntax): readonly Syntax[] {
  if (syntax.kind === "chain") return syntax.calls.flatMap(({ args }) => args);
  if (syntax.kind === "map") return syntax.entries.map(([, value]) => value);
  return syntax.kind === "list" ? syntax.items : [];
}

const labelOf = (syntax: Syntax): unknown =>
  syntax.kind === "chain"
    ? [syntax.head?.name, syntax.calls.map(({ method, args }) => [method, args.length])]
    : syntax.kind === "map"
      ? syntax.entries.map(([key]) => key)
      : syntax.kind === "list"
        ? syntax.items.length
        : syntax.text;

export const isSameSyntax = (one: Syntax, other: Syntax): boolean =>
  one.kind === other.kind &&
  JSON.stringify(labelOf(one)) === JSON.stringify(labelOf(other)) &&
  areSame(partsOf(one), partsOf(other));

const areSame = (parts: readonly Syntax[], others: readonly Syntax[]): boolean =>
  parts.every((part, index) => isSameSyntax(part, others[index]!));

/** An expression and all those inside it, in the order written. */
export const everyPart = (syntax: Syntax): Syntax[] => [
  syntax,
  ...partsOf(syntax).flatMap(everyPart),
];
