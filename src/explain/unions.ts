// Finds the branch of a union that the author meant: by type, then tag, then the keys present.
import type { Outcome } from "../engine/contract.js";
import { jsonEqual } from "../engine/index.js";
import { isObject, presentKeys, type Json } from "../engine/json.js";
import { conflicts } from "../rules/groups.js";
import {
  branchesOf,
  failedPartsOf,
  hasWrongType,
  includes,
  isBadlyTyped,
  mentionedKeys,
  missingKeysOf,
  tagsOf,
  unmetDemands,
  type Branch,
} from "./branches.js";
import { follow, type Finding, type Place, type Scope, type Step } from "./context.js";
import { conjunctsOf, rejectsAll, requiredBy } from "./demands.js";
import type { Demand } from "./issue.js";
import { hasIn, memberOf, presenceFindings, tagFinding } from "./rules.js";

const distinct = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

function best(branches: readonly Branch[], score: (branch: Branch) => number): readonly Branch[] {
  if (branches.length < 2) return branches;
  const scores = branches.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b));
  return branches.filter((_, index) => scores[index] === top);
}

/** Keys for which the branches list different values, with each branch's list. */
function tagKeys(branches: readonly Branch[]): [string, (readonly Json[] | undefined)[]][] {
  const tags = branches.map(tagsOf);
  return [...new Set(tags.flatMap((map) => [...map.keys()]))]
    .map((key): [string, (readonly Json[] | undefined)[]] => [key, tags.map((map) => map.get(key))])
    .filter(([, lists]) => {
      const given = lists.filter((list) => !!list);
      return given.length > 1
        ? given.some((list) => !jsonEqual(list, given[0]))
        : given[0]!.length === 1;
    })
    .sort(([, a], [, b]) => b.filter(Boolean).length - a.filter(Boolean).length);
}

function listAlternatives(place: Place, branches: readonly Branch[]): Finding {
  const { value } = place.outcome;
  const possible = branches.filter(
    ({ outcome }) => !conjunctsOf(outcome.subschema).some(rejectsAll),
  );
  const alternatives = distinct(possible.map(unmetDemands));
  const demands = alternatives.flat();
  const allowed = demands.flatMap(({ params }) => ("allowed" in params ? params.allowed : []));
  const found = demands.every(({ params }) => !("keys" in params)) ? { value } : undefined;
  let demand: Demand = { code: place.keyword as "anyOf", params: { alternatives } };
  if (alternatives.length === 0) demand = { code: "not", params: {} };
  else if (alternatives.every(([first]) => first && "allowed" in first.params)) {
    demand = { code: "enum", params: { allowed: distinct(allowed) } };
  } else if (alternatives.every(([first]) => first?.code === "type")) {
    const expected = demands.flatMap(({ params }) => ("expected" in params ? params.expected : []));
    demand = { code: "type", params: { expected: distinct(expected) } };
  }
  return { ...place, demand, found };
}

/** Several branches are equally near. What they all find wrong is wrong whichever was meant. */
function explainTie(place: Place, tied: readonly Branch[], all: readonly Branch[]): Step[] {
  const { scope, keyword } = place;
  const missing = tied.map(missingKeysOf);
  const shared = missing[0]!.filter((key) => missing.every((keys) => keys.includes(key)));
  const steps: Step[] = shared.map((key) => tagFinding(place, key, []));

  const parts = tied.map(
    (branch) => new Map(failedPartsOf(branch).map((part) => [part.path().at(-1)!, part])),
  );
  for (const key of parts[0]!.keys()) {
    const outcomes = parts.map((failed) => failed.get(key));
    if (!outcomes.every((part) => !!part)) continue;
    if (typeof key === "string" && outcomes.every((part) => rejectsAll(part.subschema))) {
      steps.push({ ...place, below: [key], demand: { code: "additionalProperties", params: {} } });
    } else steps.push({ outcomes, scope, union: { ...place, outcome: outcomes[0]! } });
  }

  const groups = distinct(missing.map((keys) => keys.filter((key) => !shared.includes(key))));
  if (shared.length === 0 && groups.every((group) => group.length > 0)) {
    const code = keyword === "oneOf" ? "exactlyOneOf" : "atLeastOneOf";
    steps.unshift(...presenceFindings(place, code, [{ problem: "none", groups }]));
  }
  if (steps.length > 0) return steps;
  const isScalar = typeof place.outcome.value !== "object";
  const isAlike = distinct(tied.map(unmetDemands)).length === 1;
  return isAlike
    ? follow([tied[0]!.outcome], scope)
    : [listAlternatives(place, isScalar ? all : tied)];
}

function chooseObjectBranch(place: Place, typed: readonly Branch[]): Step[] {
  const object = place.outcome.value as Record<string, unknown>;
  let branches = typed;
  let scope: Scope = place.scope;
  for (const [key, lists] of tagKeys(typed)) {
    if (branches.length < 2) break;
    const tag = memberOf(object, key);
    if (tag === undefined) {
      const deciders = [...(scope.deciders ?? []), [...place.outcome.path(), key]];
      if (lists.every(Boolean)) scope = { ...scope, deciders };
      continue;
    }
    const listOf = (branch: Branch): readonly Json[] | undefined => lists[typed.indexOf(branch)];
    const fit = (branch: Branch): number => {
      const list = listOf(branch);
      if (list) return includes(list, tag) ? 2 : 0;
      return branch.subschemas.slice(0, 1).some((at) => mentionedKeys(at)(key)) ? 2 : 1;
    };
    const fitting = best(branches, fit);
    const listing = branches.filter(listOf);
    const isRejected = (branch: Branch): boolean =>
      failedPartsOf(branch).some(
        (part) => part.path().at(-1) === key && rejectsAll(part.subschema),
      );
    if (fitting.every((branch) => fit(branch) === 0 || (fit(branch) === 1 && isRejected(branch)))) {
      if (listing.length > 0)
        return [tagFinding(place, key, distinct(listing.flatMap((at) => listOf(at)!)))];
    } else branches = fitting;
  }

  const keys = presentKeys(object);
  branches = best(branches, (branch) => {
    const rejected = failedPartsOf(branch).filter((part) => rejectsAll(part.subschema));
    const [own, ...above] = branch.subschemas;
    const isDeclaredAbove = (key: string): boolean =>
      above.some((at) => conjunctsOf(at).some((part) => part.child("properties", key)));
    return (
      keys.filter((key) => mentionedKeys(own!)(key) || isDeclaredAbove(key)).length -
      rejected.length
    );
  });
  return chooseByDepth({ ...place, scope }, branches, typed);
}

function chooseByDepth(place: Place, near: readonly Branch[], all: readonly Branch[]): Step[] {
  // A branch that takes the value's own form, and faults only what is inside, is the nearer one.
  const isObjectValue = isObject(place.outcome.value);
  let branches = best(near, (branch) =>
    isObjectValue && missingKeysOf(branch).length > 0 ? 0 : 1,
  );
  branches = best(branches, (branch) => -failedPartsOf(branch).filter(isBadlyTyped).length);
  return branches.length === 1
    ? follow([branches[0]!.outcome], place.scope)
    : explainTie(place, branches, all);
}

function explainOverlap(place: Place, passed: readonly Outcome[]): Step[] {
  const required = passed.map(({ subschema }) => conjunctsOf(subschema).flatMap(requiredBy));
  const groups = required.map((keys) =>
    keys.filter((key) => !required.every((all) => all.includes(key))),
  );
  const faults = conflicts(groups, hasIn(place.outcome)).filter(({ key, other }) => key !== other);
  if (faults.length > 0) return presenceFindings(place, "exactlyOneOf", faults);
  const params = { alternatives: [], matches: passed.map(({ key }) => key as number) };
  return [{ ...place, demand: { code: "oneOf", params } }];
}

export function explainUnion(place: Place, outcomes: readonly Outcome[]): Step[] {
  const passed = outcomes.filter((outcome) => outcome.valid);
  if (passed.length > 0) return explainOverlap(place, passed);

  // A builder's rule has its own sentence, and a document its own recogniser.
  const { notes } = place.scope;
  const all = branchesOf(
    outcomes,
    ({ subschema }) => !!notes.get(subschema.schema as object)?.rules,
  );
  const typed = all.filter((branch) => !hasWrongType(branch));
  if (typed.length === 0) return [listAlternatives(place, all)];
  const isListed = ({ failures }: Branch): boolean =>
    failures.some(([, { keyword }]) => keyword === "enum" || keyword === "const");
  if (all.length > 1 && typed.every(isListed)) return [listAlternatives(place, all)];
  if (typed.length === 1) return follow([typed[0]!.outcome], place.scope);
  return isObject(place.outcome.value)
    ? chooseObjectBranch(place, typed)
    : chooseByDepth(place, typed, all);
}
