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

// One for each side, as an argument costs an instantiation for each key of each object.
type KeptInOutput<Field> = IsNeeded<Field, "~output"> extends true ? unknown : never;
type KeptInInput<Field> = IsNeeded<Field, "~input"> extends true ? unknown : never;

export type NeededKeys<Fields, On extends Side> = On extends "~output"
  ? Text<{ [Key in keyof Fields]-?: Key & KeptInOutput<Fields[Key]> }[keyof Fields]>
  : Text<{ [Key in keyof Fields]-?: Key & KeptInInput<Fields[Key]> }[keyof Fields]>;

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

type Holding<Keys extends string> = { [Key in Keys]: unknown };

/** Lends a member the order and comments of its keys. */
type Optional<Fields> = { [Key in keyof Fields]?: unknown };

/** Arrays are compared at once, even where `Needed` also has a key whose schema is generic. */
type Property<Value, Key, Needed, In extends Case> = Key extends In["absent"]
  ? undefined
  : Key[] extends (Needed | In["present"])[]
    ? Held<Allowed<Value, Key, In["facts"]>>
    : Allowed<Value, Key, In["facts"]> | undefined;

/**
 * One object for each case, whose values are computed on demand. It sits in a conditional so that
 * the editor shows its keys rather than this name.
 */
type Members<Frame, Fields, Traits, On extends Side, Needed, In extends Case> = In extends unknown
  ? {
      -readonly [Key in keyof (Frame & Holding<In["present"]>)]: Key extends keyof Fields
        ? Property<ValueOf<Fields[Key], On>, Text<Key>, Needed, In>
        : IndexValue<Fields, Traits, On>;
    }
  : never;

/** The keys that every member has. */
type FrameOf<Shown, Traits, Needed> = Optional<Shown> & Holding<Needed & string> & Index<Traits>;

type AllCases<Clusters, Found = Anything> = Clusters extends readonly [
  infer First extends Choice,
  ...infer Rest,
]
  ? AllCases<Rest, And<Found, First["options"][number]>>
  : Found;

type Only<Fields, Keys> = { [Key in keyof Fields as Text<Key> extends Keys ? Key : never]: 0 };

type Unruled<Fields, Traits, On extends Side, Needed, Keys> = Members<
  FrameOf<Only<Fields, Keys>, Traits, Needed & Keys>,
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
    : Members<
        FrameOf<Fields, Traits, Needed>,
        Fields,
        Traits,
        On,
        Needed,
        Extract<AllCases<Solved["clusters"]>, Case>
      >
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
  Needed,
  Small = SmallUnion<Rules, Fields, On, Needed>,
> = [Small] extends [Case<string, string, never>]
  ? Members<FrameOf<Fields, Traits, Needed>, Fields, Traits, On, Needed, Small>
  : Assemble<Fields, Traits, On, Needed, Solved<Fields, Rules, On, Needed>>;

interface Solving<
  in out Fields,
  in out Rules extends readonly Rule[],
  in out Traits,
  in out On extends Side,
  in out Needed,
> {
  readonly type: Ruled<Fields, Rules, Traits, On, Needed>;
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
  Needed = NeededKeys<Fields, On>,
> = string extends keyof Fields
  ? { [key: string]: unknown }
  : 0 extends Rules["length"]
    ? Members<FrameOf<Fields, Traits, Needed>, Fields, Traits, On, Needed, Anything>
    : Once<
        Rules[number]["given"][number] | Needed,
        Solving<Fields, Rules, Traits, On, Needed>
      >["type"];
