// Writes what a case says of a value as a whole, in the ways that all kinds share.
import { ARRAY, NUMBER, OBJECT, STRING } from "../../engine/index.js";
import type { Kinds, SchemaObject, Subschema } from "../../engine/index.js";
import type { Fact } from "../../reason/index.js";
import type { Writing } from "./slot.js";

export const SIZES: Readonly<Record<Kinds, string>> = {
  [STRING]: "Length",
  [ARRAY]: "Items",
  [OBJECT]: "Properties",
};

export type Passing = Extract<Fact, { is: "passing" }>;

/** The facts of the case that come from a keyword, and hold or do not. */
export const factsOn = (facts: readonly Fact[], keyword: string, holds = true): Passing[] =>
  facts.filter(
    (fact): fact is Passing =>
      fact.is === "passing" && fact.keyword === keyword && fact.holds === holds,
  );

export const holdersOf = (facts: readonly Fact[], keyword: string, holds = true): Subschema[] =>
  factsOn(facts, keyword, holds).map(({ subschema }) => subschema);

/** The tightest on each side. */
export function boundsOf(facts: readonly Fact[], kind: Kinds): SchemaObject {
  const limits = facts
    .filter((fact) => fact.is === "reaching")
    .sort((one, other) => one.limit - other.limit || +one.isStrict - +other.isStrict);
  const lower = limits.findLast(({ holds }) => holds);
  const upper = limits.find(({ holds }) => !holds);
  if (kind === NUMBER) {
    return {
      ...(lower && { [lower.isStrict ? "exclusiveMinimum" : "minimum"]: lower.limit }),
      ...(upper && { [upper.isStrict ? "maximum" : "exclusiveMaximum"]: upper.limit }),
    };
  }
  return {
    ...(lower && { [`min${SIZES[kind]}`]: lower.limit }),
    ...(upper && { [`max${SIZES[kind]}`]: upper.limit - 1 }),
  };
}

/** Reports facts that must not hold, where there is no keyword to say so. */
export function loseOpposites(facts: readonly Fact[], { lose }: Writing): void {
  for (const fact of facts.filter(({ holds }) => !holds)) {
    if (fact.is === "passing")
      lose(fact.keyword, `the opposite of this "${fact.keyword}"`, fact.subschema);
    if (fact.is === "integer") lose("type", "a number that must not be an integer");
    if (fact.is === "closed") lose("additionalProperties", "the need for an undeclared key");
  }
}

/** For keywords that an object has room for once. */
export function loseRepeats(
  holders: readonly Subschema[],
  keyword: string,
  { lose }: Writing,
): void {
  for (const holder of holders) lose(keyword, `this "${keyword}" together with another`, holder);
}
