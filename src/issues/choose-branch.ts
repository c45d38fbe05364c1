// Finds the branch of a union that the author meant: by type, then tag, then the keys present.
import { isObject, memberOf, presentKeys, type Json } from "../engine/core/json.js";
import { cached, distinct, jsonEqual, remembered, type Failure } from "../engine/index.js";
import { commonTag, listingsOf, tagsAmong, type Tag } from "../engine/read/tags.js";
import {
  failedPartsOf,
  faultsBelow,
  includes,
  isBadlyTyped,
  keyOf,
  knowsKey,
  mentions,
  missingKeysOf,
  rejectedKeysOf,
  type Branch,
} from "./branches.js";
import type { Chooser } from "./chooser.js";
import { follow, type Place, type Scope, type Step } from "./context.js";
import type { Condition } from "./issue.js";
import { circumstancesOf, given } from "./premises.js";
import { among, fitBy } from "./rivals.js";
import { isListed, tagFinding } from "./rules.js";
import { explainEquallyNear } from "./undecided-unions.js";

/** Those by which a key at any depth may tell branches apart. */
const TAG_KEYWORDS = ["const", "enum", "pattern"];

const listings = /* @__PURE__ */ remembered((subschema) => listingsOf(subschema));

function best(branches: readonly Branch[], score: (branch: Branch) => number): readonly Branch[] {
  if (branches.length < 2) return branches;
  const scores = branches.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b));
  return branches.filter((_, index) => scores[index] === top);
}

/** Keys for which the branches list different values, those of the most branches first. */
function tellingTags(branches: readonly Branch[]): [string, Map<Branch, readonly Json[]>][] {
  const tellsApart = ([first, ...more]: (readonly Json[])[]): boolean =>
    more.length > 0 ? more.some((list) => !jsonEqual(list, first)) : first!.length === 1;
  return tagsAmong(branches, ({ subschemas }) => subschemas.flatMap(listings))
    .filter(([, tag]) => tellsApart([...tag.values()]))
    .sort(([, a], [, b]) => b.size - a.size);
}

const onRivalKeys =
  (object: unknown, isRivalKey: (key: string) => boolean): NonNullable<Scope["rivalKeyParams"]> =>
  ({ value }, member, scope) => {
    if (value !== object || scope.reason || !isRivalKey(keyOf(member) as string)) return undefined;
    const conditions = circumstancesOf(scope, member.path())?.conditions;
    return conditions?.length ? { conditions } : undefined;
  };

/** A branch that takes the value's own form, and faults only what is inside, is the nearer one. */
function chooseByDepth(
  outer: Place,
  fitting: readonly Branch[],
  typed: readonly Branch[],
  all: readonly Branch[],
): Step[] {
  const near = best(fitting, fitBy(["type", "anyOf", ...TAG_KEYWORDS], fitting));
  // A refinement runs only on a value that has passed all the rest.
  const complete = best(near, (branch) =>
    branch.failures[0]?.[1].keyword === "refine" ? 2 : missingKeysOf(branch).length > 0 ? 0 : 1,
  );
  const branches = best(complete, (branch) => -failedPartsOf(branch).filter(isBadlyTyped).length);
  const { outcome } = branches[0]!;
  const place = among(outer, branches, typed);
  return branches.every((branch) => branch.outcome === outcome)
    ? follow([outcome], place.scope)
    : explainEquallyNear(place, branches, all);
}

function chooseByKeys(place: Place, typed: readonly Branch[]): Step[] {
  const object = place.outcome.value as Record<string, unknown>;
  let { decider } = place.scope;
  let branches = typed;
  let absentTag: string | undefined;

  for (const [key, tag] of tellingTags(typed)) {
    const value = memberOf(object, key);
    if (branches.length < 2) break;
    if (value === undefined) {
      if (tag.size === typed.length) {
        decider = { outcome: place.outcome, below: [key], outer: decider };
        absentTag ??= key;
      }
      continue;
    }
    const fit = (branch: Branch): number => {
      const listed = tag.get(branch);
      if (listed) return includes(listed, value) ? 2 : 0;
      return knowsKey(branch, key) ? 2 : rejectedKeysOf(branch).includes(key) ? 0 : 1;
    };
    const allowed = branches.flatMap((branch) => tag.get(branch) ?? []);
    const fitting = best(branches, fit);
    if (allowed.length > 0 && fit(fitting[0]!) === 0)
      return [tagFinding(among(place, branches, typed), key, distinct(allowed))];
    branches = fitting;
  }
  branches = best(branches, fitBy(TAG_KEYWORDS, branches));

  const keys = presentKeys(object);
  const knownTo = (branch: Branch): string[] => keys.filter((key) => knowsKey(branch, key));
  branches = best(branches, (branch) => knownTo(branch).length - rejectedKeysOf(branch).length);
  // Leaving the tag out chooses the branch that allows it, such as the one that has its default.
  branches = best(branches, (branch) => (missingKeysOf(branch).includes(absentTag!) ? 0 : 1));
  const rivals = typed.filter((branch) => !branches.includes(branch));
  const isRivalKey = (key: string): boolean => rivals.some((rival) => knowsKey(rival, key));
  const scope = { ...place.scope, decider, rivalKeyParams: onRivalKeys(object, isRivalKey) };
  return chooseByDepth({ ...place, scope }, branches, typed, typed);
}

const tagsByKeyword = /* @__PURE__ */ remembered(() => new Map<string, Tag | undefined>());

/**
 * A shortcut for `explainUnion` that looks at no other branch. It needs every branch to require one
 * key and list its values, and the value to hold a tag that at most one branch has.
 */
function explainByTag(place: Place, { applied }: Failure): Step[] | undefined {
  const {
    outcome: { subschema, value: object },
    keyword,
  } = place;
  const tag = cached(tagsByKeyword(subschema), keyword, () =>
    commonTag(subschema.children(keyword)),
  );
  const value = tag && memberOf(object, tag.key);
  if (!tag || value === undefined) return undefined;
  const branches = tag.byValue.get(value);
  if (!branches) return [tagFinding(place, tag.key, [...tag.byValue.keys()] as Json[])];
  if (branches.length > 1) return undefined;
  const rivalKeyParams = onRivalKeys(object, (key) =>
    subschema.children(keyword).some((rival) => mentions(rival, key)),
  );
  const conditions = (): Condition[] => isListed(tag.key, [value as Json]);
  return follow(applied, given(place, conditions, undefined, rivalKeyParams));
}

export const chooser: Chooser = {
  explainByTag,
  faultsBelow,
  choose: (place, typed, all) =>
    typed.length > 1 && isObject(place.outcome.value)
      ? chooseByKeys(place, typed)
      : chooseByDepth(place, typed, typed, all),
};
