// A default that holds only under a condition needs a variant in which that condition is settled.
import { appliedInPlace, conjunctsOf, OBJECT, type Subschema } from "../../engine/index.js";
import { casesOf, FALSE, TooLarge, type Case, type Prover } from "../../reason/index.js";
import { inPlaceUnder, type Part } from "./applied.js";

export interface Default {
  readonly condition: Subschema;
  readonly key: string;
}

const defaultedIn = (outcome: Subschema): string[] =>
  conjunctsOf(outcome).flatMap((owner) =>
    [...owner.named("properties")].flatMap(([key, { keywords }]) =>
      keywords.includes("default") ? key : [],
    ),
  );

export function conditionalDefaults(parts: readonly Part[]): Default[] {
  const owners = new Set([
    ...parts.flatMap(({ owner, keyword }) => (keyword === "if" ? owner : [])),
    ...parts.flatMap(inPlaceUnder).flatMap(appliedInPlace),
  ]);
  return [...owners].flatMap((owner) => {
    const condition = owner.child("if");
    const keys = [...owner.children("then"), ...owner.children("else")].flatMap(defaultedIn);
    return condition ? keys.map((key) => ({ condition, key })) : [];
  });
}

/** Splits each case that leaves such a key optional and its condition open. */
export function splitByDefaults(
  given: readonly Case[],
  defaults: readonly Default[],
  { prover, keys, most }: { prover: Prover; keys: ReadonlySet<string>; most: number },
): readonly Case[] {
  return defaults.reduce((cases, { condition, key }) => {
    const split = cases.flatMap((each) => {
      const { mayBeAbsent = true, value } = each.keys.get(key) ?? {};
      const sides = [1, -1].map((sign) =>
        prover.all([each.formula, sign * prover.holds(condition)]),
      );
      if (!mayBeAbsent || value === FALSE || !sides.every((side) => prover.solve([side])))
        return each;
      return sides.flatMap((side) => casesOf(prover, side, OBJECT, keys, most));
    });
    if (split.length > most) throw new TooLarge();
    return split;
  }, given);
}
