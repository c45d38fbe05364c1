// How a mistake reaches the editor: the parameter's type becomes the sentence, and nothing fits it.
import type { OneOf, Scalar } from "../basics.js";

/** Single quotes, as the compiler would print double ones escaped. */
export type Quote<Value> = Value extends string
  ? `'${Value}'`
  : Value extends Scalar
    ? `${Value}`
    : never;

/** Has a key for each sentence that is settled. One that waits on a type parameter gives none. */
type Settled<Mistakes> = { readonly found: { [Sentence in Mistakes & string]: 0 } };

type NoSentence = { readonly found: { [sentence: `${string} ${string}`]: never } };

/**
 * `Argument`, unless there are mistakes. It waits for `Argument` alone, so a generic shape passes
 * and is left to run time. With two sentences the compiler would print neither.
 */
export type Checked<Argument, Mistakes> = (
  [Argument] extends [unknown] ? Settled<Mistakes> : never
) extends NoSentence
  ? Argument
  : OneOf<Mistakes>;

/** Asks for `Wanted`. The last branch is never taken: it is where `Argument` is inferred. */
export type CheckedAs<Wanted, Argument, Mistakes> = [Mistakes] extends [never]
  ? Wanted
  : [Mistakes] extends [string]
    ? OneOf<Mistakes>
    : Argument;

export type Fine = "no mistake";

/**
 * Every schema fits `Unless<Fine>` alone. Unlike `Checked`, this passes in generic code, where the
 * compiler judges a distributive type by its parameter's constraint.
 */
export interface Unless<in Found> {
  readonly "~mistake": (found: Found) => void;
}
