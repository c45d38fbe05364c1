import type { Notes } from "../emit/index.js";
import type { Failure, Outcome, Path } from "../engine/index.js";
import type { RuleLabels } from "../rules/index.js";
import type { DocumentDefinition, SchemaNode } from "../tree/index.js";
import type { Chooser } from "./chooser.js";
import type { Condition, Demand, Problem } from "./issue.js";
import type { Found } from "./subject.js";

/** The conditional rule on whose behalf a subschema was applied. */
export interface Reason {
  readonly code: "ifThen" | "switchOn";
  readonly unless: boolean;
  /** A builder's rule has them, even if empty. A hand-written one does not. */
  readonly labels?: RuleLabels | undefined;
  /** The rule's object. */
  readonly owner: Outcome;
}

/** One thing that a subschema's being applied rests on: a rule's condition, or a choice of branch. */
export interface Premise {
  /** The conditions' paths start at its value. */
  readonly outcome: Outcome;
  /** Lazy, as most issues name none. There are none for a guess, or where words are lacking. */
  readonly conditions: (() => readonly Condition[] | undefined) | undefined;
  /** Only a rule has it. */
  readonly unless: boolean | undefined;
}

/** An absent key that would have chosen another branch. A chain, so that each level adds only its own. */
export interface Decider {
  readonly outcome: Outcome;
  /** From the outcome's value to the key. */
  readonly below: Path;
  readonly outer: Decider | undefined;
}

/** What an outcome inherits from those above it. */
export interface Scope {
  readonly notes: Notes;
  /** The schema that was asked, in the outermost scope. A document may have no object for this use. */
  readonly root?: SchemaNode;
  /** Present inside a hand-written document. */
  readonly recogniser?: Recogniser | undefined;
  /** The innermost rule. */
  readonly reason?: Reason | undefined;
  /** From the outermost in. */
  readonly premises?: readonly Premise[] | undefined;
  /** The innermost. If any in the chain is reported missing, that is the fault. */
  readonly decider?: Decider | undefined;
  /** Set once a branch is chosen. Of a key that only its rivals have, the issue says why. */
  readonly rivalKeyParams?: (
    object: Outcome,
    member: Outcome,
    scope: Scope,
  ) => { readonly conditions: readonly Condition[] } | undefined;
}

/** A scope below the outermost, with no key left out: whoever spells one out must pass on a new key. */
export type WholeScope = { [Key in keyof Required<Omit<Scope, "root">>]: Scope[Key] };

/** A failed outcome that is still to be explained, or several of which one would have done. */
export interface Lead {
  readonly scope: Scope;
  readonly outcomes: readonly Outcome[];
  /** The union that offers several. */
  readonly union?: Place;
}

/** A keyword as it was applied to a value. */
export interface Place {
  readonly outcome: Outcome;
  readonly keyword: string;
  readonly scope: Scope;
}

/** A fault before it is worded: a keyword's demand on a value, or a rule's own problem. */
export type Finding = {
  readonly place: Place;
  /** From the outcome's value to what is blamed. */
  readonly below?: Path;
  /** The constraint that failed, where the issue is told of a keyword above it. */
  readonly cause?: Place;
  readonly labels?: RuleLabels | undefined;
} & (
  | {
      readonly demand: Demand;
      readonly found?: Found;
    }
  | { readonly problem: Problem }
);

export type Step = Lead | Finding;

/** What only hand-written documents need, so that a bundle of builders leaves it out. */
export interface Recogniser {
  readonly chooser: Chooser;
  /** Explains a failure as a rule, if it spells one. */
  explain(place: Place, failure: Failure): Step[] | undefined;
  /** Whether the condition merely picked the schema that makes the demand. */
  onlyPicks(reason: Reason, place: Place, demand: Demand, path: Path): boolean;
  /** Without the conditions that others imply, and the exceptions that they rule out. */
  shorten(conditions: Condition[], exceptions: Condition[][]): [Condition[], Condition[][]];
}

export const recogniserOf = ({ recogniser }: DocumentDefinition): Recogniser =>
  recogniser as Recogniser;

export function follow(outcomes: Iterable<Outcome>, scope: Scope): Lead[] {
  const leads: Lead[] = [];
  for (const outcome of outcomes) leads.push({ outcomes: [outcome], scope });
  return leads;
}
