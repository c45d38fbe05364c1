import { listsKey } from "./runtime.js";

export type JsonScalar = string | number | boolean | null;
export type Json = JsonScalar | readonly Json[] | { readonly [key: string]: Json };

/** A schema object. Its values stay `unknown` until a loader has checked them. */
export type SchemaObject = { [keyword: string]: unknown };
export type JsonSchema = boolean | SchemaObject;

/** Keys and indexes from the root of a value. */
export type Path = readonly (string | number)[];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isScalar = (value: unknown): value is JsonScalar =>
  value === null ||
  typeof value === "string" ||
  typeof value === "boolean" ||
  Number.isFinite(value);

/** A key is present when it is the object's own and does not hold `undefined`. */
export const hasKey = (object: Record<string, unknown>, key: string): boolean =>
  Object.hasOwn(object, key) && object[key] !== undefined;

/** `undefined` unless the value is an object that has the key. */
export const memberOf = (value: unknown, key: string): unknown =>
  isObject(value) && hasKey(value, key) ? value[key] : undefined;

export type KeyTest = (key: string) => boolean;

/** The same, but an optional key must also be enumerable. */
export const visibleMemberOf = (value: unknown, key: string, isOptional?: KeyTest): unknown =>
  isOptional?.(key) && isObject(value) && !listsKey(value, key) ? undefined : memberOf(value, key);

export const presentKeys = (object: Record<string, unknown>): string[] =>
  Object.keys(object).filter((key) => object[key] !== undefined);

export function toPointer(path: Path): string {
  let pointer = "";
  for (const step of path) {
    const isPlain = typeof step === "number" || !/[~/]/.test(step);
    pointer += `/${isPlain ? step : step.replaceAll("~", "~0").replaceAll("/", "~1")}`;
  }
  return pointer;
}

export const unescapeStep = (step: string): string =>
  step.replaceAll("~1", "/").replaceAll("~0", "~");

/** For one UTF-16 unit, as JSON and JavaScript read it. */
export const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
