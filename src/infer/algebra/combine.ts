// Multiplies two lists of cases. They are lists, as a union cannot be counted cheaply.
import type { Counter } from "../basics.js";
import type { And, Case, CaseOf, Conclusion, FactAbout, Forget, Premise, Without } from "./case.js";
import type { Exceeds, Marks1024, Marks256, Tally } from "./tally.js";

export type Cases = readonly Case[];

type Unchanged = "unchanged";

/** What becomes of one case under a choice. It stays whole if it already makes that choice. */
type Split<
  Whole extends Case,
  Options extends Cases,
  Done extends Counter = [],
  Parts extends Cases = [],
> = Done["length"] extends Options["length"]
  ? Parts
  : Forget<And<Whole, Options[Done["length"]]>> extends infer Part extends Case
    ? [Part] extends [never]
      ? Split<Whole, Options, [...Done, 0], Parts>
      : Part extends Whole
        ? Unchanged
        : Split<Whole, Options, [...Done, 0], [...Parts, Part]>
    : never;

type Rejoined<Parts, Present, Absent, Facts> = {
  [Index in keyof Parts]: Joined<Parts[Index], Present, Absent, Facts>;
};

type Joined<Part, Present, Absent, Facts> =
  Part extends Case<infer MorePresent, infer MoreAbsent, infer MoreFacts>
    ? Case<Present | MorePresent, Absent | MoreAbsent, Facts | MoreFacts>
    : never;

type SplitLocal<Present, Absent, Facts, Options extends Cases> =
  CaseOf<Present, Absent, Facts> extends infer Local extends Case ? Split<Local, Options> : never;

/** Only what a case says of `Keys` is split. Many cases say the same, and the compiler remembers. */
type SplitAt<Whole, Options extends Cases, Keys> =
  Whole extends Case<infer Present, infer Absent, infer Facts>
    ? SplitLocal<Present & Keys, Absent & Keys, FactAbout<Facts, Keys>, Options> extends infer Parts
      ? Parts extends Unchanged
        ? [Whole]
        : Rejoined<Parts, Present, Absent, Without<Facts, Keys>>
      : never
    : never;

type SplitEach<Wholes, Options extends Cases, Keys> = {
  [Index in keyof Wholes]: SplitAt<Wholes[Index], Options, Keys>;
};

type ListAt<Lists, Index> = Index extends keyof Lists ? Extract<Lists[Index], Cases> : [];

/** Ten at a step, as each value of a counter costs its own length. */
type Flat<
  Lists,
  Done extends Counter = [],
  Found extends Cases = [],
  Tens extends string = Done extends [] ? "" : `${Done["length"]}`,
> = `${Tens}0` extends keyof Lists
  ? Flat<
      Lists,
      [...Done, 0],
      [
        ...Found,
        ...ListAt<Lists, `${Tens}0`>,
        ...ListAt<Lists, `${Tens}1`>,
        ...ListAt<Lists, `${Tens}2`>,
        ...ListAt<Lists, `${Tens}3`>,
        ...ListAt<Lists, `${Tens}4`>,
        ...ListAt<Lists, `${Tens}5`>,
        ...ListAt<Lists, `${Tens}6`>,
        ...ListAt<Lists, `${Tens}7`>,
        ...ListAt<Lists, `${Tens}8`>,
        ...ListAt<Lists, `${Tens}9`>,
      ]
    >
  : Found;

/** Drops each case that an earlier one covers, and reverses the list: twice drops them all. */
type DropCovered<
  All extends Cases,
  Done extends Counter = [],
  Kept extends Cases = [],
  Seen = never,
  Next extends Case = All[Done["length"]],
> = Done["length"] extends All["length"]
  ? Kept
  : Premise<Next> extends Seen
    ? DropCovered<All, [...Done, 0], Kept, Seen>
    : DropCovered<All, [...Done, 0], [Next, ...Kept], Seen | Conclusion<Next>>;

/**
 * The cases in which one of each list holds, or `undefined` if there are more than 1,024. `Keys`
 * includes all that `Right` speaks of.
 */
export type Combine<Left extends Cases, Right extends Cases, Keys = string> =
  Flat<SplitEach<Left, Right, Keys>> extends infer Found extends Cases
    ? Exceeds<Tally<Found["length"]>, Marks1024> extends true
      ? undefined
      : Exceeds<Tally<Found["length"]>, Marks256> extends true
        ? Found
        : DropCovered<DropCovered<Found>>
    : never;
