// Explains the failure of a rule: a builder's, or one that a keyword states outright.
import type { ExtraKeyCount } from "../emit/index.js";
import { dependenciesOf, memberOf, presentKeys, requiredBy, valuesOf } from "../engine/index.js";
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
import { follow, type Finding, type Place, type Reason, type Scope, type Step } from "./context.js";
import { ABSENT, conditionsOf, PRESENT } from "./demands.js";
import type { Condition, Problem } from "./issue.js";

export const hasIn =
  ({ value }: Outcome) =>
  (key: string): boolean =>
    memberOf(value, key) !== undefined;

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

export const isListed = (key: string, allowed: readonly Json[]): Condition[] => [
  { path: [key], demands: [{ code: "enum", params: { allowed } }] },
];

export const isPresent = (key: string): Condition => ({ path: [key], demands: [PRESENT] });

export const because = (
  { scope, outcome }: Place,
  { code, conditions, unless, labels }: Omit<Reason, "owner">,
  deciders = scope.deciders,
): Scope => ({
  notes: scope.notes,
  recogniser: scope.recogniser,
  reason: { code, conditions, unless, labels, owner: outcome },
  deciders,
});

/** Whether the clause itself lets the key be absent, as against its default passing. */
const letsOmit = (clause: Clause, [key, ...below]: readonly string[]): boolean =>
  clause.some(
    (each) =>
      each.key === key &&
      (each.test === "nested"
        ? letsOmit(each.clause, below)
        : each.test === "schema" && (below.length > 0 || each.node.presence === "optional")),
  );

/** The scope under a condition, which says "or absent" only of keys that are so. */
export function under(
  place: Place,
  stated: readonly Condition[],
  unless: boolean,
  labels?: IfThen,
): Scope {
  const { outcome } = place;
  const deciders = [...(place.scope.deciders ?? [])];
  const conditions = stated.map(({ path, demands, orAbsent }): Condition => {
    const end = path.findIndex(
      (_, at) => path.slice(0, at + 1).reduce(memberOf, outcome.value) === undefined,
    );
    // In a builder's rule an absent key may stand for its default, which needs no mention.
    if (end < 0 || (labels && !letsOmit(labels.condition, path))) return { path, demands };
    const gap = path.slice(0, end + 1);
    deciders.push([...outcome.path(), ...gap]);
    if (!orAbsent || unless) return { path, demands };
    return demands[0]?.code === "required"
      ? { path: gap, demands: [ABSENT] }
      : { path, demands, orAbsent };
  });
  return because(place, { code: "ifThen", conditions, unless, labels }, deciders);
}

export function explainConditional(place: Place, failure: Failure, labels?: IfThen): Step[] {
  const conditions = conditionsOf(place.outcome.subschema.child("if")!);
  return follow(failure.outcomes, under(place, conditions, place.keyword === "else", labels));
}

export function explainDependencies(place: Place, failure: Failure): Step[] {
  const dependencies = dependenciesOf(place.outcome.subschema, place.keyword).flatMap(
    ([key, needs]) => (Array.isArray(needs) ? [[key, needs] as const] : []),
  );
  const code = "dependentRequired";
  return [
    ...presenceFindings(place, code, faultsOfRule({ code, dependencies }, hasIn(place.outcome))),
    ...Array.from(failure.outcomes, (outcome) => ({
      outcomes: [outcome],
      scope: under(place, [isPresent(outcome.key as string)], false),
    })),
  ];
}

/** The tag is missing, or is none of those allowed. */
export function tagFinding(place: Place, key: string, allowed: readonly Json[]): Finding {
  const value = memberOf(place.outcome.value, key);
  return value === undefined
    ? { place, below: [key], demand: PRESENT }
    : { place, below: [key], demand: { code: "enum", params: { allowed } }, found: { value } };
}

function explainSwitch(place: Place, failure: Failure, rule: SwitchOn): Step[] {
  const { key, cases } = rule;
  const branches = [...failure.outcomes];
  const tag = memberOf(place.outcome.value, key);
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
    ? follow(branches.slice(-1), scope(isListed(key, tags.flat()), true))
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
  if (isPresenceRule(rule)) {
    return presenceFindings(place, rule.code, faultsOfRule(rule, hasIn(place.outcome)), rule);
  }
  return rule.code === "ifThen"
    ? explainConditional(place, failure, rule)
    : explainSwitch(place, failure, rule);
}
