// Both the evaluator and generated code call these. Standalone modules carry their source text, so
// they import nothing, name no inner function, and refer only to each other.

import type { Comparison } from "./contract.js";

type Entries = Record<string, unknown>;

/** Whether a key is present the way JSON would show it: own, enumerable and not `undefined`. */
export function listsKey(object: Entries, key: string): boolean {
  return object[key] !== undefined && Object.prototype.propertyIsEnumerable.call(object, key);
}

export function ownsAll(object: Entries, keys: readonly string[]): boolean {
  return keys.every((key) => Object.hasOwn(object, key));
}

export function countKeys(object: Entries): number {
  let count = 0;
  for (const key in object) {
    if (Object.prototype.hasOwnProperty.call(object, key) && object[key] !== undefined) count++;
  }
  return count;
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) {
    index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  }
  return count;
}

/** Divides the decimals that the numbers print as, so that 19.99 is a multiple of 0.01. */
export function isMultiple(value: number, divisor: number): boolean {
  if (Number.isSafeInteger(value) && Number.isInteger(divisor)) return value % divisor === 0;
  const [top, bottom] = [value, divisor].map((number) => {
    const [, whole, fraction, power] = /(\d)\.?(\d*)e(.*)/.exec(number.toExponential())!;
    return { digits: BigInt(whole! + fraction), power: Number(power) - fraction!.length };
  });
  const shift = top!.power - bottom!.power;
  const scale = 10n ** BigInt(Math.abs(shift));
  return !(shift > 0
    ? (top!.digits * scale) % bottom!.digits
    : top!.digits % (bottom!.digits * scale));
}

/** Equality of JSON values. Throws a `RangeError` rather than descend more than `levels`. */
export function jsonEqual(a: unknown, b: unknown, levels = Infinity): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a !== a && b !== b;
  if (levels <= 0) throw new RangeError("Nested too deeply");
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      if (!jsonEqual(a[index], b[index], levels - 1)) return false;
    }
    return true;
  }
  if (Array.isArray(b)) return false;
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    const item = (a as Entries)[key];
    if (item === undefined) continue;
    if (!Object.hasOwn(b, key) || !jsonEqual(item, (b as Entries)[key], levels - 1)) return false;
  }
  return countKeys(a as Entries) === countKeys(b as Entries);
}

/** Equal values have equal fingerprints, and unequal JSON values have unequal ones. */
export function fingerprint(value: unknown, levels: number): string {
  if (typeof value === "string") return `${value.length}"${value}`;
  if (typeof value !== "object" || !value) return typeof value === "function" ? "" : String(value);
  if (levels <= 0) throw new RangeError("Nested too deeply");
  let text = "";
  if (Array.isArray(value)) {
    for (const item of value) text += `${fingerprint(item, levels - 1)},`;
    return `[${text}]`;
  }
  for (const key of Object.keys(value).sort()) {
    const item = (value as Entries)[key];
    if (item !== undefined) text += `${key.length}"${key}${fingerprint(item, levels - 1)},`;
  }
  return `{${text}}`;
}

/** The first item that repeats an earlier one, after that one. Throws as `jsonEqual` does. */
export function findDuplicate(items: readonly unknown[], levels: number): number[] | undefined {
  // Comparing every pair allocates nothing, which wins while there are few.
  if (items.length <= 16) {
    for (let later = 1; later < items.length; later++) {
      for (let earlier = 0; earlier < later; earlier++) {
        if (jsonEqual(items[earlier], items[later], levels)) return [earlier, later];
      }
    }
    return undefined;
  }
  const scalars = new Map<unknown, number>();
  const containers = new Map<unknown, number>();
  for (let later = 0; later < items.length; later++) {
    const item = items[later];
    const known = typeof item === "object" ? containers : scalars;
    const key = known === containers ? fingerprint(item, levels) : item;
    const earlier = known.get(key);
    if (earlier !== undefined && jsonEqual(items[earlier], item, levels)) return [earlier, later];
    known.set(key, later);
  }
  return undefined;
}

/** A test of whether an object or an array equals one of a list, in time that a long list does not add to. */
export function containerTest(
  list: readonly unknown[],
  levels: number,
): (value: unknown) => boolean {
  if (list.length <= 16) return (value) => list.some((each) => jsonEqual(each, value));
  const index = new Map(list.map((each) => [fingerprint(each, Infinity), each]));
  return (value) => {
    try {
      return jsonEqual(index.get(fingerprint(value, levels)), value);
    } catch {
      // It is too deep for a fingerprint. Comparing stops where the listed value does.
      return list.some((each) => jsonEqual(each, value));
    }
  };
}

/** Negative if the first date or time is earlier. A `Date` knows no leap or split seconds, so it gets minutes. */
export function orderOfInstants(first: unknown, second: unknown): number {
  const [a, b] = [first, second].map((text) => {
    const [, day = "2000-01-01", minute = "00:00", seconds = 0, zone = "Z"] =
      /^([\d-]{10})?T?(\d\d:\d\d)?:?([\d.]+)?(.+)?/.exec(`${text}`.toUpperCase())!;
    return [Date.parse(`${day}T${minute}${zone}`), +seconds] as const;
  });
  return a![0] === b![0] ? a![1] - b![1] : a![0] - b![0];
}

/** It holds where either key is absent, and an order also where either is `null`. */
export function comparisonHolds(
  object: Entries,
  { sides, operator, format, blanks, required }: Comparison,
): boolean {
  const [a, b] = sides.map(([key, fallback]) => {
    const isGiven = required?.includes(key) ? Object.hasOwn(object, key) : listsKey(object, key);
    return isGiven && !blanks.includes(object[key]) ? object[key] : fallback;
  });
  const hasNull = a === null || b === null;
  if (a === undefined || b === undefined || (hasNull && /[<>]/.test(operator))) return true;
  let order = format && !hasNull ? orderOfInstants(a, b) : NaN;
  // A format of the user's own may let a text through that is no instant.
  if (Number.isNaN(order)) order = a === b ? 0 : (a as number) < (b as number) ? -1 : 1;
  return operator === "!=" ? order !== 0 : operator.includes(order < 0 ? "<" : order ? ">" : "=");
}

/** Assigning would run an inherited setter, such as that of `__proto__`. */
export function setKey(object: Entries, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else object[key] = value;
}
