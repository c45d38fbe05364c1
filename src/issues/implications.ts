// Sees "if this, then that" where a document says it with unions and `not`.
import { memberOf } from "../engine/core/json.js";
import { isUnion, mainKeyword, OBJECT, requiredBy, typeKinds, valuesOf } from "../engine/index.js";
import type { Failure, Outcome, Subschema } from "../engine/index.js";
import { branchesIn, conjunctsOf, isFalse, saysOnly } from "../engine/read/subschemas.js";
import { discriminatorOf } from "../engine/read/tags.js";
import { includes } from "./branches.js";
import { follow, type Place, type Step } from "./context.js";
import { ABSENT, conditionsOf, PRESENT } from "./demands.js";
import type { Condition, Demand } from "./issue.js";
import { hasIn, under } from "./rules.js";

const isWorded = (conditions: readonly Condition[]): boolean =>
  conditions.length > 0 && conditions.every(({ path, demands }) => path.length && demands.length);

/** What a subschema negates, if an object can fail it in no other way. */
function negatedBy(subschema: Subschema): Subschema | undefined {
  const parts = conjunctsOf(subschema);
  const [negated, ...more] = parts.flatMap((part) => part.child("not") ?? []);
  const isAll = saysOnly(subschema, "not") && parts.every((part) => typeKinds(part) & OBJECT);
  return isAll && more.length === 0 ? negated : undefined;
}

/** "Not the condition, or the consequence", and "the exception, or the consequence". */
export function implication(place: Place, failure: Failure): Step[] | undefined {
  const branches = place.keyword === "anyOf" ? [...failure.outcomes] : [];
  if (branches.length !== 2) return undefined;
  for (const [index, { subschema }] of branches.entries()) {
    const other = branches[1 - index]!;
    const negated = negatedBy(subschema);
    const conditions = conditionsOf(negated ?? subschema);
    const isException =
      conditions.every(({ demands }) => demands.some(({ params }) => "allowed" in params)) &&
      saysOnly(other.subschema, "required");
    if (isWorded(conditions) && (negated || isException)) {
      return follow([other], under(place, conditions, !negated));
    }
  }
  return undefined;
}

/** What a key that the branch negates holds of the value: `{ properties: { key: { not } } }`. */
function negatedKeys({ subschema, value }: Outcome): Condition[] {
  return conditionsOf(subschema).flatMap(({ path, demands: [demand, ...more] }): Condition[] => {
    if (demand?.code !== "not" || more.length > 0 || path.length === 0) return [];
    if (path.reduce(memberOf, value) === undefined) return [];
    return [{ path, demands: demand.params.forbidden ?? [PRESENT] }];
  });
}

/** The conditions that a failed branch denies, if it says nothing else. */
function deniedBy(branch: Outcome): Condition[] {
  const negated = negatedBy(branch.subschema);
  if (negated) return conditionsOf(negated);
  return conditionsOf(branch.subschema).length === 1 ? negatedKeys(branch) : [];
}

/** The tags that a branch denies, that the value has, and that `chosen` lists: it is their `else`. */
const tagsDeniedBy = (branch: Outcome, chosen: Outcome): Condition[] =>
  negatedKeys(branch).filter(({ path: [key, ...below], demands: [demand, ...more] }) => {
    const tag = chosen.subschema.child("properties", key);
    const lists = [
      tag && valuesOf(tag),
      demand && "allowed" in demand.params && demand.params.allowed,
    ];
    const value = memberOf(branch.value, key!);
    return below.length + more.length === 0 && lists.every((list) => list && includes(list, value));
  });

/** A union in which every branch but one is the way out of a condition that holds. */
export function guardedBranch(place: Place, failure: Failure): Step[] | undefined {
  const branches = isUnion(place.keyword) ? [...failure.outcomes] : [];
  if (branches.length < 2 || branches.some(({ valid }) => valid)) return undefined;
  const denied = branches.map(deniedBy);
  const left = branches.filter((_, index) => !isWorded(denied[index]!));
  if (left.length < 2) {
    const chosen = left[0] ?? branches.at(-1)!;
    const conditions = denied.filter((_, index) => branches[index] !== chosen).flat();
    return follow([chosen], under(place, conditions, false));
  }
  if (branches.length > 2) return undefined;
  for (const [index, chosen] of branches.entries()) {
    const conditions = tagsDeniedBy(branches[1 - index]!, chosen);
    if (conditions.length > 0) return follow([chosen], under(place, conditions, false));
  }
  return undefined;
}

/** "Never the condition without these keys". */
function wantedKeys(place: Place, [own, ...others]: readonly Condition[]): Step[] | undefined {
  const [demand, ...more] = own?.path.length === 0 ? own.demands : [];
  const [wanted, ...rest] = (demand?.code === "not" && demand.params.forbidden) || [];
  if (wanted?.code !== "required" || more.length + rest.length > 0 || !isWorded(others)) {
    return undefined;
  }
  const scope = under(place, others, false);
  return wanted.params.keys
    ?.filter((key) => !hasIn(place.outcome)(key))
    .map((key) => ({ place: { ...place, scope }, below: [key], demand: PRESENT }));
}

/** `not` around several conditions: the last key is to blame, given the others. */
export function forbiddenCombination(place: Place, failure: Failure): Step[] | undefined {
  const { outcome, keyword } = place;
  const isDeadEnd =
    keyword === "then" && [...failure.outcomes].some((then) => isFalse(then.subschema));
  if (keyword !== "not" && !isDeadEnd) return undefined;
  const conditions = conditionsOf(outcome.subschema.child(isDeadEnd ? "if" : "not")!);
  const blamed = conditions.findLast(
    ({ path }) => path.reduce(memberOf, outcome.value) !== undefined,
  );
  if (!blamed || !isWorded(conditions)) return wantedKeys(place, conditions);
  const others = conditions.filter((condition) => condition !== blamed);
  const demand: Demand =
    blamed.demands[0]!.code === "required"
      ? ABSENT
      : { code: "not", params: { forbidden: blamed.demands } };
  const scope = others.length > 0 ? under(place, others, false) : place.scope;
  return [{ place: { ...place, scope }, below: blamed.path, demand }];
}

/** Whether a condition on presence or on listed values is seen to hold. */
function isSeenIn(object: unknown, { path, demands }: Condition): boolean {
  const value = path.reduce(memberOf, object);
  return (
    value !== undefined &&
    demands.every(({ code, params }) =>
      "allowed" in params ? includes(params.allowed, value) : code === "required",
    )
  );
}

/** The branches of which any one makes the test pass. Those of a `oneOf` must exclude each other. */
function sufficientBranches(test: Subschema): Subschema[] {
  const unions = conjunctsOf(test).flatMap((part) => part.keywords.filter(isUnion));
  if (unions.length !== 1 || !saysOnly(test, "anyOf", "oneOf")) return [];
  const branches = conjunctsOf(test).flatMap(branchesIn);
  const tag = discriminatorOf(branches);
  const requiresTag = (branch: Subschema): boolean =>
    conjunctsOf(branch).flatMap(requiredBy).includes(tag!);
  return unions[0] === "anyOf" || branches.every(requiresTag) ? branches : [];
}

/** An `if` that negates a condition, or that offers several, of which one is seen to hold. */
export function compoundCondition(place: Place, failure: Failure): Step[] | undefined {
  const { outcome, keyword } = place;
  const test = mainKeyword(keyword) === "if" && outcome.subschema.child("if");
  if (!test || conditionsOf(test).every(({ demands }) => demands.length > 0)) return undefined;
  const negated = negatedBy(test);
  const offered = keyword === "then" ? sufficientBranches(test) : [];
  const conditions = negated
    ? conditionsOf(negated)
    : offered
        .map(conditionsOf)
        .find((each) => isWorded(each) && each.every((one) => isSeenIn(outcome.value, one)));
  return conditions && isWorded(conditions)
    ? follow(failure.outcomes, under(place, conditions, !!negated && keyword === "then"))
    : undefined;
}
