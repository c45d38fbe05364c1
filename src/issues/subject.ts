// What an issue says of the value that it blames. Compiled modules need this much at run time.
import { isScalar, suggest, type Json, type Path } from "../engine/index.js";
import { MAX_QUOTED_LENGTH, nameType, quote, typeOf } from "../text/index.js";
import type { Demand, Subject } from "./issue.js";
import { holdsPassword } from "./write-only.js";

/** Lists that are read at a glance need no suggestion. */
export const MIN_VALUES_FOR_SUGGESTION = 6;

export type Found = { readonly value: unknown } | Pick<Subject, "count">;

const listedIn = ({ params }: Demand): readonly Json[] =>
  "allowed" in params
    ? params.allowed
    : "alternatives" in params
      ? params.alternatives.flat().flatMap(listedIn)
      : [];

/** `isMerged`: the list is gathered from the branches of a union, and is seen nowhere as a whole. */
export function withSuggestion(demand: Demand, { actual }: Subject, isMerged?: boolean): Demand {
  if (demand.code === "const" || actual === undefined) return demand;
  const allowed = listedIn(demand);
  // In YAML, 1.1 is easily written for "1.1".
  const isUnquoted = allowed.includes(String(actual));
  if (!isUnquoted && !isMerged && allowed.length < MIN_VALUES_FOR_SUGGESTION) return demand;
  const hint = isUnquoted ? { suggestion: String(actual) } : suggest(actual, allowed);
  return { ...demand, params: { ...demand.params, ...hint } } as Demand;
}

export function subjectOf(demand: Demand, path: Path, found?: Found, isSecret?: boolean): Subject {
  const key = path.at(-1);
  const above = path.at(-2);
  const subject: { -readonly [Name in keyof Subject]: Subject[Name] } = {};
  if (key !== undefined) subject.key = key;
  if (typeof key === "number" && typeof above === "string") subject.array = above;

  if (found && "value" in found) {
    const { value } = found;
    const isLong = typeof value === "string" && value.length > MAX_QUOTED_LENGTH;
    if (isScalar(value) && !isSecret && !isLong && !holdsPassword(value)) subject.actual = value;
    else if (demand.code === "type" || !isScalar(value)) subject.actualType = typeOf(value);
  } else if (found && !isSecret) subject.count = found.count;
  return subject;
}

export const nameKey = (key: string | number | undefined): string =>
  key === undefined ? "the value" : typeof key === "number" ? `item ${key}` : quote(key);

/** `own` is its label, and `array` that of the array which holds it. */
export const nameSubject = (
  subject: Subject,
  labels: { readonly own?: string | undefined; readonly array?: string | undefined },
): string =>
  labels.own ??
  nameKey(subject.key) +
    (subject.array === undefined ? "" : ` of ${labels.array ?? quote(subject.array)}`);

export function whatWasFound({ code, params }: Demand, subject: Subject): string {
  if (code === "oneOf" && params.matches) return `, but matches ${params.matches.length}`;
  if (code === "uniqueItems" && params.duplicates) {
    return `, but items ${params.duplicates.join(" and ")} are equal`;
  }
  if (subject.count !== undefined) return `, but has ${subject.count}`;
  if (subject.actual !== undefined) return `, but is ${quote(subject.actual)}`;
  return subject.actualType ? `, but is ${nameType(subject.actualType)}` : "";
}

export const hintOf = ({ params }: Demand): string =>
  "suggestion" in params
    ? `; did you mean ${quote(params.suggestion)}?`
    : "hint" in params
      ? `; ${params.hint}`
      : "";
