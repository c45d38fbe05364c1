// What can be told of a union's failed branch without descending far into the value.
import { conjunctsOf, evaluatorsOf, isFalse, jsonEqual, keywordIn } from "../engine/index.js";
import type { Failure, Json, Outcome, Path, Subschema } from "../engine/index.js";
import { appliesToMembers, isConjunction, isUnion } from "../engine/keywords/describe.js";
import { declares, evaluates, requiredBy } from "../engine/read/members.js";
import { listsValues, valuesOf } from "../engine/read/values.js";
import { typeOf } from "../text/index.js";
import { chooserOf } from "./chooser.js";
import type { Scope } from "./context.js";
import { demandOf, demandsOf } from "./demands.js";
import type { Demand, Unmet } from "./issue.js";
import { hasIn } from "./rules.js";

/** How far below a union its branches are compared, and how many faults of each are kept. */
const MAX_FAULT_DEPTH = 5;
const MAX_FAULTS = 20;
/** One sentence holds those of every alternative. */
const MAX_TOLD = 3;

export interface Branch {
  /** What to explain if this branch is chosen. Several branches may share it. */
  readonly outcome: Outcome;
  /** Its own subschema, and those of the unions that it was found in. */
  readonly subschemas: readonly Subschema[];
  /** Its failures, with references and `allOf` seen through. */
  readonly failures: readonly (readonly [Outcome, Failure])[];
  /** Kept by `faultsBelow`. */
  faults?: Unmet[];
}

type Failing = Pick<Branch, "failures">;

const failsEveryBranch = ({ keyword, outcomes }: Failure): boolean =>
  isUnion(keyword) && ![...outcomes].some((outcome) => outcome.valid);

function failuresOf(start: Outcome): Branch["failures"] {
  const failures: [Outcome, Failure][] = [];
  const outcomes = new Map([[start.subschema, start]]);
  for (const outcome of outcomes.values()) {
    for (const failure of outcome.failures()) {
      if (!isConjunction(failure.keyword)) failures.push([outcome, failure]);
      else for (const part of failure.outcomes) outcomes.set(part.subschema, part);
    }
  }
  return failures;
}

/** A branch that holds a union gives way to that union's branches, each with the other failures. */
export function failedBranchesOf(
  outcomes: readonly Outcome[],
  isOpaque: (at: Outcome) => boolean,
): Branch[] {
  const seen = new Set<Subschema>();
  const expand = (outcome: Outcome, outer?: Branch): Branch[] => {
    if (seen.has(outcome.subschema)) return [];
    seen.add(outcome.subschema);
    const own = failuresOf(outcome);
    const inherited = outer?.failures ?? [];
    const branch = {
      outcome: inherited.length > 0 ? outer!.outcome : outcome,
      subschemas: [outcome.subschema, ...(outer?.subschemas ?? [])],
      failures: [...inherited, ...own],
    };
    const union = own.find(([holder, failure]) => failsEveryBranch(failure) && !isOpaque(holder));
    if (!union || hasWrongType({ failures: own.filter((other) => other !== union) }))
      return [branch];
    const rest = { ...branch, failures: branch.failures.filter((other) => other !== union) };
    const inner = [...union[1].outcomes].flatMap((each) => expand(each, rest));
    return inner.length > 0 ? inner : [branch];
  };
  return outcomes.flatMap((outcome) => expand(outcome));
}

export function hasWrongType({ failures }: Failing): boolean {
  return failures.some(([{ subschema, value }, failure]) => {
    const { keyword } = failure;
    if (listsValues(keyword)) {
      return valuesOf(subschema)!.every((allowed) => typeOf(allowed) !== typeOf(value));
    }
    if (!failsEveryBranch(failure)) return keyword === "type" || isFalse(subschema);
    return [...failure.outcomes].every((inner) => hasWrongType({ failures: failuresOf(inner) }));
  });
}

export const includes = (values: readonly Json[], value: unknown): boolean =>
  values.some((allowed) => jsonEqual(allowed, value));

export const mentions = (subschema: Subschema, key: string): boolean =>
  evaluatorsOf(subschema).some((part) => declares(part, key) || requiredBy(part).includes(key));

export const missingKeysOf = ({ failures }: Failing): string[] => [
  ...new Set(
    failures.flatMap(([outcome, { keyword }]) =>
      keyword === "required"
        ? requiredBy(outcome.subschema).filter((key) => !hasIn(outcome)(key))
        : [],
    ),
  ),
];

/** Whether `unevaluated*` took a member that, in another value, a branch or a condition might take. */
export const isLeftOver = ({ subschema }: Outcome, keyword: string, part: Outcome): boolean =>
  !!keywordIn(subschema, keyword).readsEvaluated &&
  evaluatorsOf(subschema).some((each) => evaluates(each, keyOf(part)));

/** The failed outcomes of the value's keys or items, which fail whatever the others are. */
export const failedPartsOf = ({ failures }: Failing): Outcome[] =>
  failures.flatMap(([holder, { keyword, outcomes }]) =>
    appliesToMembers(keyword)
      ? [...outcomes].filter((part) => !isLeftOver(holder, keyword, part))
      : [],
  );

export const keyOf = ({ part }: Outcome): string | number => part!;

/** The keys and items that the branch does not allow at all. */
export const rejectedKeysOf = (branch: Failing): (string | number)[] =>
  failedPartsOf(branch)
    .filter((part) => isFalse(part.subschema))
    .map(keyOf);

export const knowsKey = ({ subschemas: [own, ...above] }: Branch, key: string): boolean =>
  mentions(own!, key) ||
  above.some((at) => conjunctsOf(at).some((part) => part.child("properties", key)));

export const isBadlyTyped = (outcome: Outcome): boolean =>
  hasWrongType({ failures: failuresOf(outcome) });

const invalidPartsOf = (branch: Failing): Outcome[] =>
  failedPartsOf(branch).filter((part) => !isFalse(part.subschema));

/** What the branch asks of the value itself, and of which keys it has, that it does not give. */
function ownUnmet(branch: Failing): Demand[] {
  const own = branch.failures.flatMap(([{ subschema }, { keyword }]): Demand[] => {
    if (keyword !== "not") return [demandOf(subschema, keyword) ?? []].flat();
    return [{ code: "not", params: { forbidden: demandsOf(subschema.child("not")!) } }];
  });
  const decisive =
    own.find(({ params }) => "allowed" in params) ?? own.find(({ code }) => code === "type");
  if (decisive) return [decisive];
  const onKeys = [
    { code: "required", params: { keys: missingKeysOf(branch) } },
    { code: "additionalProperties", params: { keys: rejectedKeysOf(branch) } },
  ] as const;
  return [...own, ...onKeys.filter(({ params }) => params.keys.length > 0)];
}

function faultsAt(branch: Failing, above: Path): Unmet[] {
  const faults: Unmet[] = [];
  for (const part of above.length < MAX_FAULT_DEPTH ? invalidPartsOf(branch) : []) {
    if (faults.length >= MAX_FAULTS) break;
    const inner = { failures: failuresOf(part) };
    const path = [...above, keyOf(part)];
    const [demands, below] = [ownUnmet(inner), faultsAt(inner, path)];
    if (demands.length > 0) faults.push({ path, demands });
    else if (below.length === 0) {
      // All else that has words would have been found above.
      faults.push({ path, demands: demandsOf(part.subschema).filter(({ code }) => isUnion(code)) });
    }
    faults.push(...below);
  }
  return faults;
}

/** What the branch asks of the value's keys and items, and of theirs, that they do not give. */
export const faultsBelow = (branch: Branch): Unmet[] => (branch.faults ??= faultsAt(branch, []));

/** What the branch asks that the value does not give. */
export function unmetDemands(branch: Branch, scope: Scope): Demand[] {
  const own = ownUnmet(branch);
  const keys = invalidPartsOf(branch).map(keyOf);
  const isSettled = own.some(({ code }) => code === "type" || listsValues(code));
  if (isSettled || keys.length === 0) return own;
  const unmet = chooserOf(scope)?.faultsBelow(branch).slice(0, MAX_TOLD);
  return [...own, { code: "properties", params: { keys, ...(unmet && { unmet }) } }];
}
