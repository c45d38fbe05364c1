import type { ObjectDefinition, SchemaNode } from "../tree/node.js";
import type { SchemaObject } from "../engine/core/json.js";
import { atLeastOneOf } from "./at-least-one-of.js";
import { schemasOfClause, type Clause } from "./clause.js";
import { dependentRequired } from "./dependent-required.js";
import { exactlyOneOf } from "./exactly-one-of.js";
import { exclusiveGroups } from "./exclusive-groups.js";
import type { PresenceFault } from "./groups.js";
import { ifThen } from "./if-then.js";
import { requireTogether } from "./require-together.js";
import type { EncodingContext, PresenceRule, PresenceRuleKind, Rule, RuleKind } from "./rule.js";
import { switchOn } from "./switch-on.js";

// Functions rather than constants, as rules and the builder import each other.
const presenceKindOf = ({ code }: PresenceRule): PresenceRuleKind<PresenceRule> =>
  ({ requireTogether, exclusiveGroups, exactlyOneOf, atLeastOneOf, dependentRequired })[code];

const kindOf = (rule: Rule): RuleKind<Rule> =>
  isPresenceRule(rule) ? presenceKindOf(rule) : { ifThen, switchOn }[rule.code];

export const isPresenceRule = (rule: Rule): rule is PresenceRule =>
  rule.code !== "ifThen" && rule.code !== "switchOn";

export const clausesOfRule = (rule: Rule, object?: ObjectDefinition): Clause[] =>
  kindOf(rule).clauses(rule, object);

export const keysOfRule = (rule: Rule): string[] =>
  clausesOfRule(rule).flatMap((clause) => clause.map(({ key }) => key));

export const schemasOfRule = (rule: Rule): SchemaNode[] =>
  isPresenceRule(rule) ? [] : clausesOfRule(rule).flatMap(schemasOfClause);

export const encodeRule = (rule: Rule, context: EncodingContext): SchemaObject =>
  kindOf(rule).encode(rule, context);

export const faultsOfRule = (rule: PresenceRule, has: (key: string) => boolean): PresenceFault[] =>
  presenceKindOf(rule).faults(rule, has);
