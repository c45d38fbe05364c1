import { ifGiven, readOptions, readText } from "../tree/arguments.js";
import { readName } from "../builder/derive.js";
import type { ObjectDefinition } from "../tree/node.js";
import type { SchemaObject } from "../engine/core/json.js";
import type { AtLeastOneOf } from "./at-least-one-of.js";
import type { Clause } from "./clause.js";
import type { DependentRequired } from "./dependent-required.js";
import type { ExactlyOneOf } from "./exactly-one-of.js";
import type { ExclusiveGroups } from "./exclusive-groups.js";
import type { PresenceFault } from "./groups.js";
import type { IfThen } from "./if-then.js";
import type { RequireTogether } from "./require-together.js";
import type { SwitchOn } from "./switch-on.js";

export interface RuleLabels {
  readonly name?: string | undefined;
  readonly message?: string | undefined;
}

/** The rules that look only at which keys are present. */
export type PresenceRule =
  RequireTogether | ExclusiveGroups | ExactlyOneOf | AtLeastOneOf | DependentRequired;

export type Rule = PresenceRule | IfThen | SwitchOn;

export interface EncodingContext {
  readonly object: ObjectDefinition;
  readonly encodeClause: (clause: Clause) => SchemaObject;
}

export interface RuleKind<Data extends Rule> {
  /** Checks the arguments of the builder's method. */
  read(...given: unknown[]): Data;
  /** All that the rule says of keys. `object` gives a tag its declared meaning. */
  clauses(rule: Data, object?: ObjectDefinition): Clause[];
  /** In draft 2020-12. */
  encode(rule: Data, context: EncodingContext): SchemaObject;
}

export interface PresenceRuleKind<Data extends PresenceRule> extends RuleKind<Data> {
  /** Which keys are to blame; none where the rule holds. */
  faults(rule: Data, has: (key: string) => boolean): PresenceFault[];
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
