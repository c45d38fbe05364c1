// Takes a goal on a rule apart into its alternatives, so that each can get a value of its own.
import { OBJECT } from "../../engine/index.js";
import { expandKeyword, expandSchema } from "./expand.js";
import { all, has, isLeaf, lacks, ofKind, type Goal } from "./goals.js";

/** How many subschemas deep a rule is taken apart. */
const MAX_DEPTH = 3;
const MAX_ALTERNATIVES = 200;
const MAX_VISITS = 20_000;
const MAX_TABLE_KEYS = 4;

/** Every combination of a few keys; of more, each key in turn. */
function rowsOf(keys: readonly string[]): Goal[] {
  if (keys.length === 0) return [];
  const rows =
    keys.length > MAX_TABLE_KEYS
      ? keys.map((key) => [has(key)])
      : Array.from({ length: 2 ** keys.length }, (_, row) =>
          keys.map((key, index) => (row & (1 << index) ? has(key) : lacks(key))),
        );
  return rows.map((row) => all([ofKind(OBJECT), ...row]));
}

/**
 * Goals that each imply `goal`, and between them take every alternative in it. Alternatives in
 * different parts are not combined with each other, so the count is their sum and not their product.
 */
export function alternativesOf(goal: Goal, keys: readonly string[]): Goal[] {
  let visits = 0;

  /** Empty where there is no choice to make. */
  function choicesIn(part: Goal, depth: number): Goal[] {
    if (++visits > MAX_VISITS) return [];
    switch (part.is) {
      case "schema":
        return depth > 0 ? choicesIn(expandSchema(part.subschema, part.holds), depth - 1) : [];
      case "keyword":
        return isLeaf(part.keyword) ? [] : choicesIn(expandKeyword(part), depth);
      case "all":
        return part.goals.flatMap((each) => choicesIn(each, depth));
      case "any": {
        if (part.goals.length === 1) return choicesIn(part.goals[0]!, depth);
        const deeper = part.goals.flatMap((option) =>
          choicesIn(option, depth).map((choice) => all([option, choice])),
        );
        return [...part.goals, ...deeper];
      }
      default:
        return [];
    }
  }

  const choices = [...choicesIn(goal, MAX_DEPTH), ...rowsOf(keys)].slice(0, MAX_ALTERNATIVES);
  return [goal, ...choices.map((choice) => all([choice, goal]))];
}
