// Works a formula out into rows, splitting a row only where the formula depends on it.
import type { Formula } from "../prover/circuit.js";
import { maskOf, simplified, statesUpTo, type Cube } from "./rows.js";
import { TooLarge, type Column } from "./columns.js";
import type { KeyFacts } from "./key-facts.js";

const MAX_CUBES = 200;
const MAX_STEPS = 300_000;

export function rowsOf(keyFacts: KeyFacts, columns: readonly Column[], formula: Formula): Cube[] {
  const facts = new Map<Formula, readonly [column: number, states: bigint]>();
  for (const [at, { present, tests, states }] of columns.entries()) {
    facts.set(present, [at, maskOf(states, ({ isPresent }) => isPresent)]);
    for (const { formula: test } of tests)
      facts.set(test, [at, maskOf(states, ({ passed }) => passed.has(test))]);
  }
  let steps = 0;

  /** 1 if it holds throughout the cube, -1 if nowhere, and 0 if that is not plain. */
  function verdict(of: Formula, cube: Cube, known: Map<Formula, number>): number {
    if (of < 0) return -verdict(-of, cube, known);
    if (++steps > MAX_STEPS) throw new TooLarge();
    const fact = facts.get(of);
    if (fact) {
      const passing = cube[fact[0]]! & fact[1];
      return passing === 0n ? -1 : passing === cube[fact[0]] ? 1 : 0;
    }
    const inputs = keyFacts.inputsOf(of);
    if (!inputs) return keyFacts.constantOf(of) ? 1 : -1;
    if (!known.has(of)) {
      known.set(
        of,
        inputs.reduce(
          (all, input) => (all < 0 ? all : Math.min(all, verdict(input, cube, known))),
          1,
        ),
      );
    }
    return known.get(of)!;
  }

  function tidy(cubes: readonly Cube[]): Cube[] {
    steps += (cubes.length * cubes.length) >> 2;
    if (cubes.length > MAX_CUBES) throw new TooLarge();
    return simplified(cubes);
  }

  function restrict(cube: Cube, by: Formula): Cube[] {
    const whole = verdict(by, cube, new Map());
    if (whole !== 0) return whole > 0 ? [cube] : [];
    const [at, states] = facts.get(Math.abs(by)) ?? [];
    if (at !== undefined) return [cube.with(at, cube[at]! & (by > 0 ? states! : ~states!))];
    const inputs = keyFacts.inputsOf(Math.abs(by))!;
    if (by < 0) return tidy(inputs.flatMap((input) => restrict(cube, -input)));
    return inputs.reduce(
      (cubes, input) => tidy(cubes.flatMap((each) => restrict(each, input))),
      [cube],
    );
  }

  const anything = columns.map(({ states }) => statesUpTo(states.length));
  return anything.includes(0n) ? [] : restrict(anything, formula);
}

/**
 * The same combinations as rows that do not overlap, deciding one key after another, if `most` rows
 * are enough. Those read as the rule does: in this case so, and in that case so.
 */
export function disjointRows(cubes: readonly Cube[], most: number): Cube[] | undefined {
  if (!cubes[0]?.length) return cubes.slice(0, 1);
  const groups = new Map<string, { states: bigint; readonly rows: readonly Cube[] }>();
  const known = new Map<string, Cube[] | undefined>();
  const used = cubes.reduce((all, [states]) => all | states!, 0n);
  let count = 0;
  for (let state = 1n; state <= used; state <<= 1n) {
    if (!(state & used)) continue;
    const rest = simplified(
      cubes.filter(([states]) => states! & state).map((cube) => cube.slice(1)),
    );
    const restName = rest.join(";");
    if (!known.has(restName)) known.set(restName, disjointRows(rest, most));
    const rows = known.get(restName);
    if (!rows) return undefined;
    const name = rows.join(";");
    if (!groups.has(name) && (count += rows.length) > most) return undefined;
    groups.set(name, { states: state | (groups.get(name)?.states ?? 0n), rows });
  }
  return [...groups.values()].flatMap(({ states, rows }) => rows.map((row) => [states, ...row]));
}
