import type { And } from "../algebra/case.js";
import type { AndEach, Applied, Fails, Holds, KeysInClause } from "../algebra/clause.js";
import type { ChoiceOf } from "../algebra/solve.js";
import type { ClauseFaults, VerdictOn } from "../checks/clause-faults.js";
import type { ClauseMistakes, Filling, TestedMistakes } from "../checks/clause.js";
import type { RuleKind } from "../rule.js";
import type { Side } from "../schema.js";

type Branches<Condition, Then, Else, Of, On extends Side> = [
  And<Holds<Of, Condition, On>, Applied<Of, Then, On>>,
  ...AndEach<Fails<Of, Condition, On>, Applied<Of, Else, On>>,
];

type Faults<Verdict, Then, Else, Of, Value> = [Verdict] extends [true]
  ? ClauseFaults<Of, Then, Value>
  : [Verdict] extends [false]
    ? ClauseFaults<Of, Else, Value>
    : never;

export interface IfThen<Condition, Then, Else, Of, Value, On extends Side> extends RuleKind {
  readonly keys: KeysInClause<Condition | Then | Else>;
  readonly mistakes:
    | ClauseMistakes<Of, Condition>
    | ClauseMistakes<Of, Then | Else, Filling>
    | TestedMistakes<Then | Else, KeysInClause<Condition>>;
  readonly choices: [ChoiceOf<this["keys"], Branches<Condition, Then, Else, Of, On>>];
  readonly faults: Faults<VerdictOn<Of, Condition, Value>, Then, Else, Of, Value>;
}
