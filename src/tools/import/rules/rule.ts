import type { JsonScalar } from "../../../engine/index.js";
import { keysOfRule as keysOfPresenceRule, type PresenceRule } from "../../../rules/index.js";
import type { Clause } from "./clause.js";

export interface Implication {
  readonly code: "ifThen";
  readonly when: Clause;
  readonly then: Clause;
  readonly otherwise?: Clause;
}

export interface Case {
  readonly values: readonly JsonScalar[];
  /** The case also holds where the key is absent. */
  readonly orAbsent: boolean;
  readonly clause: Clause;
}

/** No two cases overlap. Where none applies, `otherwise` must be there and hold. */
export interface Switch {
  readonly code: "switchOn";
  readonly key: string;
  readonly cases: readonly Case[];
  readonly otherwise: Clause | undefined;
}

/** A rule before it is fitted to the keys that its object declares. */
export type FoundRule = (PresenceRule | Implication | Switch) & {
  readonly name?: string | undefined;
  /** What the document says about it. */
  readonly remarks?: readonly string[];
};

export function keysOfRule(rule: FoundRule): string[] {
  const keysOf = (...clauses: (Clause | undefined)[]): string[] =>
    clauses.flatMap((clause) => [...(clause?.keys() ?? [])]);
  if (rule.code === "ifThen") return keysOf(rule.when, rule.then, rule.otherwise);
  if (rule.code !== "switchOn") return keysOfPresenceRule(rule);
  return [rule.key, ...keysOf(...rule.cases.map(({ clause }) => clause), rule.otherwise)];
}
