// Explains the failure of a rule: a builder's, or one that a keyword states outright.
import type { ExtraKeyCount } from "../emit/index.js";
import { memberOf, presentKeys, requiredBy, valuesOf, visibleMemberOf } from "../engine/index.js";
import type { Failure, Json, Outcome } from "../engine/index.js";
import { faultsOfRule, isPresenceRule } from "../rules/index.js";
import type {
  Clause,
  IfThen,
  PresenceFault,
  PresenceRule,
  Rule,
  RuleLabels,
  SwitchOn,
} from "../rules/index.js";
import { follow } from "./context.js";
import type { Finding, Place, Reason, Scope, Step, WholeScope } from "./context.js";
import { ABSENT, conditionsOf, PRESENT } from "./demands.js";
import type { Circumstances, Condition, Problem } from "./issue.js";
import { given, isAbsent } from "./premises.js";

const memberAt = ({ value, subschema }: Outcome, key: string): unknown =>
  visibleMemberOf(value, key, subschema.isOptional);

export const hasIn =
  (outcome: Outcome) =>
  (key: string): boolean =>
    memberAt(outcome, key) !== undefined;

export const presenceFindings = (
  place: Place,
  code: PresenceRule["code"],
  faults: readonly PresenceFault[],
  labels?: RuleLabels,
): Finding[] =>
  faults.map((fault) => ({
    place,
    labels,
    below: "key" in fault ? [fault.key] : [],
    problem: { code, params: fault } as Problem,
  }));

/** A group that was begun is wanted whole only as long as no other is given instead. */
export function ruleFindings(
  place: Place,
  rule: PresenceRule,
  labels?: RuleLabels,
  code = rule.code,
): Finding[] {
  const has = hasIn(place.outcome);
  const faults = faultsOfRule(rule, has);
  if (rule.code === "atLeastOneOf" && faults[0]?.problem === "missing") {
    const others = rule.groups.filter((group) => !group.some(has));
    place = { ...place, scope: given(place, () => others.map(([key]) => isAbsent(key!))) };
  }
  return presenceFindings(place, code, faults, labels);
}

export const isListed = (key: string, allowed: readonly Json[]): Condition[] => [
  { path: [key], demands: [{ code: "enum", params: { allowed } }] },
];

export function because(
  place: Place,
  { code, conditions, unless, labels }: Omit<Reason, "owner"> & Circumstances,
  decider = place.scope.decider,
): Omit<WholeScope, "rivalKeyParams"> {
  const { notes, recogniser } = place.scope;
  // A builder's rule is told even where part of it has no words.
  const isWorded = labels || conditions.every(({ demands }) => demands.length > 0);
  const { premises } = given(place, isWorded ? () => conditions : undefined, unless);
  const reason = { code, unless, labels, owner: place.outcome };
  return { notes, recogniser, reason, premises, decider };
}

/** Whether the clause itself lets the key be absent, as against its default passing. */
const letsOmit = (clause: Clause, [key, ...below]: readonly string[]): boolean =>
  clause.some(
    (each) =>
      each.key === key &&
      (each.orAbsent ||
        (each.test === "nested"
          ? letsOmit(each.clause, below)
          : each.test === "schema" && (below.length > 0 || each.node.presence === "optional"))),
  );

/** The scope under a condition, which says "or absent" only where it would be untrue without. */
export function under(
  place: Place,
  stated: readonly Condition[],
  unless: boolean,
  labels?: IfThen,
): Scope {
  const { outcome } = place;
  let { decider } = place.scope;
  // Whether a key is present goes without saying where the object requires it anyway.
  const isRequired = ([key, ...below]: readonly string[]): boolean =>
    !below.length && requiredBy(outcome.subschema).includes(key!);
  const isNews = ({ path, demands }: Condition): boolean =>
    demands[0] !== PRESENT ||
    !isRequired(path) ||
    !stated.some((other) => other.path[0] === path[0] && other.path.length > 1);
  const conditions = stated.filter(isNews).map(({ path, demands, orAbsent }): Condition => {
    const end = path.findIndex(
      (_, at) => path.slice(1, at + 1).reduce(memberOf, memberAt(outcome, path[0]!)) === undefined,
    );
    // In a builder's rule an absent key may stand for its default, which needs no mention.
    if (labels && !letsOmit(labels.condition, path)) return { path, demands };
    const gap = path.slice(0, end + 1);
    if (end >= 0) decider = { outcome, below: gap, outer: decider };
    if (!orAbsent || (unless ? isRequired(path) : end < 0)) return { path, demands };
    // Of a nested key it is not known which step may be absent, so that could be what failed.
    const isVague = demands[0] === PRESENT || (end >= 0 && path.length > 1);
    if (unless) return { path, demands: isVague ? [] : demands, orAbsent };
    return gap.length < path.length || demands[0] === PRESENT
      ? { path: gap, demands: [ABSENT] }
      : { path, demands, orAbsent };
  });
  return because(place, { code: "ifThen", conditions, unless, labels }, decider);
}

export function explainConditional(place: Place, failure: Failure, labels?: IfThen): Step[] {
  const conditions = conditionsOf(place.outcome.subschema.child("if")!);
  return follow(failure.outcomes, under(place, conditions, place.keyword === "else", labels));
}

/** The tag is missing, or is none of those allowed. */
export function tagFinding(place: Place, key: string, allowed: readonly Json[]): Finding {
  const value = memberAt(place.outcome, key);
  return value === undefined
    ? { place, below: [key], demand: PRESENT }
    : { place, below: [key], demand: { code: "enum", params: { allowed } }, found: { value } };
}

function explainSwitch(place: Place, failure: Failure, rule: SwitchOn): Step[] {
  const { key, cases } = rule;
  const branches = [...failure.outcomes];
  const tag = memberAt(place.outcome, key);
  const tags = cases.map((_, index) =>
    valuesOf(branches[index]!.subschema.child("properties", key)!)!,
  );
  const scope = (conditions: Condition[], unless = false): Scope =>
    because(place, { code: "switchOn", conditions, unless, labels: rule });
  // The case that does not require the tag is that of its default.
  const chosen = tags.findIndex((values, index) =>
    tag === undefined
      ? !requiredBy(branches[index]!.subschema).includes(key)
      : values.includes(tag as Json),
  );
  if (chosen >= 0) return follow([branches[chosen]!], scope(isListed(key, tags[chosen]!)));
  return rule.otherwise
    ? follow([branches[cases.length]!], scope(isListed(key, tags.flat()), true))
    : [tagFinding({ ...place, scope: scope([]) }, key, tags.flat())];
}

function explainExtraKeys(place: Place, { min, max, isExtra }: ExtraKeyCount): Finding[] {
  const count = presentKeys(place.outcome.value as Record<string, unknown>).filter(isExtra).length;
  // The export counts all keys, so a missing required one fails it too.
  if (count >= min && !(count > max!)) return [];
  const code = count < min ? "minProperties" : "maxProperties";
  const params = { limit: count < min ? min : max!, extraOnly: true };
  return [{ place, demand: { code, params }, found: { count } }];
}

export function explainRule(place: Place, failure: Failure, rule: Rule | ExtraKeyCount): Step[] {
  if (rule.code === "extraKeys") return explainExtraKeys(place, rule);
  if (isPresenceRule(rule))
    return ruleFindings(place, rule, rule, rule.patchOf as PresenceRule["code"] | undefined);
  return rule.code === "ifThen"
    ? explainConditional(place, failure, rule)
    : explainSwitch(place, failure, rule);
}
