import type { UndeclaredKeys } from "../checks/clause.js";
import type { RuleKind } from "../rule.js";
import type { KeysIn } from "./groups.js";

export interface Refine<Keys, Of> extends RuleKind {
  readonly keys: KeysIn<Keys>;
  readonly mistakes: Keys extends readonly []
    ? "the list of keys cannot be empty"
    : UndeclaredKeys<Of, KeysIn<Keys>>;
  readonly choices: [];
  readonly faults: never;
}
