import type { SchemaObject } from "../engine/index.js";
import { ifGiven, readName, readOptions, readText, type ObjectDefinition } from "../tree/index.js";
import type { Mood } from "./claims.js";
import type { Clause, Requirement } from "./clause.js";
import type { NameKey } from "./groups.js";

export interface RuleLabels {
  readonly name?: string | undefined;
  readonly message?: string | undefined;
  /** The code of the rule that `patch` made this one from. */
  readonly patchOf?: string | undefined;
}

export interface EncodingContext {
  readonly object: ObjectDefinition;
  readonly encodeClause: (clause: Clause) => SchemaObject;
}

/** `clause` must hold where `when` does, or with `unless` where it does not. */
export interface Branch {
  readonly when: Clause;
  readonly unless?: boolean;
  readonly clause: Clause;
}

/** What it takes to build, export and enforce one kind of rule. */
export interface RuleKind<Data extends { readonly code: string }> {
  /** Checks the arguments of the builder's method, whose name `code` is. */
  read(code: Data["code"], ...given: unknown[]): Data;
  /** All that the rule says of keys. `object` gives a tag its declared meaning. */
  clauses(rule: Data, object?: ObjectDefinition): Clause[];
  /** Only a rule with conditions has any. */
  branches?(rule: Data, object?: ObjectDefinition): Branch[];
  /** In draft 2020-12. */
  encode(rule: Data, context: EncodingContext): SchemaObject;
}

/** A rule that looks only at which keys are present. A fault is the `params` of its issue. */
export interface PresenceRuleKind<
  Data extends { readonly code: string },
  Fault,
> extends RuleKind<Data> {
  /** Which keys are to blame; none where the rule holds. */
  faults(rule: Data, has: (key: string) => boolean): Fault[];
  sentence(fault: Fault, nameKey: NameKey): string;
  /** What is left of it in a patch. A rule that only asks for keys has none. */
  readonly inPatch?: "exclusiveGroups" | "notTogether";
}

/** One member of the union that a rule gives the inferred type. */
export interface TypeCase {
  readonly holds: Clause;
  readonly fails?: Requirement;
}

/** What lint and explain need to know of a rule. It stands apart so that a bundle can leave it out. */
export interface RuleDescription<Data> {
  /** The rule in words, as far as it speaks of presence. */
  claims?(rule: Data, mood: Mood): string[];
  /** As its file in src/infer/rules has them, case for case. */
  typeCases(rule: Data, object: ObjectDefinition): TypeCase[];
  /** The rules that it amounts to, where each of those makes a choice of its own. */
  split?(rule: Data): Data[];
}

/** Reads a rule's last argument: its labels, and the clause of the option `extra` if it has one. */
export function readRuleOptions(
  call: string,
  options: unknown,
  extra?: string,
): [RuleLabels, unknown] {
  const given = readOptions(call, options, ["name", "message", ...(extra ? [extra] : [])]);
  const labels = {
    name: ifGiven(call, given.name, readName),
    message: ifGiven(call, given.message, readText),
  };
  return [labels, extra && given[extra]];
}
