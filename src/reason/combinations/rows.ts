// A set of combinations as a union of cubes: a cube gives each key a set of states, as a bit mask.

export type Cube = readonly bigint[];

export const covers = (wide: Cube, narrow: Cube): boolean =>
  narrow.every((states, at) => (states & wide[at]!) === states);

export function intersection(left: Cube, right: Cube): Cube | undefined {
  const cube = left.map((states, at) => states & right[at]!);
  return cube.includes(0n) ? undefined : cube;
}

/** Of equal cubes, the first stays. */
export const withoutCovered = (cubes: readonly Cube[]): Cube[] =>
  cubes.filter(
    (cube, index) =>
      !cubes.some(
        (other, at) => at !== index && covers(other, cube) && (at < index || !covers(cube, other)),
      ),
  );

/** `cube` with the states of `other` in the one place where `other` does not cover it. */
function widened(cube: Cube, other: Cube): Cube {
  let place = -1;
  for (const [at, states] of cube.entries()) {
    if ((states & other[at]!) === states) continue;
    if (place >= 0) return cube;
    place = at;
  }
  const states = place < 0 ? 0n : cube[place]! | other[place]!;
  return place < 0 || states === cube[place] ? cube : cube.with(place, states);
}

/** The same combinations in fewer and wider cubes. */
export function simplified(given: readonly Cube[]): Cube[] {
  for (let cubes = withoutCovered(given); ;) {
    const wider = cubes.map((cube) => cubes.reduce(widened, cube));
    if (wider.every((cube, index) => cube === cubes[index])) return cubes;
    cubes = withoutCovered(wider);
  }
}

export const statesUpTo = (count: number): bigint => (1n << BigInt(count)) - 1n;

export const maskOf = <State>(states: readonly State[], test: (state: State) => unknown): bigint =>
  states.reduce((mask, state, index) => (test(state) ? mask | (1n << BigInt(index)) : mask), 0n);
