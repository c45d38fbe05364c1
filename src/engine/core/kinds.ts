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
/** Every kind that JSON can hold. */
export const JSON_KINDS = 127;

export const kindsByType: Readonly<Record<string, Kinds>> = {
  null: NULL,
  boolean: BOOLEAN,
  integer: INTEGER,
  number: NUMBER,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
};

export const uniteKinds = (each: readonly Kinds[]): Kinds =>
  each.reduce((all, one) => all | one, 0);

/** For the value of `type`. What names no type adds no kind. */
export const kindsOfTypes = (types: unknown): Kinds =>
  uniteKinds([types].flat().map((name) => (typeof name === "string" && kindsByType[name]) || 0));

export const kindsOfValues = (values: readonly unknown[]): Kinds => uniteKinds(values.map(kindOf));

export function kindOf(value: unknown): Kinds {
  if (typeof value === "string") return STRING;
  if (typeof value === "object") return value ? (Array.isArray(value) ? ARRAY : OBJECT) : NULL;
  if (typeof value === "boolean") return BOOLEAN;
  return Number.isInteger(value) ? INTEGER : Number.isFinite(value) ? FRACTION : FOREIGN;
}
