// Explains the failure of a union.
import { noteOf } from "../emit/index.js";
import { listsValues, type Outcome } from "../engine/index.js";
import { failedBranchesOf, hasWrongType, type Branch } from "./branches.js";
import { chooserOf } from "./chooser.js";
import { follow, type Place, type Step } from "./context.js";
import { explainOverlap, listAlternatives, missingGroups } from "./undecided-unions.js";

export function explainUnion(place: Place, outcomes: readonly Outcome[]): Step[] {
  const passed = outcomes.filter((outcome) => outcome.valid);
  if (passed.length > 0) return explainOverlap(place, passed);

  // A builder's rule has its own sentence, so its encoding is not taken apart.
  const { scope } = place;
  const all = failedBranchesOf(
    outcomes,
    ({ subschema }) => !!noteOf(scope.notes, subschema)?.rules,
  );
  const typed = all.filter((branch) => !hasWrongType(branch));
  const isUnlisted = ({ failures }: Branch): boolean =>
    failures.some(([, { keyword }]) => listsValues(keyword));
  if (typed.every(isUnlisted)) return [listAlternatives(place, all)];
  const chooser = chooserOf(scope);
  if (chooser) return chooser.choose(place, typed, all);
  if (typed.length === 1) return follow([typed[0]!.outcome], scope);
  return missingGroups(place, typed) ?? [listAlternatives(place, typed)];
}
