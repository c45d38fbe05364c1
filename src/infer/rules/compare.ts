import type { At, IsUnion, KeysOf, List } from "../basics.js";
import type { FieldsOf, UndeclaredKeys } from "../checks/clause.js";
import type { Transforming } from "../checks/rewriting.js";
import type { Quote } from "../checks/sentences.js";
import type { RuleKind } from "../rule.js";
import type { Core, ValueOf } from "../schema.js";

export type OrderedFormat = "date" | "time" | "date-time";

type SortOf<Value> = Value extends null | undefined
  ? never
  : Value extends string
    ? "a string"
    : Value extends number
      ? "a number"
      : Value extends boolean
        ? "a boolean"
        : Value extends List
          ? "an array"
          : "an object";

/** `never` where an annotation or a union of schemas hides it. */
type SortAt<Field, Value = ValueOf<Field, "~input">> =
  true extends IsUnion<Field>
    ? never
    : unknown extends Value
      ? 0 extends 1 & Value
        ? never
        : Field extends { readonly "~presence": "required" } | { readonly "~presence": "optional" }
          ? "of any type"
          : never
      : true extends IsUnion<SortOf<Value>>
        ? "of several types"
        : SortOf<Value>;

/** `never` for a string that surely has no format with an order. */
type FormatOf<Of> = Of extends { readonly "~formats": infer Formats }
  ? Of extends { readonly "~sure": true }
    ? never
    : string extends keyof Formats
      ? OrderedFormat
      : keyof Formats & OrderedFormat
  : Of extends { readonly options: List }
    ? never
    : OrderedFormat;

type OperandMistakes<Key, Op, Field> = [Core<Field>] extends [Transforming]
  ? `${Quote<Key>} is transformed, so it cannot be compared`
  : | `${Quote<Key>} is ${Exclude<SortAt<Field>, "a string" | "a number" | "a boolean">}, so it cannot be compared`
    | (Op extends "==" | "!=" ? never : OrderMistakes<Key, SortAt<Field>, FormatOf<Core<Field>>>);

type OrderMistakes<Key, Sort, Format> = Sort extends
  "a boolean" | ([Format] extends [never] ? "a string" : never)
  ? `${Quote<Key>} has no order; only numbers and strings of format date, time or date-time do`
  : never;

type SortMistakes<Key, Other, Left, Right> = Left extends "a string" | "a number" | "a boolean"
  ? Right extends Exclude<"a string" | "a number" | "a boolean", Left>
    ? `cannot compare ${Quote<Key>}, ${Left}, with ${Quote<Other>}, ${Right}`
    : never
  : never;

type FormatMistakes<Key, Other, Left, Right> = Left & Right extends never
  ? `cannot compare ${Quote<Key>}, a ${Left & string}, with ${Quote<Other>}, a ${Right & string}`
  : never;

/** Two keys of different types have no order either, and that would say less. */
type PairMistakes<Key, Op, Other, Left, Right> = [
  SortMistakes<Key, Other, SortAt<Left>, SortAt<Right>>,
] extends [never]
  ? | OperandMistakes<Key, Op, Left>
    | OperandMistakes<Other, Op, Right>
    | FormatMistakes<Key, Other, FormatOf<Core<Left>>, FormatOf<Core<Right>>>
  : [Extract<Core<Left | Right>, Transforming>] extends [never]
    ? SortMistakes<Key, Other, SortAt<Left>, SortAt<Right>>
    : OperandMistakes<Key, "==", Left> | OperandMistakes<Other, "==", Right>;

export interface Compare<Key, Op, Other, Of> extends RuleKind {
  readonly keys: Key | Other;
  readonly mistakes: string extends keyof FieldsOf<Of>
    ? never
    : Key | Other extends KeysOf<FieldsOf<Of>>
      ? [Key] extends [Other]
        ? `cannot compare ${Quote<Key>} with itself`
        : PairMistakes<Key, Op, Other, At<FieldsOf<Of>, Key>, At<FieldsOf<Of>, Other>>
      : UndeclaredKeys<Of, Key | Other>;
  readonly choices: [];
  readonly faults: never;
}
