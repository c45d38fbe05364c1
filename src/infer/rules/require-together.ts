import type { CaseOf } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { RuleKind } from "../rule.js";
import type { GroupMistakes, KeysIn, MissingFaults } from "./groups.js";

type AllOrNone<Keys> = [CaseOf<Keys, never>, CaseOf<never, Keys>];

export interface RequireTogether<Group, Of, Value> extends RuleKind {
  readonly keys: KeysIn<Group>;
  readonly mistakes: GroupMistakes<Of, Group>;
  readonly choices: [Choice<KeysIn<Group>, AllOrNone<KeysIn<Group>>>];
  readonly faults: MissingFaults<Value, KeysIn<Group>, KeysIn<Group>>;
}
