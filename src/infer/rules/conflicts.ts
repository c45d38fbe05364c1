// What `patch` keeps of a rule on presence: of one of the groups, no key is present.
import type { CaseOf } from "../algebra/case.js";
import type { Choice } from "../algebra/solve.js";
import type { ListOf } from "../basics.js";
import type { KeyMistakes } from "../checks/clause.js";
import type { RuleKind } from "../rule.js";
import type { AllKeys, Given, GroupsIn, Joined, KeysIn } from "./groups.js";

type EachAbsent<Groups> = { [Index in keyof Groups]: CaseOf<never, KeysIn<Groups[Index]>> };

type MayBeAbsent<Value, Group> = Group extends unknown
  ? [Given<Value, KeysIn<Group>>] extends [never]
    ? true
    : never
  : never;

type Conflict<Keys> = Keys extends []
  ? "no value obeys the rules"
  : Keys extends [unknown]
    ? `${Joined<Keys, "and">} is not allowed`
    : `${Joined<Keys, "and">} cannot be used together`;

export interface Conflicts<Groups, Of, Value> extends RuleKind {
  readonly keys: AllKeys<Groups>;
  readonly mistakes: KeyMistakes<Of, AllKeys<Groups>>;
  readonly choices: [Choice<AllKeys<Groups>, EachAbsent<Groups>>];
  readonly faults: [MayBeAbsent<Value, GroupsIn<Groups>>] extends [never]
    ? Conflict<ListOf<Given<Value, AllKeys<Groups>>>>
    : never;
}
