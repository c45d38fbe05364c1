// JavaScript callers have no compiler to stop them, so every argument is checked.
import { isObject, isScalar, presentKeys, SchemaError, type Json } from "../engine/index.js";
import { quote } from "../text/index.js";
import { isSchema, type ObjectDefinition, type SchemaNode } from "./node.js";

const MAX_JSON_DEPTH = 512;

export function refuse(call: string, problem: string): never {
  throw new SchemaError(`${call}: ${problem}`);
}

const show = (value: unknown): string =>
  isSchema(value) ? "a schema" : typeof value === "function" ? "a function" : quote(value);

export function expect(ok: boolean, call: string, wanted: string, value: unknown): asserts ok {
  if (!ok) refuse(call, `expected ${wanted}, but got ${show(value)}`);
}

export function readSchema(call: string, value: unknown): SchemaNode {
  expect(isSchema(value), call, "a schema", value);
  return value["~node"];
}

export function readList(call: string, value: unknown, wanted: string): unknown[] {
  expect(Array.isArray(value), call, `an array of ${wanted}`, value);
  return [...value];
}

export function readText(call: string, value: unknown): string {
  expect(typeof value === "string", call, "a string", value);
  return value;
}

export function readName(call: string, name: unknown): string {
  expect(typeof name === "string" && name !== "", call, "a name that is not empty", name);
  // A name goes into references, and no URI can spell one.
  expect(!/\p{Cs}/u.test(name), call, "a name without a lone surrogate", name);
  return name;
}

export function readNumber(call: string, value: unknown): number {
  expect(typeof value === "number" && Number.isFinite(value), call, "a finite number", value);
  return value;
}

export function readCount(call: string, value: unknown): number {
  const isCount = typeof value === "number" && Number.isInteger(value) && value >= 0;
  expect(isCount, call, "a whole number, 0 or more", value);
  return value;
}

export function readFunction(call: string, value: unknown): (value?: unknown) => unknown {
  expect(typeof value === "function", call, "a function", value);
  return value as (value?: unknown) => unknown;
}

/** Made by a literal or by `JSON.parse`, in any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function readEntries(call: string, value: unknown): [string, unknown][] {
  expect(isPlainObject(value), call, "a plain object", value);
  return Object.entries(value);
}

/** A misspelt option would drop a constraint, so only the known ones pass. Text is the `message`. */
export function readOptions<Name extends string>(
  call: string,
  value: unknown,
  known: readonly Name[],
): Partial<Record<Name, unknown>> {
  const options: Record<string, unknown> = Object.create(null);
  if (typeof value === "string" && known.includes("message" as Name)) value = { message: value };
  for (const [name, option] of readEntries(call, value === undefined ? {} : value)) {
    expect(known.includes(name as Name), call, `one of the options ${known.join(", ")}`, name);
    options[name] = option;
  }
  return options as Partial<Record<Name, unknown>>;
}

export const ifGiven = <Result>(
  call: string,
  value: unknown,
  read: (call: string, value: unknown) => Result,
): Result | undefined => (value === undefined ? undefined : read(call, value));

/** The last argument of a constraint: `"text"` or `{ message }`. */
export const readMessage = (call: string, options: unknown): string | undefined =>
  ifGiven(call, readOptions(call, options, ["message"]).message, readText);

/** A deep copy, so that nobody else holds what a schema holds. */
export function copyJson(call: string, value: unknown, depth = 0): Json {
  if (isScalar(value)) return value;
  if (depth > MAX_JSON_DEPTH) refuse(call, "the value is cyclic or nested too deeply");
  if (Array.isArray(value)) return Array.from(value, (item) => copyJson(call, item, depth + 1));
  expect(isPlainObject(value), call, "a JSON value", value);
  return Object.fromEntries(
    presentKeys(value).map((key) => [key, copyJson(call, value[key], depth + 1)]),
  );
}

/** Keys that the object declares, each once. */
export function readKeys(call: string, { shape }: ObjectDefinition, keys: unknown): string[] {
  const names = readList(call, keys, "keys").map((key) => readText(call, key));
  for (const key of names) {
    if (!shape.has(key)) refuse(call, `${quote(key)} is not a property of this object`);
  }
  return [...new Set(names)];
}
