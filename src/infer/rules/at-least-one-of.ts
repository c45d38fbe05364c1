import type { CaseOf } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { List } from "../basics.js";
import type { RuleKind } from "../rule.js";
import type { AllKeys, GroupsMistakes, KeysIn, NoGroupFaults } from "./groups.js";

/** Each case lacks the lone keys before it: a key narrows a union only if some member lacks it. */
type FirstWhole<Groups, Passed = never, Found extends List = []> = Groups extends readonly [
  infer Group,
  ...infer Rest,
]
  ? FirstWhole<
      Rest,
      Passed | KeysIn<Extract<Group, string>>,
      [...Found, CaseOf<KeysIn<Group>, Passed>]
    >
  : Found;

export interface AtLeastOneOf<Groups, Of, Value> extends RuleKind {
  readonly keys: AllKeys<Groups>;
  readonly mistakes: GroupsMistakes<Of, Groups>;
  /** A readonly list is kept from `SmallUnion`, which cannot spell out the keys. */
  readonly choices: readonly [Choice<AllKeys<Groups>, FirstWhole<Groups>>];
  readonly faults: NoGroupFaults<Value, Groups>;
}
