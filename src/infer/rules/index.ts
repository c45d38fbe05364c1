import type { Choices } from "../algebra/solve.js";
import type { Counter, List, Text } from "../basics.js";
import type { ListMistakes } from "../checks/sentences.js";
import type { Loose } from "../loose.js";
import type { Owner, Rule, RuleKind, StatedBy } from "../rule.js";
import type { Side } from "../schema.js";
import type { AtLeastOneOf } from "./at-least-one-of.js";
import type { Compare } from "./compare.js";
import type { Conflicts } from "./conflicts.js";
import type { DependentRequired } from "./dependent-required.js";
import type { ExactlyOneOf } from "./exactly-one-of.js";
import type { ExclusiveGroups } from "./exclusive-groups.js";
import type { IfThen } from "./if-then.js";
import type { NotTogether } from "./not-together.js";
import type { Refine } from "./refine.js";
import type { RequireTogether } from "./require-together.js";
import type { SwitchOn } from "./switch-on.js";

interface Kinds<Given extends List, Of, Value, On extends Side> {
  requireTogether: RequireTogether<Given[0], Of, Value>;
  exclusiveGroups: ExclusiveGroups<Given[0], Of, Value>;
  exactlyOneOf: ExactlyOneOf<Given[0], Of, Value>;
  atLeastOneOf: AtLeastOneOf<Given[0], Of, Value>;
  notTogether: NotTogether<Given[0], Of, Value>;
  dependentRequired: DependentRequired<Given[0], Of, Value>;
  ifThen: IfThen<Given[0], Given[1], Given[2], Of, Value, On>;
  switchOn: SwitchOn<Text<Given[0]>, Given[1], Given[2], Of, Value, On, Given[3]>;
  compare: Compare<Text<Given[0]>, Given[1], Text<Given[2]>, Of>;
  refine: Refine<Given[0], Of>;
  patch: Conflicts<Given[0], Of, Value>;
}

type LooseAfterFirst<Given extends List> = Given extends [unknown]
  ? never
  : Loose<Given[1]> | Loose<Given[2]>;

/** One thing that each of the rules says. A rule that is not known to the letter says nothing. */
export type Ask<
  Rules,
  Question extends keyof RuleKind,
  Fields,
  Value = never,
  On extends Side = "~output",
> =
  Rules extends Rule<infer Code, infer Given>
    ? true extends Loose<Given[0]> | LooseAfterFirst<Given>
      ? Question extends "choices"
        ? []
        : never
      : Kinds<Given, Owner<Fields>, Value, On>[Code][Question]
    : never;

/** The mistakes in a rule of one argument, whether or not that is known to the letter. */
export type Mistakes<Code extends StatedBy, Argument, Fields> = Argument extends string
  ? Code extends "dependentRequired"
    ? "pass a map of keys, as in { a: ['b'] }"
    : ListMistakes<Argument>
  : Kinds<[Argument], Owner<Fields>, never, "~output">[Code]["mistakes"];

export type ChoicesOf<
  Rules extends List,
  Fields,
  On extends Side,
  Done extends Counter = [],
  Found extends Choices = [],
> = Done["length"] extends Rules["length"]
  ? Found
  : Ask<Rules[Done["length"]], "choices", Fields, never, On> extends infer More extends Choices
    ? ChoicesOf<Rules, Fields, On, [...Done, 0], [...Found, ...More]>
    : never;

/** What is left of a rule in a patch goes by the method that stated the rule. */
export type MethodOf<Of extends Rule> = Of["code"] extends "patch"
  ? Of["given"][1] & string
  : Of["code"];

/** `ifThen`, or `ifThen 'its-name'`. */
export type Label<Of extends Rule> = Of["name"] & string extends never
  ? MethodOf<Of>
  : string extends Of["name"]
    ? MethodOf<Of>
    : `${MethodOf<Of>} '${Of["name"] & string}'`;

/** The sentences that the rules give in answer, each after its rule's label. */
export type Labelled<
  Rules,
  Question extends "mistakes" | "faults",
  Fields,
  Value = never,
> = Rules extends Rule
  ? Ask<Rules, Question, Fields, Value> extends infer Sentence extends string
    ? `${Label<Rules>}: ${Sentence}`
    : never
  : never;
