// Nested hand-written conditions repeat one another, as in a ladder of `if`s on one key.
import { jsonEqual, type Json } from "../engine/index.js";
import { includes } from "./branches.js";
import type { Recogniser } from "./context.js";
import type { Condition } from "./issue.js";

function listedIn({ demands: [demand, ...more] }: Condition): readonly Json[] | undefined {
  return demand && "allowed" in demand.params && !more.length ? demand.params.allowed : undefined;
}

const asksAbsence = ({ demands: [demand] }: Condition): boolean =>
  demand?.code === "not" && !demand.params.forbidden;

const asksPresence = ({ demands: [demand, ...more] }: Condition): boolean =>
  demand?.code === "required" && !demand.params.keys && more.length === 0;

/** The condition `false`. */
const isNever = (condition: Condition): boolean => !condition.path.length && asksAbsence(condition);

const showsPresent = (known: Condition, { path }: Condition): boolean =>
  !known.orAbsent && !asksAbsence(known) && path.every((key, at) => known.path[at] === key);

function implies(known: Condition, other: Condition): boolean {
  if (!showsPresent(known, other)) return false;
  // To a reader, an absent key "is not 1" too.
  if (asksPresence(other)) return known.demands.some(({ code }) => code !== "not");
  const [few, many] = [listedIn(known), listedIn(other)];
  const isSameKey = known.path.length === other.path.length;
  return isSameKey && !!many && !!few?.every((value) => includes(many, value));
}

function excludes(known: Condition, other: Condition): boolean {
  if (asksAbsence(other)) return showsPresent(known, other);
  if (!jsonEqual(known.path, other.path) || (known.orAbsent && other.orAbsent)) return false;
  if (asksAbsence(known)) return !other.orAbsent;
  const [own, others] = [listedIn(known), listedIn(other)];
  return !!own && !!others && !own.some((value) => includes(others, value));
}

export const shorten: Recogniser["shorten"] = (all, exceptions) => {
  // Of two that imply each other, the later one stays.
  const conditions = all.filter(
    (each, index) =>
      !all.some(
        (other, at) =>
          at !== index && implies(other, each) && (at > index || !implies(each, other)),
      ),
  );
  const canHold = (exception: Condition[]): boolean =>
    !exception.some((each) => isNever(each) || conditions.some((known) => excludes(known, each)));
  return [conditions, exceptions.filter(canHold)];
};
