// Takes names such as `items[0].sku` apart, one step at a time.
import { ARRAY, CONTAINER, type Key } from "../../engine/index.js";
import type { Declared } from "./declared.js";

export interface Step {
  readonly key: string;
  /** What follows the key, starting with a bracket or with the mark of nesting. */
  readonly rest: string;
}

const INDEX = /^(?:0|[1-9]\d*)$/;

export const isIndex = (key: string): boolean => INDEX.test(key);

export const keyIn = (holder: Declared, key: string): Key =>
  isIndex(key) && holder.names(ARRAY) ? Number(key) : key;

const startsStep = (text: string, at: number, nesting: string): boolean =>
  at === text.length || text[at] === "[" || text.startsWith(nesting, at);

function bracketedStep(name: string, nesting: string): Step | undefined {
  const end = name.startsWith("[") ? name.indexOf("]") : -1;
  if (end < 0 || !startsStep(name, end + 1, nesting)) return undefined;
  return { key: name.slice(1, end), rest: name.slice(end + 1) };
}

/** A declared key may itself hold dots or brackets, so the longest one that fits comes first. */
function declaredStep(name: string, holder: Declared, nesting: string): Step | undefined {
  if (holder.keys.has(name)) return { key: name, rest: "" };
  let longest = "";
  for (const key of holder.keys) {
    const fits = name.startsWith(key) && startsStep(name, key.length, nesting);
    if (fits && key.length > longest.length) longest = key;
  }
  return longest ? { key: longest, rest: name.slice(longest.length) } : undefined;
}

/** A name stays whole unless its first part may hold others: `example.com` is a key of a record. */
function undeclaredStep(name: string, holder: Declared, nesting: string): Step {
  let end = 1;
  while (end < name.length && !startsStep(name, end, nesting)) end++;
  const key = name.slice(0, end);
  const member = holder.member(keyIn(holder, key));
  const isFreeForm = member.forms.length === 0 && holder.keys.size === 0;
  return member.names(CONTAINER) || isFreeForm
    ? { key, rest: name.slice(end) }
    : { key: name, rest: "" };
}

export function firstStep(name: string, holder: Declared, nesting: string): Step {
  return (
    declaredStep(name, holder, nesting) ??
    (holder.names(ARRAY) ? bracketedStep(name, nesting) : undefined) ??
    undeclaredStep(name, holder, nesting)
  );
}

export function nextStep(rest: string, holder: Declared, nesting: string): Step {
  return rest.startsWith(nesting)
    ? firstStep(rest.slice(nesting.length), holder, nesting)
    : (bracketedStep(rest, nesting) ?? { key: rest, rest: "" });
}
