// The type of an object schema: its keys, as each case of its rules leaves them.
import type { AllowedAt, And, Anything, Case, CaseOf } from "./algebra/case.js";
import type { Narrow } from "./algebra/narrow.js";
import type { ApplyEach, Choice, ChoiceOf, Solution, Solve, Total } from "./algebra/solve.js";
import type { Exceeds, Marks16, Marks32 } from "./algebra/tally.js";
import type { KeysOf, List, ListOf, Once, Text } from "./basics.js";
import type { Ask, ChoicesOf } from "./rules/index.js";
import type { Rule } from "./rules/kind.js";
import type { IsNeeded, Side, ValueOf } from "./schema.js";
import type { HasIndex, UndeclaredValue } from "./traits.js";

export type NeededKeys<Fields, On extends Side> = {
  [Key in keyof Fields]-?: IsNeeded<Fields[Key], On> extends true ? Text<Key> : never;
}[keyof Fields];

/** A present key is not `undefined`, so a present `unknown` is `{} | null`. */
type Held<Value> = unknown extends Value ? (0 extends 1 & Value ? Value : {} | null) : Value;

type Property<Field, On extends Side, Key, Needed, In extends Case> = Key extends In["absent"]
  ? undefined
  : Key extends Needed
    ? Held<Allowed<ValueOf<Field, On>, Key, In["facts"]>>
    : Allowed<ValueOf<Field, On>, Key, In["facts"]> | undefined;

type Allowed<Declared, Key, Facts> = [Facts] extends [never]
  ? Declared
  : Narrow<Declared, AllowedAt<Facts, Key>>;

/** An index signature covers the declared keys too, so it must admit their values. */
type IndexValue<Fields, Traits, On extends Side> = On extends unknown
  ? | UndeclaredValue<Traits, On>
    | ValueOf<Fields[keyof Fields], On>
    | (KeysOf<Fields> extends NeededKeys<Fields, On> ? never : undefined)
  : never;

/** Lends its order, comments and optional marks to a member, whose values are computed on demand. */
type Outline<Shown, Needed> = Partial<Shown> & Record<Needed & string, unknown>;

type Indexed<Shown, Traits> = HasIndex<Traits> extends true ? Shown & { [key: string]: 0 } : Shown;

/** The mapped type sits in a conditional so that the editor shows its keys, not this name. */
type Member<Keys, Fields, Traits, On extends Side, Needed, In extends Case> = Keys extends unknown
  ? {
      -readonly [Key in keyof Keys]: Key extends keyof Fields
        ? Property<Fields[Key], On, Text<Key>, Needed, In>
        : IndexValue<Fields, Traits, On>;
    }
  : never;

export type Members<Shown, Fields, Traits, On extends Side, Needed, In> = In extends Case
  ? Member<
      Indexed<Outline<Shown, Needed | In["present"]>, Traits>,
      Fields,
      Traits,
      On,
      Needed | In["present"],
      In
    >
  : never;

type AllCases<Clusters, Found = Anything> = Clusters extends readonly [
  infer First extends Choice,
  ...infer Rest,
]
  ? AllCases<Rest, And<Found, First["options"][number]>>
  : Found;

type Only<Fields, Keys> = { [Key in keyof Fields as Text<Key> extends Keys ? Key : never]: 0 };

/** The compiler multiplies an intersection of unions out by itself, for next to nothing. */
export type Factors<Clusters, Fields, On extends Side, Needed, Found> = Clusters extends readonly [
  infer First extends Choice,
  ...infer Rest,
]
  ? Factors<
      Rest,
      Fields,
      On,
      Needed,
      Found &
        Members<
          Only<Fields, First["keys"]>,
          Fields,
          never,
          On,
          Needed & First["keys"],
          First["options"][number]
        >
    >
  : Found;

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
        Needed,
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

/** Invariant, and read through `infer`: so generic code never leads the compiler into the solver. */
interface Solving<in out Fields, in out Rules extends List, in out Traits, in out On extends Side> {
  readonly type: Assemble<
    Fields,
    Traits,
    On,
    NeededKeys<Fields, On>,
    Sharpened<
      Solve<ChoicesOf<Rules, Fields, On>, NeededKeys<Fields, On>>,
      Ask<Extract<Rules[number], Rule<"atLeastOneOf">>, "keys", Fields>,
      NeededKeys<Fields, On>
    >
  >;
}

type WithRules<Fields, Rules extends List, Traits, On extends Side> =
  Once<NeededKeys<Fields, On> | Rules, Solving<Fields, Rules, Traits, On>> extends {
    readonly type: infer Type;
  }
    ? Type
    : never;

export type ObjectType<
  Fields,
  Rules extends List,
  Traits,
  On extends Side,
> = string extends keyof Fields
  ? { [key: string]: unknown }
  : 0 extends Rules["length"]
    ? Members<Fields, Fields, Traits, On, NeededKeys<Fields, On>, Anything>
    : WithRules<Fields, Rules, Traits, On>;
