// Turns what a case allows for a key into the type that is shown.
import type { List, Scalar } from "../basics.js";
import type { AllowedAt, Case } from "./case.js";

/** `{} | null`, spelled so that each part can be told from a map. */
export type AnyValue = Scalar | object;

type StateIn<Of extends Case, Key, Allowed = AllowedAt<Of["facts"], Key>> = Key extends Of["absent"]
  ? undefined
  : | (unknown extends Allowed ? AnyValue : Allowed)
    | (Key extends Of["present"] ? never : undefined);

/**
 * A nested case as a type. Every key is required, and `undefined` stands for absence: so one patch
 * is assignable to another only if it implies it.
 */
export type Patch<Of> = Of extends Case
  ? Of["present"] | Of["absent"] | Of["facts"] extends never
    ? object
    : { [Key in Of["present"] | Of["absent"] | Of["facts"]["key"]]: StateIn<Of, Key> }
  : never;

type KeysHeld<Map> = { [Key in keyof Map]-?: undefined extends Map[Key] ? never : Key }[keyof Map];

type Overlay<Declared, Allowed, Keys> = {
  [Key in keyof Keys]: Key extends keyof Allowed
    ? Narrow<Key extends keyof Declared ? Declared[Key] : unknown, Allowed[Key]>
    : Declared[Key & keyof Declared];
};

/** A key that one side only covers by an index signature may still be absent. */
type NarrowMap<Declared, Allowed> = string extends keyof Declared | keyof Allowed
  ? Declared & Overlay<{}, Allowed, KeysFor<{}, Allowed>>
  : Declared & Allowed extends never
    ? never
    : Overlay<Declared, Allowed, KeysFor<Declared, Allowed>> extends infer Map
      ? { [Key in keyof Map]: Map[Key] }
      : never;

type KeysFor<Declared, Allowed> = Declared & { [Key in keyof Allowed]?: unknown } & {
  [Key in KeysHeld<Allowed> as string extends Key ? never : Key]: unknown;
};

type NarrowOne<Declared, Allowed> = Allowed extends Scalar | undefined
  ? Declared extends Scalar | undefined
    ? Declared & Allowed
    : {} extends Declared
      ? keyof Declared extends never
        ? Declared & Allowed
        : never
      : never
  : Declared extends Scalar | undefined
    ? never
    : keyof Allowed extends never
      ? Declared
      : Allowed extends List
        ? NarrowList<Declared, Allowed>
        : Declared extends List
          ? never
          : NarrowMap<Declared, Allowed>;

type NarrowList<Declared, Allowed> = Declared extends Allowed
  ? Declared
  : Allowed extends Declared
    ? Allowed
    : Declared extends List
      ? Declared & Allowed
      : never;

/** The declared values that are also allowed, as plain types rather than an intersection. */
export type Narrow<Declared, Allowed> = unknown extends Allowed
  ? Declared
  : unknown extends Declared
    ? AnyValue extends Allowed
      ? {} | null | (Allowed & undefined)
      : NarrowOne<AnyValue | undefined, Allowed>
    : Declared extends unknown
      ? NarrowOne<Declared, Allowed>
      : never;
