// An `if` without `else` passes whenever its condition fails, so it cannot pick a branch of a union.
import { conjunctsOf, isUnion, rejectsAll, saysNothing, saysOnly } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { formulasOf, invalid, isRule, keysIn, kindRangeOf, valid } from "../../reason/index.js";
import type { Analysis, Goal, Part } from "../../reason/index.js";
import { quote } from "../../text/index.js";
import { placeOfPart, type Draft } from "./finding.js";
import { findWitness, goalsOf } from "./witness.js";

/** Each try is a search, and the first branches show the fault as well as any. */
const MAX_TRIED = 3;

interface Conditional {
  readonly branch: Subschema;
  readonly condition: Subschema;
  readonly then: Subschema;
}

function conditionalIn(branch: Subschema): Conditional[] {
  const [owner, ...more] = conjunctsOf(branch).filter((part) => part.child("if"));
  const [condition, then, otherwise] = ["if", "then", "else"].map((name) => owner?.child(name));
  // `then: false` is how one says "not the condition".
  if (!condition || !then || more.length > 0 || rejectsAll(then)) return [];
  return otherwise && !saysNothing(otherwise) ? [] : [{ branch, condition, then }];
}

export function conditionalBranches(analysis: Analysis, part: Part): Draft[] {
  const { location, prover, parts, premise } = analysis;
  const { owner, keyword, rule } = part;
  if (rule || !isUnion(keyword)) return [];
  const conditionals = owner.children(keyword).flatMap(conditionalIn);
  if (conditionals.length < 2) return [];
  const isOneOf = keyword === "oneOf";
  const declarations = parts.filter((other) => !isRule(other));

  // Nothing else tells the branches apart, so the conditions were meant to.
  const kinds = new Set(conditionals.map(({ branch }) => kindRangeOf(branch).may));
  const areBare = kinds.size === 1 && conditionals.every(({ branch }) => saysOnly(branch, "if"));
  // Conditions that exclude each other are cases too.
  const together = prover.all(conditionals.map(({ condition }) => prover.holds(condition)));
  const tested = keysIn(prover, together).map((key) => prover.has(key));
  const areCases = !prover.solve([premise, ...formulasOf(declarations), together, ...tested]);
  if (!areCases && !(areBare && isOneOf)) return [];

  const attempts = conditionals
    .slice(0, MAX_TRIED)
    .flatMap(({ branch, condition, then }, index): Goal[][] => {
      const rival = conditionals[index ? 0 : 1]!;
      const own = isOneOf ? valid(branch) : invalid(then);
      const goals = [valid(condition), own, invalid(rival.condition), valid(rival.branch)];
      return [[...goals, ...goalsOf(declarations)], goals];
    });
  const witness = findWitness(prover.validator, location.subschema, !isOneOf, ...attempts);
  // What else the branches say may keep them apart, unless a value shows that it does not.
  if (!areBare && !witness) return [];
  const effect = isOneOf ? "counts it as a match" : "is met whatever the others say";
  const message = `a branch that is an "if" without "else" passes when its condition fails, so ${quote(keyword)} ${effect}; use "allOf", or add "else": false to each`;
  return [{ code: "if-without-else", message, ...placeOfPart(part), witness }];
}
