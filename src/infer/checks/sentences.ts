// How a mistake reaches the editor: the parameter's type becomes the sentence, and nothing fits it.
import type { OneOf, Printed } from "../basics.js";

/** Single quotes, as the compiler would print double ones escaped. */
export type Quote<Value> = Value extends string ? `'${Value}'` : Printed<Value>;

/** Has a key for each sentence that is settled. One that waits on a type parameter gives none. */
export type Settled<Mistakes> = { readonly found: { [Sentence in Mistakes & string]: 0 } };

export type NoSentence = { readonly found: { [sentence: `${string} ${string}`]: never } };

/**
 * `Wanted`, from which the editor completes, unless there are mistakes: then one sentence, as the
 * compiler would print neither of two. It waits for `Argument` alone, so a generic shape passes and
 * is left to run time. The branch that gives `Argument` is never taken: it is there for inference.
 */
export type Checked<Wanted, Argument, Mistakes> = (
  [Argument] extends [unknown] ? Settled<Mistakes> : never
) extends NoSentence
  ? Wanted
  : [Mistakes] extends [infer Found extends string]
    ? OneOf<Found>
    : Argument;

export type Fine = "no mistake";

/** Every schema fits `Unless<Fine>` alone. Declaration files of an earlier release name it. */
export interface Unless<in Found> {
  readonly "~mistake": (found: Found) => void;
}

/** For a key that is passed where a list belongs. */
export type ListMistakes<Argument> = Argument extends string
  ? "pass an array of keys, as in ['a', 'b']"
  : never;
