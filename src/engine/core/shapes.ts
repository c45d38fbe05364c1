import { isObject } from "./json.js";
import type { Shape } from "./keyword.js";
import { patternFault } from "./pattern.js";

export const isString = (value: unknown): value is string => typeof value === "string";
export const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);

export const anything: Shape = ["any value", () => true];
export const aString: Shape = ["a string", isString];
export const aBoolean: Shape = ["a boolean", (value) => typeof value === "boolean"];
export const aNumber: Shape = ["a number", Number.isFinite];
export const anArray: Shape = ["an array", Array.isArray];
export const anObject: Shape = ["an object", isObject];
export const aCount: Shape = [
  "a whole number, 0 or more",
  (value) => Number.isInteger(value) && (value as number) >= 0,
];
/** For a value that holds patterns, where `patternsIn` finds them. */
export function withPatterns(
  expected: string,
  patternsIn: (value: unknown) => readonly string[] | false,
): Shape {
  const fault = (value: unknown): string | undefined =>
    (patternsIn(value) || []).map(patternFault).find((found) => found);
  return [expected, (value) => !!patternsIn(value) && !fault(value), fault];
}

export const someSchemas: Shape = [
  "an array of one or more schemas",
  (value) => Array.isArray(value) && value.length > 0,
];
