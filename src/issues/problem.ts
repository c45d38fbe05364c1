// Gives a finding its code, and the params that its sentence is made from.
import { isScalar, type Path } from "../engine/index.js";
import { MAX_QUOTED_LENGTH, suggest, typeOf } from "../text/index.js";
import type { Finding, Place, Reason } from "./context.js";
import type { Demand, Problem, Subject } from "./issue.js";
import { holdsPassword } from "./write-only.js";

/** Lists that are read at a glance need no suggestion. */
const MIN_VALUES_FOR_SUGGESTION = 6;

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

function withSuggestion(demand: Demand, value: unknown): Demand {
  if (demand.code !== "enum") return demand;
  const { allowed } = demand.params;
  // In YAML, 1.1 is easily written for "1.1".
  const isUnquoted = allowed.includes(String(value));
  if (!isUnquoted && allowed.length < MIN_VALUES_FOR_SUGGESTION) return demand;
  const hint = isUnquoted ? { suggestion: String(value) } : suggest(value, allowed);
  return { code: "enum", params: { allowed, ...hint } };
}

/** A hand-written condition is mentioned only where it has words, and they help. */
const explains = (reason: Reason, place: Place, demand: Demand, path: Path): boolean =>
  !!reason.labels ||
  (reason.conditions.every(({ demands }) => demands.length > 0) &&
    !place.scope.recogniser?.onlyPicks(reason, place, demand, path));

export function problemOf(finding: Finding, path: Path, hides: (path: Path) => boolean): Problem {
  if ("problem" in finding) return copyOf(finding.problem);
  const { found, place } = finding;
  let { demand } = finding;
  const key = path.at(-1);
  const above = path.at(-2);
  const subject: { -readonly [Name in keyof Subject]: Subject[Name] } = {};
  if (key !== undefined) subject.key = key;
  if (typeof key === "number" && typeof above === "string") subject.array = above;

  const isSecret = found && hides(path);
  if (found && "value" in found) {
    const { value } = found;
    const isLong = typeof value === "string" && value.length > MAX_QUOTED_LENGTH;
    if (isScalar(value) && !isSecret && !isLong && !holdsPassword(value)) {
      subject.actual = value;
      demand = withSuggestion(demand, value);
    } else if (demand.code === "type" || !isScalar(value)) subject.actualType = typeOf(value);
  } else if (found && !isSecret) subject.count = found.count;

  const { reason } = place.scope;
  if (!reason || demand.code === "refine" || !explains(reason, place, demand, path)) {
    return { code: demand.code, params: copyInto(subject, demand.params) } as Problem;
  }
  const { code, conditions, unless } = reason;
  return { code, params: copyInto(subject, { conditions, unless, demand }) };
}
