// Explains a union in which no branch stands out.
import { ruleAt } from "../emit/index.js";
import { conjunctsOf, distinct, isFalse, requiredBy, suggest } from "../engine/index.js";
import type { Outcome } from "../engine/index.js";
import { conflicts } from "../rules/index.js";
import { failedBranchesOf, failedPartsOf, keyOf, missingKeysOf } from "./branches.js";
import { rejectedKeysOf, unmetDemands, type Branch } from "./branches.js";
import { follow, type Finding, type Place, type Step } from "./context.js";
import { ABSENT } from "./demands.js";
import type { Demand } from "./issue.js";
import { given, isPresent } from "./premises.js";
import { hasIn, presenceFindings, tagFinding } from "./rules.js";

export function listAlternatives(place: Place, branches: readonly Branch[]): Finding {
  const possible = branches.filter(({ subschemas }) => !conjunctsOf(subschemas[0]!).some(isFalse));
  const alternatives = distinct(possible.map((branch) => unmetDemands(branch, place.scope)));
  const all = alternatives.flat().map(({ params }) => params);
  const allowed = all.flatMap((params) => ("allowed" in params ? params.allowed : []));
  const expected = all.flatMap((params) => ("expected" in params ? params.expected : []));
  const allSay = (param: string): boolean =>
    alternatives.every(([first]) => first && param in first.params);
  let demand: Demand = { code: place.keyword as "anyOf", params: { alternatives } };
  if (alternatives.length === 0) demand = ABSENT;
  else if (allSay("allowed")) demand = { code: "enum", params: { allowed: distinct(allowed) } };
  else if (allSay("expected")) demand = { code: "type", params: { expected: distinct(expected) } };
  const { value } = place.outcome;
  const isOnType = typeof value !== "object" || allowed.length + expected.length > 0;
  return { place, demand, found: isOnType ? { value } : undefined };
}

/** The first key of each list that the lists do not all have, where those keys clash. */
export function clashes(place: Place, lists: readonly (readonly string[])[]): Finding[] {
  const own = lists.map((keys) => keys.filter((key) => !lists.every((all) => all.includes(key))));
  const faults = conflicts(own, hasIn(place.outcome)).filter(({ key, other }) => key !== other);
  // The two keys clash only given the rest of their lists.
  return faults.flatMap((fault) => {
    const rest = lists.flat().filter((key) => key !== fault.key && key !== fault.other);
    const scope = given(place, () => rest.map(isPresent));
    return presenceFindings({ ...place, scope }, "exactlyOneOf", [fault]);
  });
}

/** More than one branch of a `oneOf` passes. */
export function explainOverlap(place: Place, passed: readonly Outcome[]): Step[] {
  // Whether these branches pass depends on more than their keys, for all that is known here.
  const found = clashes(
    { ...place, scope: given(place) },
    passed.map(({ subschema }) => conjunctsOf(subschema).flatMap(requiredBy)),
  );
  const params = { alternatives: [], matches: passed.map(({ key }) => key as number) };
  return found.length > 0 ? found : [{ place, demand: { code: "oneOf", params } }];
}

/** Where each branch lacks some keys, one of those groups is required. */
export function missingGroups(place: Place, branches: readonly Branch[]): Finding[] | undefined {
  const groups = distinct(branches.map(missingKeysOf));
  if (groups.some((group) => group.length === 0)) return undefined;
  const code = place.keyword === "oneOf" ? "exactlyOneOf" : "atLeastOneOf";
  return presenceFindings(place, code, [{ problem: "none", groups }]);
}

/** Where the branches only want one of some keys each, as those of a non-empty patch do, any will do. */
function missingAnyKey(place: Place, near: readonly Branch[]): Finding[] | undefined {
  const ways = failedBranchesOf(
    near.map(({ outcome }) => outcome),
    ({ subschema }) => {
      const rule = ruleAt(place.scope.notes, subschema, "anyOf");
      return rule?.code !== "atLeastOneOf" || (rule.message ?? rule.name) !== undefined;
    },
  );
  const lacksOnlyKeys = ({ failures }: Branch): boolean =>
    failures.every(([, { keyword }]) => keyword === "required");
  return ways.every(lacksOnlyKeys) ? missingGroups(place, ways) : undefined;
}

/** What equally near branches all find wrong is wrong whichever was meant. */
export function explainEquallyNear(
  place: Place,
  near: readonly Branch[],
  all: readonly Branch[],
): Step[] {
  const { scope } = place;
  const missing = near.map(missingKeysOf);
  const shared = missing[0]!.filter((key) => missing.every((keys) => keys.includes(key)));
  const steps: Step[] = shared.map((key) => tagFinding(place, key, []));
  let isTypo = false;

  const parts = near.map(
    (branch) => new Map(failedPartsOf(branch).map((part) => [keyOf(part), part])),
  );
  for (const key of parts[0]!.keys()) {
    const outcomes = parts.map((failed) => failed.get(key));
    if (!outcomes.every((part) => !!part)) continue;
    if (typeof key === "string" && outcomes.every((part) => isFalse(part.subschema))) {
      const params = suggest(key, missing.flat());
      isTypo ||= "suggestion" in params;
      steps.push({ place, below: [key], demand: { code: "additionalProperties", params } });
    } else steps.push({ outcomes, scope, union: { ...place, outcome: outcomes[0]! } });
  }

  if (shared.length === 0 && !isTypo)
    steps.unshift(...(missingGroups(place, near) ?? missingAnyKey(place, near) ?? []));
  // Closed branches that shut out each other's keys.
  if (steps.length === 0) {
    const rejected = near.map((branch) =>
      rejectedKeysOf(branch).filter((key) => typeof key === "string"),
    );
    if (rejected.length === 2) steps.push(...clashes(place, rejected.reverse()));
  }
  if (steps.length > 0) return steps;
  const isScalar = typeof place.outcome.value !== "object";
  return distinct(near.map((branch) => unmetDemands(branch, scope))).length === 1
    ? follow([near[0]!.outcome], given(place))
    : [listAlternatives(place, isScalar ? all : near)];
}
