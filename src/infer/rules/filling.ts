// A key that a clause fills in belongs to that rule alone: another would judge it before or after.
import type { FilledBy } from "../algebra/clause.js";
import type { Quote } from "../checks/sentences.js";
import type { Loose } from "../loose.js";
import type { Rule } from "../rule.js";
import type { Ask, Label } from "./index.js";

/** The keys to which these clauses surely give a default. */
export type SurelyFilled<Clause> = [FilledBy<Clause>] extends [never]
  ? never
  : true extends Loose<Clause>
    ? never
    : FilledBy<Clause>;

export type EachFilled<Cases> = { [Tag in keyof Cases]: SurelyFilled<Cases[Tag]> }[keyof Cases];

export type FilledByRule<Of> =
  Of extends Rule<"ifThen">
    ? SurelyFilled<Of["given"][1]> | SurelyFilled<Of["given"][2]>
    : Of extends Rule<"switchOn">
      ? EachFilled<Of["given"][1]> | SurelyFilled<Of["given"][2]>
      : never;

/** For a new rule that names `Keys`, beside the rules `Earlier`. */
export type NamingMistakes<Earlier, Keys> =
  Earlier extends Rule<"ifThen" | "switchOn">
    ? `${Quote<FilledByRule<Earlier> & Keys>} gets a default from ${Label<Earlier>}, so no other rule may name it`
    : never;

/** For a new rule that gives defaults to `Keys`. */
export type FillingMistakes<Earlier, Keys, Fields> = [Keys] extends [never]
  ? never
  : Earlier extends Rule
    ? `${Quote<Ask<Earlier, "keys", Fields> & Keys>} cannot have a default here, as ${Label<Earlier>} names it`
    : never;

export type RequiringMistakes<Earlier, Keys> =
  Earlier extends Rule<"ifThen" | "switchOn">
    ? `${Quote<FilledByRule<Earlier> & Keys>} gets a default from ${Label<Earlier>}, so it cannot be required`
    : never;
