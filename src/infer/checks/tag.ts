// Mistakes in the key of a `discriminatedUnion`. What is not made of plain objects is left to run
// time, so that an `s.lazy` is not resolved.
import type { At, KeysOf, List } from "../basics.js";
import type { Loose } from "../loose.js";
import type { Quote } from "./sentences.js";

type NoLiteral<Field, Key> = Field extends
  { readonly pattern: unknown } | { readonly multipleOf: unknown } | { readonly shape: unknown }
  ? `a branch has no literal or enum at ${Quote<Key>}`
  : never;

type ObjectMistakes<Fields, Key> = string extends keyof Fields
  ? never
  : Key extends KeysOf<Fields>
    ? NoLiteral<At<Fields, Key>, Key>
    : `${Quote<Key>} is not a property of every branch`;

/** `true` among its members if some part may hold the tag. */
type MayHoldTag<Part, Key> = Part extends unknown
  ? [BranchMistakes<Part, Key>] extends [never]
    ? true
    : false
  : never;

/** One part of an `allOf` with the tag is enough. If none has it, a wrong field says more than none. */
type AllOfMistakes<Parts, Key> =
  true extends MayHoldTag<Parts, Key>
    ? never
    : Declaring<Parts, Key> extends infer Found
      ? BranchMistakes<[Found] extends [never] ? Parts : Found, Key>
      : never;

type Declaring<Part, Key> = Part extends { readonly shape: infer Fields }
  ? Key extends KeysOf<Fields>
    ? Part
    : never
  : never;

type BranchMistakes<Branch, Key> = Branch extends { readonly shape: infer Fields }
  ? ObjectMistakes<Fields, Key>
  : Branch extends { readonly "~branches": infer Parts extends List }
    ? number extends Parts["length"]
      ? never
      : Branch extends { readonly "~every": true }
        ? AllOfMistakes<Parts[number], Key>
        : BranchMistakes<Parts[number], Key>
    : never;

export type TagMistakes<Branch, Key> =
  true extends Loose<Key> ? never : BranchMistakes<Branch, Key>;

/** `string` where the compiler does not know the key. */
export type TagOf<Key extends string> = true extends Loose<Key> ? string : Key;

/** Each note is assignable to any other, by way of `List`. */
export type TagNote<Tag> = [Tag] | List;

export type TagIn<Union extends { readonly "~tag": unknown }> = Extract<Union["~tag"], [string]>[0];
