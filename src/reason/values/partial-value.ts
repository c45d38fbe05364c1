// Sorts goals into what is settled about a value and the choices that are still open.
import type { Subschema } from "../../engine/core/contract.js";
import type { Json } from "../../engine/core/json.js";
import { keysOf } from "../../issues/demands.js";
import { expandKeyword, expandSchema, kindsJudgedBy } from "./expand.js";
import { holderOf, holding, invalid, KINDS } from "./goals.js";
import type { Goal, Key, KeywordGoal, Kind } from "./goals.js";
import { schemasAt } from "./members.js";

export interface PartialValue {
  readonly kinds: readonly Kind[];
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
  kinds: KINDS,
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
  if (goal.is === "keyword" && !kindsJudgedBy(goal.keyword)) return optionsOf(expandKeyword(goal));
  return goal.is === "any" ? goal.goals : [goal];
}

/** More ways to fail a closed subschema: by a key that another one declares, and so allows. */
export function foreignKeyOptions(goal: Goal, { sources }: PartialValue): Goal[] {
  if (goal.is !== "schema" || goal.holds) return [];
  const { subschema } = goal;
  const keys = new Set([...sources].flatMap((source) => keysOf(source, "properties")));
  return [...keys].flatMap((key) =>
    ["additionalProperties", "unevaluatedProperties"]
      .flatMap((keyword) => schemasAt(subschema, keyword, key))
      .map((others) => holding(key, invalid(others))),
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
  const keepKinds = (kept: readonly Kind[]): void => {
    kinds = kinds.filter((kind) => kept.includes(kind));
  };

  const pending = [goal];
  for (const next of pending) {
    switch (next.is) {
      case "all":
        for (const part of next.goals) pending.push(part);
        break;
      case "any":
        if (next.goals.length > 1) open.push(next);
        else pending.push(next.goals[0] ?? { is: "kind", kinds: [] });
        break;
      case "schema":
        if (seen.has(next)) break;
        seen.add(next);
        if (next.holds) pending.push(expandSchema(next.subschema, true));
        else open.push(next);
        break;
      case "keyword": {
        const judged = kindsJudgedBy(next.keyword);
        if (next.holds) sources.add(next.subschema);
        if (judged) leaves.push(next);
        else if (/^(?:anyOf|oneOf|if)$/.test(next.keyword) && next.holds) open.push(next);
        else pending.push(expandKeyword(next));
        if (judged && !next.holds) keepKinds(judged);
        break;
      }
      case "kind":
        keepKinds(next.kinds);
        break;
      case "key":
        if (keys.get(next.key) === !next.present) {
          keepKinds(KINDS.filter((kind) => kind !== holderOf(next.key)));
        }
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

/** The arguments of the leaves whose keyword matches, whether they are to hold or to fail. */
export const argumentsOf = <Value>(
  partial: PartialValue,
  keywords: RegExp,
  holds?: boolean,
): Value[] =>
  partial.leaves
    .filter((leaf) => keywords.test(leaf.keyword) && (holds ?? leaf.holds) === leaf.holds)
    .map((leaf) => leaf.subschema.keyword(leaf.keyword) as Value);

/** No string, array or object longer than this is invented. */
const MAX_SIZE = 5000;

/** The least and the greatest size that `min…` and `max…` leave, as in `minLength`. */
export function sizeRange(partial: PartialValue, measure: string): readonly [number, number] {
  const limits = (bound: string, holds: boolean): number[] =>
    argumentsOf(partial, new RegExp(`^${bound}${measure}$`), holds);
  return [
    Math.max(0, ...limits("min", true), ...limits("max", false).map((limit) => limit + 1)),
    Math.min(MAX_SIZE, ...limits("max", true), ...limits("min", false).map((limit) => limit - 1)),
  ];
}
