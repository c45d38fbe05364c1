// `compare` and `refine`, in words.
import { noteOf } from "../../emit/index.js";
import type { Comparison, Subschema } from "../../engine/index.js";
import { compareSentence } from "../../rules/index.js";
import { listInFull } from "../../text/index.js";
import { nameAt, verb, type Wording } from "./wording.js";

/** What each demand of a comparison's sentence is as a fact. */
const AS_FACT = new Map([
  ["must be", "is"],
  ["must not be", "is not"],
  ["must equal", "equals"],
  ["must differ", "differs"],
]);

export function comparisonClaim(
  { sides, operator, format }: Comparison,
  { mood, path }: Pick<Wording, "mood" | "path">,
): string {
  const [key, other] = sides.map(([name]) => nameAt([...path, name])) as [string, string];
  // The names are added afterwards, as they may hold any words.
  const demand = compareSentence({ key, operator, other, format }, () => "").trim();
  const phrase =
    mood === "must" ? demand : demand.replace(/^must (?:not )?\w+/, (must) => AS_FACT.get(must)!);
  return `${key} ${phrase} ${other}`;
}

/** A claim for each of the subschema's refinements, in their order. */
export function refinementClaims(subschema: Subschema, wording: Wording): string[] {
  const stated = wording.notes && noteOf(wording.notes, subschema)?.refined?.refinements;
  return (subschema.refinements ?? []).map(({ comparison }, index) => {
    if (comparison) return comparisonClaim(comparison, wording);
    const names = stated?.[index]?.keys?.map((key) => nameAt([...wording.path, key]));
    if (!names) return verb(wording, "pass a custom check", "passes a custom check");
    const pass = wording.mood === "must" ? "must pass" : names.length > 1 ? "pass" : "passes";
    return `${listInFull(names, "and")} ${pass} a custom check`;
  });
}
