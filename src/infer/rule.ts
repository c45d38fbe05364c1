import type { RuleCode } from "../rules/index.js";
import type { List } from "./basics.js";

/** `refine` is a rule where it has `keys`, and `patch` is what a patch keeps of a rule on presence. */
export type StatedBy = RuleCode | "compare" | "refine" | "patch";

/** A rule as an object schema's type records it: the method, its arguments, and its name. */
export interface Rule<
  out Code extends StatedBy = StatedBy,
  out Given extends List = List,
  out Name = unknown,
> {
  readonly code: Code;
  readonly given: Given;
  readonly name: Name;
}

/** In a clause that `patch` has relaxed: the test holds, or the key is absent. */
export interface IfGiven<out Test = unknown> {
  readonly "~ifGiven": Test;
}

/** The object that a rule belongs to. */
export interface Owner<out Fields = unknown> {
  readonly shape: Fields;
}

/** What each file of this folder says of its rule. A property is computed only when it is read. */
export interface RuleKind {
  /** The keys that it names. */
  readonly keys: unknown;
  /** A sentence for each thing that is wrong with the rule itself. */
  readonly mistakes: unknown;
  /** A list of the choices that it makes. */
  readonly choices: unknown;
  /** A sentence for each way in which a literal surely breaks it. */
  readonly faults: unknown;
}
