// Works a formula out into rows, splitting a row only where the formula depends on it.
import { cached } from "../../engine/index.js";
import type { Formula } from "../prover/circuit.js";
import { TooLarge, type Column } from "./columns.js";
import type { KeyFacts } from "./key-facts.js";
import { maskOf, simplified, statesUpTo, type Row } from "./rows.js";

const MAX_ROWS = 200;
const MAX_STEPS = 300_000;

export function rowsOf(keyFacts: KeyFacts, columns: readonly Column[], formula: Formula): Row[] {
  const facts = new Map<Formula, readonly [column: number, states: bigint]>();
  for (const [at, { present, tests, states }] of columns.entries()) {
    facts.set(present, [at, maskOf(states, ({ isPresent }) => isPresent)]);
    for (const { formula: test } of tests)
      facts.set(test, [at, maskOf(states, ({ passed }) => passed.has(test))]);
  }
  let steps = 0;

  /** 1 if it holds throughout the row, -1 if nowhere, and 0 if that is not plain. */
  function verdict(of: Formula, row: Row, known: Map<Formula, number>): number {
    if (of < 0) return -verdict(-of, row, known);
    if (++steps > MAX_STEPS) throw new TooLarge();
    const fact = facts.get(of);
    if (fact) {
      const passing = row[fact[0]]! & fact[1];
      return passing === 0n ? -1 : passing === row[fact[0]] ? 1 : 0;
    }
    const inputs = keyFacts.inputsOf(of);
    if (!inputs) return keyFacts.constantOf(of) ? 1 : -1;
    return cached(known, of, () =>
      inputs.reduce((all, input) => (all < 0 ? all : Math.min(all, verdict(input, row, known))), 1),
    );
  }

  function tidy(rows: readonly Row[]): Row[] {
    steps += (rows.length * rows.length) >> 2;
    if (rows.length > MAX_ROWS) throw new TooLarge();
    return simplified(rows);
  }

  function restrict(row: Row, by: Formula): Row[] {
    const whole = verdict(by, row, new Map());
    if (whole !== 0) return whole > 0 ? [row] : [];
    const [at, states] = facts.get(Math.abs(by)) ?? [];
    if (at !== undefined) return [row.with(at, row[at]! & (by > 0 ? states! : ~states!))];
    const inputs = keyFacts.inputsOf(Math.abs(by))!;
    if (by < 0) return tidy(inputs.flatMap((input) => restrict(row, -input)));
    return inputs.reduce(
      (rows, input) => tidy(rows.flatMap((each) => restrict(each, input))),
      [row],
    );
  }

  const anything = columns.map(({ states }) => statesUpTo(states.length));
  return anything.includes(0n) ? [] : restrict(anything, formula);
}
