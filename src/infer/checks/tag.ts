// Mistakes in the key of a `discriminatedUnion`. A branch that is not a plain object is left to run
// time, so that an `s.lazy` is not resolved.
import type { At, KeysOf } from "../basics.js";
import type { Loose } from "../loose.js";
import type { Quote } from "./sentences.js";

type NoLiteral<Field, Key> = Field extends
  { readonly pattern: unknown } | { readonly multipleOf: unknown } | { readonly shape: unknown }
  ? `a branch has no literal or enum at ${Quote<Key>}`
  : never;

export type TagMistakes<Branch, Key> =
  true extends Loose<Key>
    ? never
    : Branch extends { readonly shape: infer Fields }
      ? string extends keyof Fields
        ? never
        : Key extends KeysOf<Fields>
          ? NoLiteral<At<Fields, Key>, Key>
          : `${Quote<Key>} is not a property of every branch`
      : never;
