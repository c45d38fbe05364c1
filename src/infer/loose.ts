import type { IsUnion, List } from "./basics.js";

type IsLiteral<Value extends PropertyKey> = {} extends Record<Value, 0> ? false : true;

/**
 * Includes `true` when the compiler does not know an argument to the letter: a `string[]`, a union,
 * a map with optional keys. Such a rule leaves the type wide and is checked only at run time.
 */
export type Loose<Argument> = true extends IsUnion<Argument> ? true : LooseWithin<Argument>;

type LooseWithin<Argument> = unknown extends Argument
  ? true
  : Argument extends PropertyKey
    ? IsLiteral<Argument> extends true
      ? false
      : true
    : Argument extends List
      ? number extends Argument["length"]
        ? true
        : { [Index in keyof Argument]-?: Loose<Argument[Index]> }[number]
      : Argument extends boolean | null | undefined | { readonly "~presence": unknown }
        ? false
        : string extends keyof Argument
          ? true
          : { [Key in keyof Argument]-?: Loose<Argument[Key]> }[keyof Argument];
