import type { And, CaseOf } from "../algebra/case.js";
import type { Applied, KeyFails, KeyHolds, KeysInClause } from "../algebra/clause.js";
import type { ChoiceOf } from "../algebra/solve.js";
import type { FieldOf, ValueAt, Verdict } from "../algebra/verdict.js";
import type { At, KeysOf, List, ListOf, Printed, Scalar } from "../basics.js";
import type { ClauseFaults } from "../checks/clause-faults.js";
import type { ClauseMistakes, Filling, TestedMistakes, TestMistakes } from "../checks/clause.js";
import type { Quote } from "../checks/sentences.js";
import type { RuleKind } from "../rule.js";
import type { Core, Defaulted, Side, ValueOf } from "../schema.js";

/** The value other than a string that prints as the tag. */
type Parsed<Tag> = Tag extends `${infer Value extends number | boolean | null}`
  ? number extends Value
    ? never
    : Value
  : never;

type Printing<Declared, Tag> = Declared extends Scalar
  ? Printed<Declared> extends Tag
    ? Declared
    : never
  : never;

/** The key's declared literals that print as the tag, else the tag as a string. */
type Meaning<Tag, Declared> = Tag extends unknown
  ? [Printing<Declared, Tag>] extends [never]
    ? Tag
    : Printing<Declared, Tag>
  : never;

/** In a union, `number` or `unknown` hides whether a literal that prints as a tag was declared. */
type HidesLiterals<Field, Tags> = [Parsed<Tags>] extends [never]
  ? false
  : `${number}` extends `${ValueOf<Field, "~input"> & number}`
    ? Core<Field> extends { readonly multipleOf: unknown }
      ? false
      : true
    : false;

type Tagged<Field, Tags> = [Meaning<Tags, ValueOf<Field, "~input">>];

type Branches<Key, Map, Tags, Of, On extends Side> = {
  [Index in keyof Tags]: And<
    KeyHolds<Key, FieldOf<Of, Key>, Tagged<FieldOf<Of, Key>, Tags[Index]>, On>,
    Applied<Of, At<Map, Tags[Index]>, On>
  >;
};

type Fallback<Key, Map, Otherwise, Of, On extends Side> = Otherwise extends undefined
  ? []
  : [
      And<
        KeyFails<Key, FieldOf<Of, Key>, Tagged<FieldOf<Of, Key>, KeysOf<Map>>, On>,
        Applied<Of, Otherwise, On>
      >,
    ];

type HasTag<Value, Key, Of, Tags> = Verdict<
  ValueAt<Value, Key>,
  FieldOf<Of, Key>,
  Tagged<FieldOf<Of, Key>, Tags>
>;

type TagFaults<Key, Map, Tag, Of, Value> = Tag extends unknown
  ? false extends HasTag<Value, Key, Of, Tag>
    ? never
    : `${ClauseFaults<Of, At<Map, Tag>, Value>} when ${Quote<Key>} is ${Quote<Tag>}`
  : never;

type Faults<Key, Map, Otherwise, Of, Value> =
  true extends HasTag<Value, Key, Of, KeysOf<Map>>
    ? TagFaults<Key, Map, KeysOf<Map>, Of, Value>
    : Otherwise extends undefined
      ? `${Quote<Key>} must be one of the tags that the rule lists`
      : ClauseFaults<Of, Otherwise, Value>;

export type TagMistakes<Key, Map, Of> = keyof Map extends never
  ? "there must be at least one case"
  : HidesLiterals<FieldOf<Of, Key>, KeysOf<Map>> extends true
    ? never
    : TestMistakes<Of, Key, Tagged<FieldOf<Of, Key>, KeysOf<Map>>>;

/** After `patch` nothing is asked of a value without the tag, unless the tag has since got a default. */
type MayLack<Key, Of, Patched> = Patched extends true
  ? FieldOf<Of, Key> extends Defaulted
    ? false
    : true
  : false;

export interface SwitchOn<
  Key,
  Map,
  Otherwise,
  Of,
  Value,
  On extends Side,
  Patched = false,
> extends RuleKind {
  readonly keys: Key | KeysInClause<Map[keyof Map] | Exclude<Otherwise, undefined>>;
  readonly mistakes:
    | TagMistakes<Key, Map, Of>
    | ClauseMistakes<Of, Map[keyof Map] | Exclude<Otherwise, undefined>, Filling>
    | TestedMistakes<Map[keyof Map] | Otherwise, Key>;
  readonly choices: HidesLiterals<FieldOf<Of, Key>, KeysOf<Map>> extends true
    ? []
    : [
        ChoiceOf<
          this["keys"],
          [
            ...Extract<Branches<Key, Map, ListOf<KeysOf<Map>>, Of, On>, List>,
            ...Fallback<Key, Map, Otherwise, Of, On>,
            ...(MayLack<Key, Of, Patched> extends true ? [CaseOf<never, Key>] : []),
          ]
        >,
      ];
  readonly faults: HidesLiterals<FieldOf<Of, Key>, KeysOf<Map>> extends true
    ? never
    : [MayLack<Key, Of, Patched>, undefined] extends [true, ValueAt<Value, Key>]
      ? never
      : Faults<Key, Map, Otherwise, Of, Value>;
}
