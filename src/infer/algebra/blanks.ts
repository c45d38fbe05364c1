// What `absentWhen` does to a type that was worked out without it.
import type { KeysOf, Text } from "../basics.js";
import type { Core, Side } from "../schema.js";
import type { BlanksIn } from "../traits.js";

/** An input may hold a blank wherever it may leave the key out. Nothing else holds one. */
type Blanked<Value, Blanks, On extends Side> = [On, undefined] extends ["~input", Value]
  ? Value | Blanks
  : unknown extends Value
    ? Value
    : Exclude<Value, Blanks>;

/** An index signature covers the declared keys too, so it must admit their blanks. */
export type WithBlanks<Type, Fields, Blanks, On extends Side> = Type extends unknown
  ? {
      [Key in keyof Type]: Key extends keyof Fields | KeysOf<Fields>
        ? Blanked<Type[Key], Blanks, On>
        : string extends Key
          ? Type[Key] | (On extends "~input" ? Blanks : never)
          : Type[Key];
    }
  : never;

/** For what a nested map says of the object under a key. */
export type PatchWithBlanks<Patch, Field, On extends Side> =
  Core<Field> extends { readonly shape: infer Fields; readonly "~traits": infer Traits }
    ? [BlanksIn<Traits>] extends [never]
      ? Patch
      : WithBlanks<Patch, Fields, BlanksIn<Traits>, On>
    : Patch;

/** A literal as the rules see it. A `string` may be `""`, so it may be absent. */
export type WithoutBlanks<Literal, Fields, Blanks> = [Blanks] extends [never]
  ? Literal
  : {
      [Key in keyof Literal]: Text<Key> extends KeysOf<Fields>
        ? | Exclude<Literal[Key], Blanks>
          | ([Literal[Key] & Blanks] extends [never] ? never : undefined)
        : Literal[Key];
    };
