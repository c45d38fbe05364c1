// Fills in a sketch of a scalar.
import { BOOLEAN, FRACTION, INTEGER, kindOf, NULL, NUMBER, STRING } from "../../engine/index.js";
import { compilePattern, conjunctsOf, isMultiple, type Json } from "../../engine/index.js";
import type { Formula } from "../prover/circuit.js";
import { all, examplesOf, keywordGoal, ofKind, type Goal } from "../values/goals.js";
import { needed, sizesOf, type Asker, type Attempt, type Need, type Sketch } from "./sketch.js";

/** A range of up to this many integers is tried in full. */
const MAX_RANGE = 512;
const GUESSES = 12;
/** What patterns most often disagree on. */
const ODD_CHARACTERS = [..."aZ0-_./: é\n"];

const limitsOf = (sketch: Sketch): { limit: number; isStrict: boolean; isLower: boolean }[] =>
  sketch.prover.root.thresholds.flatMap(({ of, limit, isStrict, formula }) =>
    of === NUMBER
      ? needed(sketch, formula).map((reason) => ({ limit, isStrict, isLower: reason > 0 }))
      : [],
  );

/** Every value that the sketch may stand for, and perhaps more, where they are few. */
function allValues(sketch: Sketch): Json[] | undefined {
  const { kind } = sketch;
  if (kind === NULL) return [null];
  if (kind === BOOLEAN) return [true, false];
  if (kind === STRING) return sizesOf(sketch).max === 0 ? [""] : undefined;
  const limits = limitsOf(sketch);
  const min = Math.max(...limits.flatMap(({ limit, isLower }) => (isLower ? limit : [])));
  const max = Math.min(...limits.flatMap(({ limit, isLower }) => (isLower ? [] : limit)));
  if (min === max) return [min];
  const [first, last] = [Math.ceil(min) + 0, Math.floor(max)];
  const isShort = [first, last].every(Number.isSafeInteger) && last - first < MAX_RANGE;
  if (kind !== INTEGER || !isShort) return undefined;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Needs that no value of the kind meets together. */
function clash({ needs, kind }: Sketch): Formula[] | undefined {
  const factorOf = ({ subschema }: Need): number => subschema.keyword<number>("multipleOf")!;
  const factors = needs.filter(({ keyword }) => keyword === "multipleOf");
  for (const need of factors) {
    const factor = factorOf(need);
    const isSettled = need.holds
      ? kind === FRACTION && Number.isInteger(factor)
      : kind === INTEGER && isMultiple(1, factor);
    if (isSettled) return [need.formula];
    const multiple = factors.find((other) => other.holds && isMultiple(factorOf(other), factor));
    if (multiple && !need.holds) return [need.formula, multiple.formula];
  }
  // A pattern that matches nothing at all, and looks at nothing around it, matches in every string.
  const idle = needs.find(({ subschema, keyword, holds }) => {
    const source = subschema.keyword<string>("pattern")!;
    const isFree = keyword === "pattern" && !holds && !/\$|\(\?<?[=!]|\\[bB]/.test(source);
    return isFree && compilePattern(source).test("");
  });
  return idle && [idle.formula];
}

function goalsOf(sketch: Sketch, asker: Asker): Goal[] {
  const goal = (keyword: string, argument: unknown, holds = true): Goal =>
    keywordGoal(asker.made({ [keyword]: argument }), keyword, holds);
  const { min, max } = sizesOf(sketch);
  const excluded = [...sketch.prover.root.literals.values()].flatMap(({ value, formula }) =>
    sketch.reasons.has(-formula) ? [value] : [],
  );
  return [
    ofKind(sketch.kind),
    ...limitsOf(sketch).map(({ limit, isStrict, isLower }) =>
      goal(isStrict ? "exclusiveMinimum" : "minimum", limit, isLower),
    ),
    ...(min > 0 ? [goal("minLength", min)] : []),
    ...(max < Infinity ? [goal("maxLength", max)] : []),
    ...(excluded.length > 0 ? [goal("enum", excluded, false)] : []),
    // Formats that are not asserted are there to make a likelier guess.
    ...sketch.question.pass
      .flatMap(conjunctsOf)
      .flatMap((part) => (part.keyword("format") ? keywordGoal(part, "format", true) : [])),
  ];
}

function* variationsOf(text: string): Iterable<string> {
  for (const odd of ODD_CHARACTERS) yield* [text + odd, odd + text, text + odd + text];
  yield* [text.toUpperCase(), text.slice(1), text.slice(0, -1), text.repeat(40)];
}

function* guessesFor(sketch: Sketch, asker: Asker): Iterable<Json> {
  const { finder } = asker;
  const claims = sketch.needs.filter(({ keyword }) => keyword !== "refine");
  const goalsFor = (needs: readonly Need[]): Goal[] =>
    needs.map(({ subschema, keyword, holds }) => keywordGoal(subschema, keyword, holds));
  const plain = goalsOf(sketch, asker);
  const goal = all([...plain, ...goalsFor(claims)]);
  const fits = (value: Json): boolean => finder.meets(goal, value);
  for (const hint of sketch.question.pass.flatMap(conjunctsOf).map(examplesOf))
    if (hint.is === "hint") yield* hint.values.filter(fits);
  yield* finder.find(goal);
  yield* finder.find(goal, GUESSES);
  if (sketch.kind !== STRING) return;
  const passing = all([...plain, ...goalsFor(claims.filter(({ holds }) => holds))]);
  for (const text of finder.find(passing, GUESSES))
    yield* [...variationsOf(text as string)].filter(fits);
}

export function fillScalar(sketch: Sketch, asker: Asker): Attempt {
  const because = clash(sketch);
  if (because) return { is: "none", because };
  const values = allValues(sketch);
  if (!values) return { is: "guesses", guesses: guessesFor(sketch, asker) };
  const goal = all(goalsOf(sketch, asker));
  const fits = (value: Json): boolean =>
    kindOf(value) === sketch.kind && asker.finder.meets(goal, value);
  const guesses = [...values.filter(fits), ...values];
  return { is: "guesses", guesses, areAll: true };
}
