import type { CaseOf } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { RuleKind } from "../rule.js";
import type { Given, GroupMistakes, Joined, KeysIn } from "./groups.js";

type EachAbsent<Group> = { [Index in keyof Group]: CaseOf<never, KeysIn<Group[Index]>> };

export interface NotTogether<Group, Of, Value> extends RuleKind {
  readonly keys: KeysIn<Group>;
  readonly mistakes: GroupMistakes<Of, Group>;
  readonly choices: [Choice<KeysIn<Group>, EachAbsent<Group>>];
  readonly faults: KeysIn<Group> extends Given<Value, KeysIn<Group>>
    ? `${Joined<Group, "and">} cannot be used together`
    : never;
}
