import type { CaseOf } from "../algebra/case.js";
import type { ChoiceOf } from "../algebra/solve.js";
import type { At, KeysOf, ListOf } from "../basics.js";
import type { RuleKind } from "../rule.js";
import type { GroupMistakes, KeysIn, MissingFaults } from "./groups.js";

type Dependency<Key, Needs> = ChoiceOf<
  Key | Needs,
  [CaseOf<Key | Needs, never>, CaseOf<never, Key>]
>;

type Dependencies<Map, Keys> = {
  [Index in keyof Keys]: Dependency<Keys[Index], KeysIn<At<Map, Keys[Index]>>>;
};

type Faults<Value, Map, Key> = Key extends unknown
  ? MissingFaults<Value, KeysIn<At<Map, Key>>, Key>
  : never;

export interface DependentRequired<Map, Of, Value> extends RuleKind {
  readonly keys: KeysOf<Map> | KeysIn<Map[keyof Map]>;
  readonly mistakes: GroupMistakes<Of, KeysOf<Map> | Map[keyof Map]>;
  readonly choices: Dependencies<Map, ListOf<KeysOf<Map>>>;
  readonly faults: Faults<Value, Map, KeysOf<Map>>;
}
