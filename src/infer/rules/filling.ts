// A key that a clause fills in belongs to that rule alone: another would judge it before or after.
import type { FilledByRule } from "../algebra/filled.js";
import type { At } from "../basics.js";
import type { Quote } from "../checks/sentences.js";
import type { Rule } from "../rule.js";
import type { Ask, Label } from "./index.js";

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

/** Only when the rule is stated: `required` may follow it. */
export type UnusedMistakes<Fields, Key> = Key extends unknown
  ? At<Fields, Key, unknown> extends { readonly "~presence": "required" }
    ? `${Quote<Key>} is required, so its default would never be used; make it optional`
    : never
  : never;
