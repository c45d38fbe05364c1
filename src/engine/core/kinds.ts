/** Every JavaScript value is of exactly one kind, so a set of kinds is a bit mask. */
export type Kinds = number;

export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
export const FRACTION = 8;
export const NUMBER = 12;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
/** What JSON cannot hold: `undefined`, `NaN`, the infinities, bigints, symbols and functions. */
export const FOREIGN = 128;
export const CONTAINER = 96;
export const ANY = 255;

export const kindsByType: Readonly<Record<string, Kinds>> = {
  null: NULL,
  boolean: BOOLEAN,
  integer: INTEGER,
  number: NUMBER,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
};

export function kindOf(value: unknown): Kinds {
  if (typeof value === "string") return STRING;
  if (typeof value === "object") return value ? (Array.isArray(value) ? ARRAY : OBJECT) : NULL;
  if (typeof value === "boolean") return BOOLEAN;
  return Number.isInteger(value) ? INTEGER : Number.isFinite(value) ? FRACTION : FOREIGN;
}
