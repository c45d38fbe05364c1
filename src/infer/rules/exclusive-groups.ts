import type { CaseOf } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { RuleKind } from "../rule.js";
import type { AllKeys, ConflictFaults, GroupsMistakes, KeysIn, OverlapMistakes } from "./groups.js";

type OthersAbsent<Groups, All> = {
  [Index in keyof Groups]: CaseOf<never, Exclude<All, KeysIn<Groups[Index]>>>;
};

export interface ExclusiveGroups<Groups, Of, Value> extends RuleKind {
  readonly keys: AllKeys<Groups>;
  readonly mistakes: GroupsMistakes<Of, Groups> | OverlapMistakes<Groups>;
  readonly choices: [Choice<this["keys"], OthersAbsent<Groups, this["keys"]>>];
  readonly faults: ConflictFaults<Value, Groups>;
}
