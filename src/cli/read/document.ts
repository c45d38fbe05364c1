import type { Path } from "../../engine/index.js";
import type { CliError } from "../io/errors.js";
import type { Source, Span } from "./source.js";

/** Where a value is written. */
export interface SourceNode {
  readonly span: Span;
  /** Where its key is written, for a member of an object. */
  readonly key?: Span | undefined;
  /** What opens a collection that has no bracket, such as its dash. Empty if nothing does. */
  readonly opener?: Span | undefined;
  /** The YAML alias that stands for the value. `span` and `members` are the anchor's. */
  readonly alias?: Span | undefined;
  /** The YAML alias that merged this member in from elsewhere. */
  readonly mergedBy?: Span | undefined;
  /** Text that holds the value and all its parts, in a format that keeps them together. */
  readonly extent?: Span | undefined;
  /** Missing for a scalar. */
  readonly members?: (() => Members) | undefined;
}

/** By key, or by index as a string. */
export interface Members extends Iterable<[string, SourceNode]> {
  get(key: string): SourceNode | undefined;
}

/** Something that was read in a way that its author may not expect. */
export interface Caveat {
  readonly message: string;
  readonly offset: number;
}

export interface SourceDocument {
  readonly value: unknown;
  readonly source: Source;
  readonly root: SourceNode;
  readonly caveats: readonly Caveat[];
}

/** A document, or the reason why it cannot be read. */
export type Reading = SourceDocument | CliError;

export interface Location {
  readonly span: Span;
  /** The first YAML alias on the way, when `span` lies in text that is shared. */
  readonly via: Span | undefined;
  /** No text stands for the document, so `span` is only where it starts. */
  readonly wholeDocument?: true;
}

/** Marking a whole collection would seem to blame its first member. */
function headOf({ key, alias, opener, span: { start } }: SourceNode, via?: Span): Location {
  const span = key ?? alias ?? opener ?? { start, end: start };
  return span === opener && span.start === span.end
    ? { span, via, wholeDocument: true }
    : { span, via };
}

/**
 * The text to point at for a path: a scalar itself, unless its key is to blame; the key of a
 * collection; and for a path that is missing, the nearest collection that exists.
 */
export function locate(root: SourceNode, path: Path, blame: "key" | "value" = "value"): Location {
  let node = root;
  let via: Span | undefined;
  for (const step of path) {
    const member = node.members?.().get(String(step));
    if (!member) return headOf(node, via);
    via ??= node.alias ?? member.mergedBy;
    node = member;
  }
  const written = node.alias ?? node.span;
  if (node.members) return headOf(node, via);
  const atKey = blame === "key" || written.start === written.end;
  return { span: (atKey && node.key) || written, via };
}

/** Plain assignment would take `__proto__` for the prototype. */
export function setOwn(target: object, key: string | number, value: unknown): void {
  if (key !== "__proto__") (target as Record<string, unknown>)[key] = value;
  else {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, descriptor);
  }
}

/** Notes the first integer, written as `digits` at `offset`, that `value` only approximates. */
export function noteRounding(
  caveats: Caveat[],
  value: number,
  digits: string,
  offset: number,
): void {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return;
  const integer = /^[-+]?(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(digits)?.[1];
  if (integer === undefined) return;
  if (Number.isFinite(value) && BigInt(integer) === BigInt(Math.abs(value))) return;
  note(caveats, "integers beyond 2^53 are rounded to the nearest double", offset);
}

/** Keeps the first place at which each caveat applies. */
export function note(caveats: Caveat[], message: string, offset: number): void {
  if (!caveats.some((caveat) => caveat.message === message)) caveats.push({ message, offset });
}
