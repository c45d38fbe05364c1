// The parameter of a rule of one argument. It does what `Checked` does for less, as the editor's
// hints are not worked out for an argument that is fine.
import type { OneOf } from "../basics.js";
import type { NoSentence, Settled } from "../checks/sentences.js";
import type { Loose } from "../loose.js";
import type { Rule, StatedBy } from "../rule.js";
import type { NamingMistakes } from "../rules/filling.js";
import type { Ask, Mistakes } from "../rules/index.js";
import type { DependenciesFor, GroupsFor, KeysFor } from "./hints.js";

/** Objects share these constraints, and the compiler its work on them. */
export type AnyKeys = string | readonly string[];
export type AnyGroups = string | readonly AnyKeys[];

type Wanted<Code, Fields> = Code extends "dependentRequired"
  ? DependenciesFor<Fields>
  : Code extends "requireTogether" | "notTogether" | "refine"
    ? KeysFor<Fields>
    : GroupsFor<Fields>;

type TakenMistakes<Earlier, Code extends StatedBy, Argument> = Earlier extends {
  readonly code: "ifThen" | "switchOn";
}
  ? NamingMistakes<Earlier, Ask<Rule<Code, [Argument]>, "keys", {}>>
  : never;

type Doubt<IsLoose> = IsLoose extends true ? "not known" : never;

interface Explanation<out Type> {
  readonly "~explained": Type;
}

/** A key that is still being typed is not known to the letter either, so the editor gets `Wanted`. */
interface Explaining<in out Code extends StatedBy, in out Argument, in out Fields, in out Earlier> {
  readonly "~explained": true extends Loose<Argument> & ([Argument] extends [string] ? false : true)
    ? Wanted<Code, Fields>
    : OneOf<Mistakes<Code, Argument, Fields> | TakenMistakes<Earlier, Code, Argument>>;
}

/** Until `Argument` is known, the compiler sees only the constraint of `Ready`. */
export type Sound<Code extends StatedBy, Argument, Fields, Earlier> = (
  [Argument] extends [unknown]
    ? Settled<
        | Doubt<Loose<Argument>>
        | Mistakes<Code, Argument, Fields>
        | TakenMistakes<Earlier, Code, Argument>
      >
    : never
) extends NoSentence
  ? Argument
  : Argument & Explaining<Code, Argument, Fields, Earlier> extends Explanation<
        infer Ready extends string | object
      >
    ? Ready
    : never;
