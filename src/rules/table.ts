// Every rule. The builder's methods, the codes of issues and their params all follow from this.
import type { SchemaObject } from "../engine/index.js";
import type { ObjectDefinition, StatedRule } from "../tree/index.js";
import { atLeastOneOf, atLeastOneOfDescribed } from "./at-least-one-of.js";
import { defaultsOfClause, schemasOfClause, type Clause } from "./clause.js";
import { dependentRequired, dependentRequiredDescribed } from "./dependent-required.js";
import { exactlyOneOf, exactlyOneOfDescribed } from "./exactly-one-of.js";
import { exclusiveGroups, exclusiveGroupsDescribed } from "./exclusive-groups.js";
import { ifThen, ifThenDescribed } from "./if-then.js";
import { notTogether, notTogetherDescribed } from "./not-together.js";
import { requireTogether, requireTogetherDescribed } from "./require-together.js";
import type {
  Branch,
  EncodingContext,
  PresenceRuleKind,
  RuleDescription,
  RuleKind,
} from "./rule.js";
import { switchOn, switchOnDescribed } from "./switch-on.js";

export const ruleKinds = {
  requireTogether,
  exclusiveGroups,
  exactlyOneOf,
  atLeastOneOf,
  notTogether,
  dependentRequired,
  ifThen,
  switchOn,
};

const descriptions: { [Code in RuleCode]: RuleDescription<DataOf<Code>> } = {
  requireTogether: requireTogetherDescribed,
  exclusiveGroups: exclusiveGroupsDescribed,
  exactlyOneOf: exactlyOneOfDescribed,
  atLeastOneOf: atLeastOneOfDescribed,
  notTogether: notTogetherDescribed,
  dependentRequired: dependentRequiredDescribed,
  ifThen: ifThenDescribed,
  switchOn: switchOnDescribed,
};

type Table = typeof ruleKinds;
type DataOf<Code extends RuleCode> = ReturnType<Table[Code]["read"]>;

export type RuleCode = keyof Table;
export type Rule = DataOf<RuleCode>;

/** The faults of each rule that looks only at which keys are present. */
export type FaultsByRule = {
  [
    Code in RuleCode as Table[Code] extends { faults: unknown } ? Code : never
  ]: Table[Code] extends {
    faults(...given: never[]): (infer Fault)[];
  }
    ? Fault
    : never;
};
export type PresenceRule = DataOf<keyof FaultsByRule>;
export type PresenceFault = FaultsByRule[keyof FaultsByRule];

const kindOf = ({ code }: Pick<Rule, "code">): RuleKind<Rule> => ruleKinds[code];

/** `undefined` for any other code. */
export function presenceKind(code: string): PresenceRuleKind<Rule, PresenceFault> | undefined {
  const kind: object | undefined = ruleKinds[code as RuleCode];
  return kind && Object.hasOwn(kind, "faults") ? (kind as never) : undefined;
}

export const describeRule = ({ code }: Rule): RuleDescription<Rule> => descriptions[code];

export const isPresenceRule = (rule: Rule): rule is PresenceRule => !!presenceKind(rule.code);

export const clausesOfRule = (rule: Rule, object?: ObjectDefinition): Clause[] =>
  kindOf(rule).clauses(rule, object);

export const keysOfRule = (rule: Rule): string[] =>
  clausesOfRule(rule).flatMap((clause) => clause.map(({ key }) => key));

export const branchesOfRule = (rule: Rule, object?: ObjectDefinition): Branch[] =>
  kindOf(rule).branches?.(rule, object) ?? [];

export const encodeRule = (rule: Rule, context: EncodingContext): SchemaObject =>
  kindOf(rule).encode(rule, context);

export const faultsOfRule = (rule: PresenceRule, has: (key: string) => boolean): PresenceFault[] =>
  presenceKind(rule.code)!.faults(rule, has);

/** Adds what the tree asks of a rule. */
export function stated(rule: Rule): StatedRule {
  const clauses = isPresenceRule(rule) ? [] : clausesOfRule(rule);
  const [schemas, defaults] = [clauses.flatMap(schemasOfClause), clauses.flatMap(defaultsOfClause)];
  return { ...rule, schemas, defaults };
}

/** The rule that a call of the builder's method states. */
export const readRule = (code: RuleCode, given: readonly unknown[]): StatedRule =>
  stated(kindOf({ code }).read(code, ...given));

/** Every rule in a tree came from `stated`. */
export const rulesOf = ({
  rules,
}: Pick<ObjectDefinition, "rules">): readonly (Rule & StatedRule)[] => rules as never;

/** Each rule and refinement of an object that names keys, with the method that stated it. */
export const keyNamersOf = (
  object: ObjectDefinition,
): { readonly of: object; readonly code: string; readonly keys: readonly string[] }[] => [
  ...rulesOf(object).map((of) => ({
    of,
    code: of.addedBy ?? of.patchOf ?? of.code,
    keys: keysOfRule(of),
  })),
  ...object.refinements.map((of) => ({ of, code: of.code, keys: of.keys ?? [] })),
];
