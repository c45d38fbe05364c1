// Explains the failure of a union.
import { noteOf, type Notes } from "../emit/index.js";
import { listsValues, remembered, type Failure, type Outcome } from "../engine/index.js";
import { branchesOf, hasWrongType, type Branch } from "./branches.js";
import { follow, type Place, type Scope, type Step } from "./context.js";
import { explainEquallyNear, explainOverlap, listAlternatives } from "./undecided-unions.js";

/** What tells branches of one type apart. Unions and documents bring it, so other bundles leave it out. */
export interface Chooser {
  explainByTag(place: Place, failure: Failure): Step[] | undefined;
  /** `typed` are those of `all` the branches that take the value's type. */
  choose(place: Place, typed: readonly Branch[], all: readonly Branch[]): Step[];
}

const chooserIn = /* @__PURE__ */ remembered(
  (notes: Notes) =>
    [...notes.values()].find((note) => note.chooser)?.chooser as Chooser | undefined,
);

export const chooserOf = ({ recogniser, notes }: Scope): Chooser | undefined =>
  recogniser?.chooser ?? chooserIn(notes);

export function explainUnion(place: Place, outcomes: readonly Outcome[]): Step[] {
  const passed = outcomes.filter((outcome) => outcome.valid);
  if (passed.length > 0) return explainOverlap(place, passed);

  // A builder's rule has its own sentence, so its encoding is not taken apart.
  const { scope } = place;
  const all = branchesOf(outcomes, ({ subschema }) => !!noteOf(scope.notes, subschema)?.rules);
  const typed = all.filter((branch) => !hasWrongType(branch));
  const isUnlisted = ({ failures }: Branch): boolean =>
    failures.some(([, { keyword }]) => listsValues(keyword));
  if (typed.every(isUnlisted)) return [listAlternatives(place, all)];
  return (
    chooserOf(scope)?.choose(place, typed, all) ??
    (typed.length > 1 ? explainEquallyNear(place, typed, all) : follow([typed[0]!.outcome], scope))
  );
}
