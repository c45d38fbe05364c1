// The type of an object schema: its keys, as each case of its rules leaves them.
import type { WithBlanks } from "../algebra/blanks.js";
import type { AllowedAt, And, Anything, Case, CaseOf, Fact } from "../algebra/case.js";
import type { Narrow } from "../algebra/narrow.js";
import type { ApplyEach, Choice, ChoiceOf, Solution, Solve, Total } from "../algebra/solve.js";
import type { Exceeds, Marks16, Marks32 } from "../algebra/tally.js";
import type { KeysOf, List, ListOf, Once, Text } from "../basics.js";
import type { Rule } from "../rule.js";
import type { Ask, ChoicesOf } from "../rules/index.js";
import type { IsNeeded, Side, ValueOf } from "../schema.js";
import type { BlanksIn, HasIndex, UndeclaredValue } from "../traits.js";
import type { Factors, Held } from "./factors.js";
import type { SmallUnion } from "./small-union.js";

export type NeededKeys<Fields, On extends Side> = Text<
  {
    [Key in keyof Fields]-?: IsNeeded<Fields[Key], On> extends true ? Key : never;
  }[keyof Fields]
>;

/** Arrays are compared at once, even where `Present` also has a key whose schema is generic. */
type Property<Field, On extends Side, Key, Present, Absent, Facts> = Key extends Absent
  ? undefined
  : Key[] extends Present[]
    ? Held<Allowed<ValueOf<Field, On>, Key, Facts>>
    : Allowed<ValueOf<Field, On>, Key, Facts> | undefined;

type Allowed<Declared, Key, Facts> = [Facts] extends [never]
  ? Declared
  : Key extends KeysWith<Facts>
    ? Narrow<Declared, AllowedAt<Facts, Key>>
    : Declared;

type KeysWith<Facts> = Facts extends Fact ? Facts["key"] : never;

/** An index signature covers the declared keys too, so it must admit their values. */
type IndexValue<Fields, Traits, On extends Side> = On extends unknown
  ? | UndeclaredValue<Traits, On>
    | ValueOf<Fields[keyof Fields], On>
    | (KeysOf<Fields> extends NeededKeys<Fields, On> ? never : undefined)
  : never;

type Index<Traits> = HasIndex<Traits> extends true ? { [key: string]: 0 } : unknown;

/** Lends a member the order and comments of its keys. */
type Optional<Fields> = { [Key in keyof Fields]?: unknown };

/**
 * One object for each case, whose values are computed on demand. It sits in a conditional so that
 * the editor shows its keys rather than this name.
 */
type Members<Shown, Fields, Traits, On extends Side, Needed, In> =
  In extends Case<infer Present, infer Absent, infer Facts>
    ? {
        -readonly [
          Key in keyof (Optional<Shown> &
            Record<(Needed | Present) & string, unknown> &
            Index<Traits>)
        ]: Key extends keyof Fields
          ? Property<Fields[Key], On, Text<Key>, Needed | Present, Absent, Facts>
          : IndexValue<Fields, Traits, On>;
      }
    : never;

type AllCases<Clusters, Found = Anything> = Clusters extends readonly [
  infer First extends Choice,
  ...infer Rest,
]
  ? AllCases<Rest, And<Found, First["options"][number]>>
  : Found;

type Only<Fields, Keys> = { [Key in keyof Fields as Text<Key> extends Keys ? Key : never]: 0 };

type Unruled<Fields, Traits, On extends Side, Needed, Keys> = Members<
  Only<Fields, Keys>,
  Fields,
  Traits,
  On,
  Needed & Keys,
  Anything
>;

type PresentOrNot<Keys> = {
  [Index in keyof Keys]: ChoiceOf<
    Keys[Index],
    [CaseOf<Keys[Index], never>, CaseOf<never, Keys[Index]>]
  >;
};

/** While the union is small, spells out each key of an `atLeastOneOf`, so that any of them narrows. */
type Sharpened<Solved, Keys, Needed> = [Keys] extends [never]
  ? Solved
  : ApplyEach<Solved, Extract<PresentOrNot<ListOf<Keys>>, readonly Choice[]>, Needed, Marks16>;

/** A small union is written out as flat objects. A large one stays an intersection of small ones. */
type Assemble<Fields, Traits, On extends Side, Needed, Solved> = Solved extends Solution
  ? Exceeds<Total<Solved["clusters"]>, Marks32> extends true
    ? Factors<
        Solved["clusters"],
        Fields,
        On,
        Unruled<
          Fields,
          Traits,
          On,
          Needed,
          Exclude<KeysOf<Fields>, Solved["clusters"][number]["keys"]>
        >
      >
    : Members<Fields, Fields, Traits, On, Needed, AllCases<Solved["clusters"]>>
  : never;

type Solved<Fields, Rules extends List, On extends Side, Needed> = Sharpened<
  Solve<ChoicesOf<Rules, Fields, On>, Needed>,
  Ask<Extract<Rules[number], Rule<"atLeastOneOf">>, "keys", Fields>,
  Needed
>;

type Ruled<
  Fields,
  Rules extends readonly Rule[],
  Traits,
  On extends Side,
  Needed = NeededKeys<Fields, On>,
  Small = "atLeastOneOf" extends Rules[number]["code"]
    ? false
    : SmallUnion<Rules, Fields, On, Needed>,
> = false extends Small
  ? Assemble<Fields, Traits, On, Needed, Solved<Fields, Rules, On, Needed>>
  : Members<Fields, Fields, Traits, On, Needed, Small>;

interface Solving<
  in out Fields,
  in out Rules extends readonly Rule[],
  in out Traits,
  in out On extends Side,
> {
  readonly type: Ruled<Fields, Rules, Traits, On>;
}

export type ObjectType<Fields, Rules extends readonly Rule[], Traits, On extends Side> = [
  BlanksIn<Traits>,
] extends [never]
  ? Unblanked<Fields, Rules, Traits, On>
  : WithBlanks<Unblanked<Fields, Rules, Traits, On>, Fields, BlanksIn<Traits>, On>;

type Unblanked<
  Fields,
  Rules extends readonly Rule[],
  Traits,
  On extends Side,
> = string extends keyof Fields
  ? { [key: string]: unknown }
  : 0 extends Rules["length"]
    ? Members<Fields, Fields, Traits, On, NeededKeys<Fields, On>, Anything>
    : Once<
        Rules[number]["given"][number] | NeededKeys<Fields, On>,
        Solving<Fields, Rules, Traits, On>
      >["type"];
