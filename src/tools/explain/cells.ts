// The words for a set of a column's states.
import type { Demand } from "../../issues/index.js";
import { maskOf, type Column, type State, type Test } from "../../reason/index.js";
import { claimsOf, plainDemands } from "../describe/claims.js";
import { valueList } from "../describe/statements.js";
import { factOf, labelOf, together, wordingOf } from "../describe/wording.js";

/** A test that takes more words than this is named instead. */
const MAX_TEST_LENGTH = 60;

/** None where it would take one "not" inside another. */
function opposite(demands: readonly Demand[]): readonly Demand[] {
  const denial = demands.find((demand) => demand.code === "not");
  if (!denial) return [{ code: "not", params: { forbidden: demands } }];
  return (demands.length === 1 && denial.params.forbidden) || [];
}

function testInWords(path: readonly string[], { subschema }: Test, passes: boolean): string {
  if (!subschema) return passes ? "an object" : "not an object";
  const demands = plainDemands(subschema);
  const all = claimsOf(subschema, wordingOf("is", path));
  const claims = all.length > 0 ? together(all) : "an object";
  const stated = passes ? demands : opposite(demands);
  const words =
    demands.length > 0 && stated.length > 0
      ? factOf(stated).replace(/^is /, "")
      : passes
        ? claims
        : `not (${claims})`;
  const named = `${passes ? "matches" : "does not match"} ${labelOf(subschema)}`;
  return words.length > Math.max(MAX_TEST_LENGTH, named.length) ? named : words;
}

/** The fewest verdicts of tests that single out these of the present states, if any do. */
function byTests({ path, tests, states }: Column, wanted: bigint): string | undefined {
  const chosen: string[] = [];
  let matching = maskOf(states, ({ isPresent }) => isPresent);
  const verdicts = [true, false].flatMap((passes) =>
    tests.map((test) => {
      const mask = maskOf(states, ({ passed }) =>
        passed.has(passes ? test.formula : -test.formula),
      );
      return { test, passes, mask };
    }),
  );
  const exact = verdicts.filter(({ mask }) => mask === wanted);
  for (const { test, passes, mask } of [...exact, ...verdicts]) {
    if ((mask & wanted) !== wanted || (matching & mask) === matching) continue;
    matching &= mask;
    chosen.push(testInWords(path, test, passes));
  }
  return matching === wanted ? chosen.join(", ") : undefined;
}

function valuesInWords(column: Column, mask: bigint): string {
  const isChosen = (_: State, index: number): boolean => !!((mask >> BigInt(index)) & 1n);
  const chosen = column.states.filter(isChosen);
  const rest = column.states.filter((state) => state.isPresent && !chosen.includes(state));
  const values = (states: readonly State[]): string =>
    valueList([...new Set(states.map(({ literal }) => literal!.value))]);
  const areWholeValues = (states: readonly State[], others: readonly State[]): boolean =>
    states.every(({ literal }) => literal && !others.some((other) => other.literal === literal));
  if (areWholeValues(chosen, rest)) return values(chosen);
  if (areWholeValues(rest, chosen)) return `not ${values(rest)}`;
  const inWords = (state: State): string => {
    const alone = maskOf(column.states, (other) => other === state);
    if (
      state.literal &&
      areWholeValues(
        [state],
        column.states.filter((other) => other !== state),
      )
    )
      return values([state]);
    const verdicts = column.tests.map((test) =>
      testInWords(column.path, test, state.passed.has(test.formula)),
    );
    return byTests(column, alone) ?? verdicts.join(", ");
  };
  return byTests(column, mask) ?? [...new Set(chosen.map(inWords))].join("; or ");
}

/**
 * The states that matter, where all rows which allow the key ask the same of its value: that is
 * the key's declaration, though it stands in a branch, and the table is about the rest.
 */
export function declaredStates(
  { states, tests }: Column,
  masks: readonly bigint[],
): bigint | undefined {
  const present = maskOf(states, ({ isPresent }) => isPresent);
  const [wanted, ...others] = new Set(masks.map((mask) => mask & present).filter((mask) => mask));
  if (
    !wanted ||
    others.length > 0 ||
    ((wanted & (wanted - 1n)) === 0n && wanted & maskOf(states, ({ literal }) => literal))
  )
    return undefined;
  const passing = maskOf(states, ({ passed }) => tests.some(({ formula }) => passed.has(formula)));
  return (wanted & passing) === wanted ? present : undefined;
}

export const ANY = "any";
export const PRESENT = "present";
export const ABSENT = "absent";

/** The states in which the key holds no object, and so none of the keys below it. */
export function keylessStates({ tests, states }: Column): bigint {
  const isObject = tests.find(({ subschema }) => !subschema)?.formula;
  return maskOf(
    states,
    ({ isPresent, passed }) => !isPresent || (!!isObject && passed.has(-isObject)),
  );
}

/** `mayLackParent`: the row does not demand the object that holds the key. */
export function cellOf(column: Column, mask: bigint, mayLackParent: boolean): string {
  const present = maskOf(column.states, ({ isPresent }) => isPresent);
  // The states of a key that its object requires leave absence out.
  const isRequired = column.states.every(({ isPresent }) => isPresent);
  const mayBeAbsent = (mask & ~present) !== 0n || (isRequired && mayLackParent);
  if ((mask & present) === 0n) return ABSENT;
  const [only, ...more] = column.states.filter(({ isPresent }) => isPresent);
  const isPinned = !mayBeAbsent && only?.literal && more.length === 0;
  if ((mask & present) === present && !isPinned) return mayBeAbsent ? ANY : PRESENT;
  const values = valuesInWords(column, mask & present);
  return mayBeAbsent ? `${ABSENT}, or ${values}` : values;
}
