// How a claim speaks of a value, and how claims are joined.
import type { Notes } from "../../emit/index.js";
import { definitionName, resolved, type Subschema } from "../../engine/index.js";
import { conditionSentence, phraseOfAll, type Demand } from "../../issues/index.js";
import type { Mood } from "../../rules/index.js";
import { quoteInFull } from "../../text/index.js";

/** The context in which a subschema is put into words. */
export interface Wording {
  readonly mood: Mood;
  /** From the object under discussion to the value that is spoken of. */
  readonly path: readonly string[];
  readonly depth: number;
  /** How many references may still be opened. Shared, so that a web of them stays short. */
  readonly allowance: { references: number };
  /** The keys that the object is known to have. */
  readonly required?: ReadonlySet<string>;
  /** A key of which the reader has been told already. */
  readonly told?: string | undefined;
  /** Likewise, the subschema of a `not`. */
  readonly skipping?: Subschema | undefined;
  /** What a builder's document cannot hold. */
  readonly notes?: Notes;
  /** The defaults of the object's keys are filled in here, and are not mere annotations. */
  readonly fillsDefaults?: boolean;
}

export const wordingOf = (mood: Mood, path: readonly string[] = []): Wording => ({
  mood,
  path,
  depth: 0,
  allowance: { references: 100 },
});

export const dotted = (path: readonly string[]): string => path.join(".").replaceAll(".[]", "[]");

export const nameAt = (path: readonly string[]): string =>
  path.length > 0 ? quoteInFull(dotted(path)) : "the value";

/** A definition's name, or else the place of the subschema. */
export function labelOf(subschema: Subschema): string {
  const target = resolved(subschema);
  return definitionName(target) ?? `the schema at #${target.pointer}`;
}

export const verb = ({ mood, path }: Wording, must: string, is: string): string =>
  `${nameAt(path)} ${mood === "must" ? `must ${must}` : is}`;

export const matching = (subschema: Subschema, wording: Wording): string =>
  verb(wording, `match ${labelOf(subschema)}`, `matches ${labelOf(subschema)}`);

/** Demands as a fact: `is at least 3`. */
export const factOf = (demands: readonly Demand[]): string =>
  conditionSentence({ path: [], demands }).replace(/^it /, "");

export const say = (demands: readonly Demand[], wording: Wording): string =>
  verb(wording, phraseOfAll(demands), factOf(demands));

const unquoted = (claim: string): string => claim.replace(/"(?:[^"\\]|\\.)*"|\([^()]*\)/g, "");

export function together(claims: readonly string[]): string {
  if (claims.length < 2) return claims[0] ?? "anything holds";
  const wrapped = claims.map((claim) =>
    /^when |^either |;/.test(unquoted(claim)) ? `(${claim})` : claim,
  );
  return wrapped.join(
    claims.some((claim) => / (?:and|or) |,/.test(unquoted(claim))) ? ", and " : " and ",
  );
}
