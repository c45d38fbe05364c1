// Gives a finding its code, and the params that its sentence is made from.
import { isUnion, type Path } from "../engine/index.js";
import type { Finding, Place } from "./context.js";
import { PRESENT } from "./demands.js";
import type { Circumstances, Demand, Problem } from "./issue.js";
import { circumstancesOf } from "./premises.js";
import { subjectOf, withSuggestion } from "./subject.js";

function copyInto<Target extends object, Source extends object>(
  target: Target,
  source: Source,
): Target & Source {
  for (const name of Object.keys(source) as (keyof Source)[]) {
    const value = copyOf(source[name]);
    if (name === "__proto__") Object.defineProperty(target, name, { value, enumerable: true });
    else (target as unknown as Source)[name] = value;
  }
  return target as Target & Source;
}

/** Params hold parts of the schema, which the caller must not be able to change. */
function copyOf<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  return Array.isArray(value) ? (value.map(copyOf) as Value) : copyInto({}, value);
}

/** A hand-written condition is mentioned only where it helps. */
function isUnderRule(place: Place, demand: Demand, path: Path): boolean {
  const { reason, recogniser } = place.scope;
  return !!reason && (!!reason.labels || !recogniser?.onlyPicks(reason, place, demand, path));
}

const NO_CONDITIONS: Circumstances = { conditions: [], unless: false };

function presenceProblem(problem: Problem, { place, below, labels }: Finding, path: Path): Problem {
  // "Because" gives a reason, which must then be the whole of it.
  const { because } = problem.params as { because?: string };
  const givesReason = because !== undefined;
  const isStated = givesReason || isUnderRule(place, PRESENT, below!.length ? path : [...path, ""]);
  const stated = isStated && circumstancesOf(place.scope, path, because);
  const isCut = givesReason && !stated;
  if (isCut && !labels) return { code: "required", params: { key: below![0] } };
  const more = isCut ? NO_CONDITIONS : stated && stated.conditions.length > 0 && stated;
  return copyOf({ ...problem, params: { ...problem.params, ...more } } as Problem);
}

export function problemOf(finding: Finding, path: Path, hides: (path: Path) => boolean): Problem {
  if ("problem" in finding) return presenceProblem(finding.problem, finding, path);
  const { found, place } = finding;
  const subject = subjectOf(finding.demand, path, found, found && hides(path));
  const demand = withSuggestion(finding.demand, subject, isUnion(place.keyword) && !finding.below);
  const { scope } = place;
  const stated =
    demand.code !== "refine" &&
    isUnderRule(place, demand, path) &&
    // A builder's rule keeps its code where its conditions would not be the whole truth.
    (circumstancesOf(scope, path) ?? (scope.reason!.labels && NO_CONDITIONS));
  return stated
    ? { code: scope.reason!.code, params: copyInto(subject, { ...stated, demand }) }
    : ({ code: demand.code, params: copyInto(subject, demand.params) } as Problem);
}
