import type { Key } from "../../engine/index.js";
import type { TextCause } from "../../issues/index.js";

/** What a field was read as. */
export interface Reading {
  /** `undefined` where it is absent. What cannot be read is left for the schema to reject. */
  readonly value: unknown;
  readonly cause?: TextCause;
  /** By their keys and indexes in `value`. */
  readonly members?: ReadonlyMap<Key, Reading>;
  /** The index under which each item was given, before gaps were closed. */
  readonly indexes?: readonly number[];
  /** Nothing in it was filled in. */
  readonly isBlank?: boolean;
  /** Its items are pieces of a text that held a password. */
  readonly splitsSecret?: boolean;
}

export const ABSENT: Reading = { value: undefined, isBlank: true };

/** For names that give no one value. The key is present for rules, and is of no type. */
export const shapeless = (cause: TextCause): Reading => ({ value: NaN, cause });

export const isShapeless = ({ value, cause }: Reading): boolean =>
  cause !== undefined && Number.isNaN(value);
