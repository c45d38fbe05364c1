export type JsonScalar = string | number | boolean | null;
export type Json = JsonScalar | readonly Json[] | { readonly [key: string]: Json };

/** A schema object. Its values stay `unknown` until a loader has checked them. */
export type SchemaObject = { [keyword: string]: unknown };
export type JsonSchema = boolean | SchemaObject;

/** Keys and indexes from the root of a value. */
export type Path = readonly (string | number)[];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A key is present when it is the object's own and does not hold `undefined`. */
export const hasKey = (object: Record<string, unknown>, key: string): boolean =>
  Object.hasOwn(object, key) && object[key] !== undefined;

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
