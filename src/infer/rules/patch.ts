// What `patch` keeps of each rule. This follows src/rules/patch.ts.
import type { Case, CaseOf, Uncovered } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { Absent, Present } from "../algebra/verdict.js";
import type { Counter, List, ListOf } from "../basics.js";
import type { Loose } from "../loose.js";
import type { IfGiven, Rule } from "../rule.js";
import type { SchemaLike } from "../schema.js";
import type { Ask, MethodOf } from "./index.js";

type TestsIn<Clause> = Clause extends List ? Present : Clause[keyof Clause];

/** The test of a key that is there. */
type OnGiven<Test> =
  Test extends IfGiven<infer Inner>
    ? Inner
    : Test extends SchemaLike & { readonly "~bare": infer Inner }
      ? Inner
      : Test;

type AllGiven<Clause> = Clause extends List
  ? Clause
  : { readonly [Key in keyof Clause]: OnGiven<Clause[Key]> };

type Relax<Test> = Test extends Absent ? Test : IfGiven<OnGiven<Test>>;

type Relaxed<Clause> = Clause extends undefined
  ? undefined
  : TestsIn<Clause> extends Present
    ? []
    : {
        readonly [Key in keyof Clause as Clause[Key] extends Present ? never : Key]: Relax<
          Clause[Key]
        >;
      };

type EachRelaxed<Cases> = Cases extends unknown
  ? { readonly [Tag in keyof Cases]: Relaxed<Cases[Tag]> }
  : never;

type ThenPart<Condition, Then, Name> =
  Absent extends Extract<TestsIn<Condition>, symbol>
    ? []
    : Then extends []
      ? []
      : [Rule<"ifThen", [AllGiven<Condition>, Then, []], Name>];

type ElsePart<Condition, Else, Name> = Else extends []
  ? []
  : Condition extends []
    ? []
    : [Rule<"ifThen", [Condition, [], Else], Name>];

/** What each case that a whole object can be in forbids. */
type Forbidden<Option, Needed> = Option extends Case
  ? CaseOf<Needed, Option["absent"]> extends never
    ? never
    : CaseOf<never, Option["absent"]>
  : never;

type GroupOf<Each> = Each extends Case ? ListOf<Each["absent"]> : never;

type ConflictsOf<Of extends Rule, Fields, Needed> =
  Ask<Of, "choices", Fields, never, "~input"> extends readonly [infer Only extends Choice]
    ? GroupOf<Uncovered<Forbidden<Only["options"][number], Needed>>> extends infer Groups
      ? [] extends Groups
        ? []
        : [Rule<"patch", [ListOf<Groups>, MethodOf<Of>], Of["name"]>]
      : never
    : [];

type Kept<Of, Fields, Needed> =
  Of extends Rule<infer Code, infer Given, infer Name>
    ? Code extends "compare" | "refine"
      ? [Of]
      : Code extends "dependentRequired"
        ? []
        : true extends Loose<Given[0]> | Loose<Given[1]> | Loose<Given[2]>
          ? []
          : Code extends "switchOn"
            ? [Rule<Code, [Given[0], EachRelaxed<Given[1]>, Relaxed<Given[2]>, true], Name>]
            : TestsIn<Code extends "ifThen" ? Given[number] : []> extends Present | Absent
              ? ConflictsOf<Of, Fields, Needed>
              : [
                  ...ThenPart<Given[0], Relaxed<Given[1]>, Name>,
                  ...ElsePart<Relaxed<Given[0]>, Relaxed<Given[2]>, Name>,
                ]
    : [];

/** `Fields` is the shape before the patch, and `Needed` are the keys that it required. */
export type KeptRules<
  Rules extends List,
  Fields,
  Needed,
  Done extends Counter = [],
  Found extends List = [],
> = Done["length"] extends Rules["length"]
  ? Found
  : Kept<Rules[Done["length"]], Fields, Needed> extends infer More extends List
    ? KeptRules<Rules, Fields, Needed, [...Done, 0], [...Found, ...More]>
    : never;
