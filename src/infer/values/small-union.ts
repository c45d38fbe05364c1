// A shortcut past the solver for the commonest objects. It holds when no case has a fact or names a
// required key: equal cases are then the same type, so a plain union drops the repeats.
import type { Anything, Case, Uncovered } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { Exceeds, Marks32, Product, Tally } from "../algebra/tally.js";
import type { Counter, List } from "../basics.js";
import type { Rule } from "../rule.js";
import type { Ask } from "../rules/index.js";
import type { Side } from "../schema.js";

type Possible<Present, Absent> = Present & Absent extends never
  ? Case<Present, Absent, never>
  : never;

type EachWith<Present, Absent, Option extends Case> = Option extends unknown
  ? Possible<Present | Option["present"], Absent | Option["absent"]>
  : never;

/** A case stays whole if it already makes the choice. */
type Both<Whole extends Case, Option extends Case> = Whole extends Anything
  ? Option
  : Extract<Option, Whole> extends never
    ? EachWith<Whole["present"], Whole["absent"], Option>
    : Whole;

type Grown<Most extends string, Count extends number> =
  Exceeds<Product<Most, Tally<Count>>, Marks32> extends true ? false : Product<Most, Tally<Count>>;

/** The union of the cases, or `false` if the shortcut does not hold or there may be over 32. */
export type SmallUnion<
  Rules extends List,
  Fields,
  On extends Side,
  Needed,
  Found extends Case = Anything,
  Most = "|",
  Done extends Counter = [],
> = Most extends string
  ? Rules["length"] extends Done["length"]
    ? Uncovered<Found>
    : Ask<Rules[Done["length"]], "choices", Fields, never, On> extends [
          Choice<infer Keys, infer Options extends readonly Case<string, string, never>[]>,
        ]
      ? Keys & Needed extends never
        ? SmallUnion<
            Rules,
            Fields,
            On,
            Needed,
            Both<Found, Options[number]>,
            Grown<Most, Options["length"]>,
            [...Done, 0]
          >
        : false
      : Rules[Done["length"]] extends Rule<"compare" | "refine">
        ? SmallUnion<Rules, Fields, On, Needed, Found, Most, [...Done, 0]>
        : false
  : false;
