// New shapes from old. A mapped type would hold on to the shape that it came from, and a long chain
// would nest past the compiler's limit; one built from a union of entries holds on to nothing.
import type { KeysOf, List, ListOf, Text } from "../basics.js";
import type { Loose } from "../loose.js";
import type { Rule } from "../rule.js";
import type { KeptRules } from "../rules/patch.js";
import type { SchemaLike, Shape } from "../schema.js";
import type { NeededKeys } from "../values/object.js";
import type { Bare, OptionalSchema } from "./wrappers.js";

interface Entry<out Key extends PropertyKey = PropertyKey, out Field = unknown> {
  readonly key: Key;
  readonly field: Field;
}

type EntryOf<Key extends PropertyKey, Field> = [Field] extends [unknown]
  ? Entry<Key, Field>
  : never;

type FromEntries<Entries extends Entry> = [Entries] extends [unknown]
  ? { [Each in Entries as Each["key"]]: Each["field"] } extends infer Result extends Shape
    ? Result
    : never
  : never;

interface Changes<Field, Change extends "optional" | "required"> {
  keep: Field;
  optional: OptionalSchema<Extract<Bare<Field>, SchemaLike>>;
  required: Bare<Field>;
  /** The compiler does not know whether the key is listed. */
  maybe: Field | this[Change];
}

type Kept<Fields, Keys, Key extends keyof Fields = keyof Fields> = Key extends unknown
  ? Text<Key> extends Keys
    ? EntryOf<Key, Fields[Key]>
    : never
  : never;

type Changed<
  Fields,
  Keys extends List,
  Change extends "optional" | "required",
  Key extends keyof Fields = keyof Fields,
> = Key extends unknown
  ? EntryOf<
      Key,
      Changes<Fields[Key], Change>[Text<Key> extends Text<Keys[number]>
        ? true extends Loose<Keys>
          ? "maybe"
          : Change
        : "keep"]
    >
  : never;

type AllChanged<
  Fields,
  Change extends "optional" | "required",
  Key extends keyof Fields = keyof Fields,
> = Key extends unknown ? EntryOf<Key, Changes<Fields[Key], Change>[Change]> : never;

type Merged<Fields, Added> = KeysOf<Fields> & KeysOf<Added> extends never
  ? Fields & Added
  : FromEntries<Kept<Fields, Exclude<KeysOf<Fields>, KeysOf<Added>>> | Kept<Added, string>>;

/** Generic code cannot see through a chain of steps that the result is a shape, so this says it. */
export type Extended<Fields, Added> = string extends keyof Fields | keyof Added
  ? Shape
  : Merged<Fields, Added> extends infer Result extends Shape
    ? Result
    : never;

/** `Fields` is tested first, so that a declaration file keeps this name for a generic shape. */
export type Picked<Fields, Keys extends List | string> = string extends keyof Fields
  ? Shape
  : true extends Loose<Keys>
    ? Shape
    : FromEntries<Kept<Fields, Text<Keys[number]>>>;

export type Omitted<Fields, Keys extends List | string> = string extends keyof Fields
  ? Shape
  : true extends Loose<Keys>
    ? Shape
    : FromEntries<Kept<Fields, Exclude<KeysOf<Fields>, Text<Keys[number]>>>>;

export type WithPresence<
  Fields,
  Keys,
  Change extends "optional" | "required",
> = string extends keyof Fields
  ? Shape
  : FromEntries<[Keys] extends [List] ? Changed<Fields, Keys, Change> : AllChanged<Fields, Change>>;

export interface ObjectLike extends SchemaLike {
  readonly shape: Shape;
  readonly "~rules": readonly Rule[];
  readonly "~traits": unknown;
}

export type FieldsIn<Addition> = Addition extends ObjectLike
  ? Addition["shape"]
  : Extract<Addition, Shape>;
export type RulesIn<Addition> = Addition extends ObjectLike ? Addition["~rules"] : [];
export type TraitsIn<Addition> = Addition extends ObjectLike ? Addition["~traits"] : never;

type SomeKey<Fields, NonEmpty> = [NonEmpty] extends [true]
  ? [Rule<"atLeastOneOf", [ListOf<KeysOf<Fields>>], never>]
  : [];

export type PatchedRules<Fields, Rules extends List, NonEmpty> = string extends keyof Fields
  ? readonly Rule[]
  : number extends Rules["length"]
    ? readonly Rule[]
    : [
          ...KeptRules<Rules, Fields, NeededKeys<Fields, "~input">>,
          ...SomeKey<Fields, NonEmpty>,
        ] extends infer Kept extends readonly Rule[]
      ? Kept
      : never;
