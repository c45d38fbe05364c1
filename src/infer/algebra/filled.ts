// The keys to which clauses give defaults.
import type { List, Text } from "../basics.js";
import type { Loose } from "../loose.js";
import type { Rule } from "../rule.js";
import type { Defaulted } from "../schema.js";

export type FilledBy<Clause> = Clause extends List
  ? never
  : Extract<Clause[keyof Clause], Defaulted> extends never
    ? never
    : Text<{ [Key in keyof Clause]: Clause[Key] extends Defaulted ? Key : never }[keyof Clause]>;

export type SurelyFilled<Clause> = [FilledBy<Clause>] extends [never]
  ? never
  : true extends Loose<Clause>
    ? never
    : FilledBy<Clause>;

type EachFilled<Cases> = { [Tag in keyof Cases]: SurelyFilled<Cases[Tag]> }[keyof Cases];

export type FilledByRule<Of> =
  Of extends Rule<"ifThen">
    ? SurelyFilled<Of["given"][1]> | SurelyFilled<Of["given"][2]>
    : Of extends Rule<"switchOn">
      ? EachFilled<Of["given"][1]> | SurelyFilled<Of["given"][2]>
      : never;
