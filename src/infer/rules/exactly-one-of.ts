import type { CaseOf } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { RuleKind } from "../rule.js";
import type {
  AllKeys,
  ConflictFaults,
  GroupsMistakes,
  KeysIn,
  NoGroupFaults,
  OverlapMistakes,
} from "./groups.js";

type EachAlone<Groups, All> = {
  [Index in keyof Groups]: CaseOf<KeysIn<Groups[Index]>, Exclude<All, KeysIn<Groups[Index]>>>;
};

export interface ExactlyOneOf<Groups, Of, Value> extends RuleKind {
  readonly keys: AllKeys<Groups>;
  readonly mistakes: GroupsMistakes<Of, Groups> | OverlapMistakes<Groups>;
  readonly choices: [Choice<this["keys"], EachAlone<Groups, this["keys"]>>];
  readonly faults: ConflictFaults<Value, Groups> | NoGroupFaults<Value, Groups>;
}
