// Sorts goals into what is settled about a value and the choices that are still open.
import { boundOf, isUnion, JSON_KINDS, kindsJudgedBy } from "../../engine/index.js";
import type { Bound, Json, Key, Kinds, Subschema } from "../../engine/index.js";
import { CLOSING_KEYWORDS, holderOf, keysOf } from "../../engine/read/members.js";
import { expandKeyword, expandSchema } from "./expand.js";
import { holding, invalid, isLeaf, ofKind, type Goal, type KeywordGoal } from "./goals.js";
import { likelySchemasAt } from "./members.js";

export interface PartialValue {
  readonly kinds: Kinds;
  /** True for a key that is present, false for one that is absent. */
  readonly keys: ReadonlyMap<Key, boolean>;
  readonly members: readonly ((key: Key) => Goal | undefined)[];
  readonly leaves: readonly KeywordGoal[];
  readonly hints: readonly Json[];
  /** The subschemas that the value is to pass, in whole or in part. */
  readonly sources: ReadonlySet<Subschema>;
  /** Goals that can be met in several ways, none of them chosen yet. */
  readonly open: readonly Goal[];
  /** The goals on whole subschemas that have been taken in. */
  readonly seen: ReadonlySet<Goal>;
}

export const anyValue = (): PartialValue => ({
  kinds: JSON_KINDS,
  keys: new Map(),
  members: [],
  leaves: [],
  hints: [],
  sources: new Set(),
  open: [],
  seen: new Set(),
});

/** The ways in which an open goal can be met. */
export function optionsOf(goal: Goal): readonly Goal[] {
  if (goal.is === "schema") return optionsOf(expandSchema(goal.subschema, goal.holds));
  if (goal.is === "keyword" && !isLeaf(goal.keyword)) return optionsOf(expandKeyword(goal));
  return goal.is === "any" ? goal.goals : [goal];
}

/** More ways to fail a closed subschema: by a key that another one declares, and so allows. */
export function foreignKeyOptions(goal: Goal, { sources }: PartialValue): Goal[] {
  if (goal.is !== "schema" || goal.holds) return [];
  const { subschema } = goal;
  const keys = new Set([...sources].flatMap((source) => keysOf(source, "properties")));
  return [...keys].flatMap((key) =>
    CLOSING_KEYWORDS.flatMap((keyword) => likelySchemasAt(subschema, keyword, key)).map((others) =>
      holding(key, invalid(others)),
    ),
  );
}

/** A new partial value that also meets `goal`. One with no kinds left is a contradiction. */
export function withGoal(partial: PartialValue, goal: Goal): PartialValue {
  let { kinds } = partial;
  const keys = new Map(partial.keys);
  const members = [...partial.members];
  const leaves = [...partial.leaves];
  const hints = [...partial.hints];
  const sources = new Set(partial.sources);
  const open = [...partial.open];
  const seen = new Set(partial.seen);

  const pending = [goal];
  for (const next of pending) {
    switch (next.is) {
      case "all":
        for (const part of next.goals) pending.push(part);
        break;
      case "any":
        if (next.goals.length > 1) open.push(next);
        else pending.push(next.goals[0] ?? ofKind(0));
        break;
      case "schema":
        if (seen.has(next)) break;
        seen.add(next);
        if (next.holds) pending.push(expandSchema(next.subschema, true));
        else open.push(next);
        break;
      case "keyword": {
        const { subschema, keyword, holds } = next;
        if (holds) sources.add(subschema);
        if (isLeaf(keyword)) leaves.push(next);
        else if ((isUnion(keyword) || keyword === "if") && holds) open.push(next);
        else pending.push(expandKeyword(next));
        if (isLeaf(keyword) && !holds) kinds &= kindsJudgedBy(keyword);
        break;
      }
      case "kind":
        kinds &= next.kinds;
        break;
      case "key":
        if (keys.get(next.key) === !next.present) kinds &= ~holderOf(next.key);
        keys.set(next.key, next.present);
        break;
      case "members":
        members.push(next.goalAt);
        break;
      case "hint":
        for (const value of next.values) hints.push(value);
    }
  }
  return { kinds, keys, members, leaves, hints, sources, open, seen };
}

/** The arguments of the leaves with this keyword: those that are to hold, or to fail, or all. */
export const argumentsOf = <Value>(
  partial: PartialValue,
  keyword: string,
  holds?: boolean,
): Value[] =>
  partial.leaves
    .filter((leaf) => leaf.keyword === keyword && (holds ?? leaf.holds) === leaf.holds)
    .map((leaf) => leaf.subschema.keyword<Value>(keyword)!);

/** The bounds on values of one kind that are to hold, or to fail. */
export const boundsOn = ({ leaves }: PartialValue, kind: Kinds, holds: boolean): Bound[] =>
  leaves
    .filter((leaf) => leaf.holds === holds && kindsJudgedBy(leaf.keyword) === kind)
    .flatMap(({ subschema, keyword }) => boundOf(subschema, keyword) ?? []);

/** No string, array or object longer than this is invented. */
const MAX_SIZE = 5000;

/** The least and the greatest size that the bounds leave to a string, an array or an object. */
export function sizeRange(partial: PartialValue, kind: Kinds): readonly [number, number] {
  const limits = (isLower: boolean, holds: boolean): number[] =>
    boundsOn(partial, kind, holds).flatMap((bound) =>
      bound.isLower === isLower ? bound.limit : [],
    );
  return [
    Math.max(0, ...limits(true, true), ...limits(false, false).map((limit) => limit + 1)),
    Math.min(MAX_SIZE, ...limits(false, true), ...limits(true, false).map((limit) => limit - 1)),
  ];
}
