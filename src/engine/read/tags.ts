// A tag is a key for which the branches of a union list values, so that its value picks among them.
import { isScalar, type Json } from "../core/json.js";
import { cached } from "../core/memo.js";
import type { Subschema } from "../core/subschema.js";
import { keysOf, requiredBy } from "./members.js";
import { conjunctsOf } from "./subschemas.js";
import { distinct, valuesOf } from "./values.js";

export type Listing = readonly [key: string, values: readonly Json[]];

/** The keys whose values a subschema and its conjuncts list, of those that `keysIn` gives. */
export const listingsOf = (
  subschema: Subschema,
  keysIn = (part: Subschema): readonly string[] => keysOf(part, "properties"),
): Listing[] =>
  conjunctsOf(subschema).flatMap((part) =>
    keysIn(part).flatMap((key) => {
      const property = part.child("properties", key);
      const values = property && valuesOf(property);
      return values ? [[key, values] as const] : [];
    }),
  );

/** For each key, what each branch lists. Of a branch's two lists, the shorter is the telling one. */
export function tagsAmong<Branch>(
  branches: readonly Branch[],
  listings: (branch: Branch) => Listing[],
): [key: string, lists: Map<Branch, readonly Json[]>][] {
  const tags = new Map<string, Map<Branch, readonly Json[]>>();
  for (const branch of branches) {
    for (const [key, values] of listings(branch).sort(([, a], [, b]) => b.length - a.length)) {
      cached(tags, key, () => new Map()).set(branch, values);
    }
  }
  return [...tags];
}

/** A key that some branches require, and for which each of those lists the scalars that it allows. */
export interface Tag {
  readonly key: string;
  readonly tagged: ReadonlyMap<Subschema, unknown>;
  /** Those of the tagged branches that allow each value. The others fail. */
  readonly byValue: ReadonlyMap<unknown, readonly Subschema[]>;
}

function requiredListings(branch: Subschema): Listing[] {
  // A key that is not enumerable can pass `required` only where it is declared too.
  const undeclared = conjunctsOf(branch).flatMap((part) =>
    requiredBy(part).filter((key) => !part.child("properties", key)),
  );
  return listingsOf(branch, (part) => [...requiredBy(part), ...undeclared]).filter(([, values]) =>
    values.every(isScalar),
  );
}

/** The tag with the highest score, if that is above 1. */
export function bestTag(
  branches: readonly Subschema[],
  score: (tag: Tag) => number,
): Tag | undefined {
  let best: Tag | undefined;
  for (const [key, tagged] of tagsAmong(branches, requiredListings)) {
    const byValue = new Map<unknown, Subschema[]>();
    for (const [branch, values] of tagged) {
      for (const value of new Set(values)) cached(byValue, value, () => []).push(branch);
    }
    const tag = { key, tagged, byValue };
    if (score(tag) > (best ? score(best) : 1)) best = tag;
  }
  return best;
}

/** Of the tags that every branch requires, the one with the most values. */
export const commonTag = (branches: readonly Subschema[]): Tag | undefined =>
  // Most unions have none, which their first branch shows.
  branches[0] &&
  requiredListings(branches[0])[0] &&
  bestTag(branches, ({ tagged, byValue }) => (tagged.size < branches.length ? 0 : byValue.size));

export const tagValuesOf = (branch: Subschema, key: string): readonly Json[] | undefined =>
  listingsOf(branch, () => [key])[0]?.[1];

/** Whether there are only lists, and no value is in two places. */
export function areDisjoint(lists: readonly (readonly unknown[] | undefined)[]): boolean {
  const values = lists.flat();
  return !lists.includes(undefined) && distinct(values).length === values.length;
}

/** A key, required or not, to which each branch gives values that no other does. */
export const discriminatorOf = (branches: readonly Subschema[]): string | undefined =>
  branches
    .slice(0, 1)
    .flatMap((first) => listingsOf(first))
    .find(([key]) => areDisjoint(branches.map((branch) => tagValuesOf(branch, key))))?.[0];
