// Multiplies two lists of cases. They are lists, as a union cannot be counted cheaply.
import type { Counter } from "../basics.js";
import type { And, Case, Conclusion, Forget, Premise } from "./case.js";
import type { Exceeds, Marks1024, Marks256, Tally } from "./tally.js";

export type Cases = readonly Case[];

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
        ? [Whole]
        : Split<Whole, Options, [...Done, 0], [...Parts, Part]>
    : never;

type SplitEach<
  Wholes extends Cases,
  Options extends Cases,
  Done extends Counter = [],
  Found extends Cases = [],
  Size extends string = "",
> =
  Exceeds<Size, Marks1024> extends true
    ? undefined
    : Done["length"] extends Wholes["length"]
      ? Exceeds<Size, Marks256> extends true
        ? Found
        : DropCovered<DropCovered<Found>>
      : Split<Wholes[Done["length"]], Options> extends infer Parts extends Cases
        ? SplitEach<
            Wholes,
            Options,
            [...Done, 0],
            [...Found, ...Parts],
            `${Size}${Tally<Parts["length"]>}`
          >
        : never;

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

/** The cases in which one of each list holds, or `undefined` if there are more than 1,024. */
export type Combine<Left extends Cases, Right extends Cases> = SplitEach<Left, Right>;
