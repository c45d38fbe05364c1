import type { List } from "./basics.js";

/**
 * Includes `true` when the compiler does not know an argument to the letter: a `string[]`, a union,
 * a map with optional keys. Such a rule leaves the type wide and is checked only at run time.
 */
export type Loose<Argument, Whole = Argument> = Argument extends PropertyKey
  ? Whole extends Argument
    ? {} extends { [Key in Argument]: 0 }
      ? true
      : false
    : true
  : Whole extends Argument
    ? LooseWithin<Argument>
    : true;

type LooseWithin<Argument> = Argument extends List
  ? number extends Argument["length"]
    ? true
    : Each<Argument>[number]
  : Argument extends boolean | null | undefined | { readonly "~presence": unknown }
    ? false
    : unknown extends Argument
      ? true
      : string extends keyof Argument
        ? true
        : Each<Argument>[keyof Argument];

type Each<Parts> = { [Key in keyof Parts]-?: Loose<Parts[Key]> };
