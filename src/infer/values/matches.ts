// What `matches` learns: the clause holds, and so does all that the rules make of that.
import type { Holds, KeysInClause } from "../algebra/clause.js";
import type { Choice, ChoiceOf, Choices, Solution, Solve } from "../algebra/solve.js";
import type { Absent, Present } from "../algebra/verdict.js";
import type { List, Once, Scalar } from "../basics.js";
import type { Loose } from "../loose.js";
import type { Owner } from "../rule.js";
import type { ChoicesOf } from "../rules/index.js";
import type { SchemaLike } from "../schema.js";
import type { Factors } from "./factors.js";
import type { NeededKeys } from "./object.js";

/**
 * Marks a value that passed a test which no type can express. No declared type has it, so a failed
 * test rules nothing out.
 */
export interface Matched {
  readonly "~matched"?: true;
}

type Touching<Each, Keys> = Each extends Choice
  ? Each["keys"] & Keys extends never
    ? never
    : Each
  : never;

type Reach<Each extends Choice, Keys> = Touching<Each, Keys>["keys"] extends Keys
  ? Keys
  : Reach<Each, Keys | Touching<Each, Keys>["keys"]>;

type Relevant<All, Keys, Found extends Choices> = All extends readonly [
  infer First extends Choice,
  ...infer Rest,
]
  ? Relevant<Rest, Keys, [Touching<First, Keys>] extends [never] ? Found : [...Found, First]>
  : Found;

type Consequences<Fields, All extends Choices, Clause, Needed> =
  Solve<
    Relevant<
      All,
      Reach<All[number], KeysInClause<Clause>>,
      [Extract<ChoiceOf<KeysInClause<Clause>, [Holds<Owner<Fields>, Clause, "~output">]>, Choice>]
    >,
    Needed
  > extends infer Solved extends Solution
    ? Factors<Solved["clusters"], Fields, "~output", unknown>
    : never;

type UsesSchema<Test> = Test extends Scalar | List | Present | Absent
  ? false
  : Test extends SchemaLike
    ? true
    : UsesSchema<Test[keyof Test]>;

type Learnt<Fields, Rules extends List, Clause> = true extends
  Loose<Clause> | (string extends keyof Fields ? true : false)
  ? Matched
  : Consequences<
      Fields,
      number extends Rules["length"] ? [] : ChoicesOf<Rules, Fields, "~output">,
      Clause,
      NeededKeys<Fields, "~output">
    > &
      (true extends UsesSchema<Clause> ? Matched : unknown);

interface Learning<in out Fields, in out Rules extends List, in out Clause> {
  readonly type: Learnt<Fields, Rules, Clause>;
}

export type Matching<Fields, Rules extends List, Clause> = Once<
  Fields | Rules | Clause,
  Learning<Fields, Rules, Clause>
>["type"];
