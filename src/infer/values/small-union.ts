// A shortcut past the solver for the commonest objects. It holds when no case has a fact or names a
// required key: equal cases are then the same type, so a plain union drops the repeats.
import type { Anything, Case, Uncovered } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { Exceeds, Marks32, Product, Tally } from "../algebra/tally.js";
import type { Rule } from "../rule.js";
import type { Ask } from "../rules/index.js";
import type { Side } from "../schema.js";

type Possible<Present, Absent> = Present & Absent extends never
  ? Case<Present, Absent, never>
  : never;

type Both<Left, Right> =
  Left extends Case<infer Present, infer Absent, never>
    ? Right extends Case
      ? Possible<Present | Right["present"], Absent | Right["absent"]>
      : never
    : never;

type Grown<Most extends string, Count extends number> =
  Exceeds<Product<Most, Tally<Count>>, Marks32> extends true ? false : Product<Most, Tally<Count>>;

/** The union of the cases, or `false` if the shortcut does not hold or there may be over 32. */
export type SmallUnion<
  Rules,
  Fields,
  On extends Side,
  Needed,
  Found = undefined,
  Most = "|",
> = Most extends string
  ? Rules extends readonly [infer First, ...infer Rest]
    ? First extends Rule<"compare" | "refine">
      ? SmallUnion<Rest, Fields, On, Needed, Found, Most>
      : Ask<First, "choices", Fields, never, On> extends [
            Choice<infer Keys, infer Options extends readonly Case<string, string, never>[]>,
          ]
        ? Keys & Needed extends never
          ? SmallUnion<
              Rest,
              Fields,
              On,
              Needed,
              undefined extends Found ? Options[number] : Both<Found, Options[number]>,
              Grown<Most, Options["length"]>
            >
          : false
        : false
    : undefined extends Found
      ? Anything
      : Uncovered<Found>
  : false;
