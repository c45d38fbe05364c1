import { JSON_KINDS, type Kinds } from "../../../engine/index.js";
import type { Definition, Plain } from "../plain/plain.js";
import type { Chain } from "../syntax/syntax.js";

/** What the schemas around one already settle about its value. */
export interface Context {
  /** A value of any other kind fails elsewhere, so the translation may do with it as it likes. */
  readonly kinds: Kinds;
  /** The same for the value of each key. */
  readonly kindsOfKey: (key: string) => Kinds;
  /**
   * Set where an `unevaluatedProperties` sees which keys are declared. Only these keys, which are
   * evaluated in any case, may then gain or lose a declaration.
   */
  readonly evaluated?: ReadonlySet<string> | undefined;
  /** How many conditionals around it were spelt out in `anyOf` and `not`. */
  readonly conditionals?: number;
}

export const contextOf = (kinds: Kinds = JSON_KINDS): Context => ({
  kinds,
  kindsOfKey: () => JSON_KINDS,
});

export interface Built {
  readonly syntax: Chain;
  /** It accepts no value of another kind, in any context. */
  readonly kinds: Kinds;
}

/** The module that is being written, as the translation of one schema sees it. */
export interface Translator {
  translate(schema: Plain, context?: Context): Built;
  refer(definition: Definition, context: Context): Built;
  /** Tells that a definition lives on as a rule of this name. */
  absorb(definition: Definition): void;
  /** A constant for every value that is not of one kind. */
  allBut(kinds: Kinds): Chain;
}
