// What the prover's variables say of a value as a whole, in terms that a schema can be written from.
import { INTEGER, type Subschema } from "../../engine/index.js";
import { FALSE, type Formula } from "../prover/circuit.js";
import type { Prover } from "../prover/prover.js";

export type Meaning =
  | { readonly is: "integer" }
  /** It has no keys but those named. */
  | { readonly is: "closed" }
  /** Its size, or the number itself, is at least the limit, or above it. */
  | { readonly is: "reaching"; readonly limit: number; readonly isStrict: boolean }
  | {
      readonly is: "passing";
      readonly subschema: Subschema;
      readonly keyword: string;
      /** A keyword on keys is passed by those that are not named. This says that all pass it. */
      readonly ofAllKeys?: readonly Formula[];
    };

export type Fact = Meaning & {
  readonly holds: boolean;
  /** True wherever the case is, so it is negated if the fact does not hold. */
  readonly formula: Formula;
};

/** By the formula that says so, which may be a negation. */
export function meaningsIn(prover: Prover): Map<Formula, Meaning> {
  const { root, sources } = prover;
  const meanings = new Map<Formula, Meaning>([
    [root.is(INTEGER), { is: "integer" }],
    [-root.hasOthers, { is: "closed" }],
  ]);
  for (const { limit, isStrict, formula } of root.thresholds)
    meanings.set(formula, { is: "reaching", limit, isStrict });
  for (const [formula, source] of sources) meanings.set(formula, { is: "passing", ...source });
  for (const { ofOthers } of root.universals.filter((each) => each.ofOthers !== FALSE)) {
    const alike = root.universals.filter((each) => each.ofOthers === ofOthers);
    meanings.set(prover.implies(root.hasOthers, ofOthers), {
      is: "passing",
      ...sources.get(ofOthers)!,
      ofAllKeys: alike.map(({ formula }) => formula),
    });
  }
  return meanings;
}
