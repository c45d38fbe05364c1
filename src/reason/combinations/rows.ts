// A set of combinations as a list of rows. A row gives each key a set of states, as a bit mask.
import { cached } from "../../engine/index.js";

export type Row = readonly bigint[];

export const covers = (wide: Row, narrow: Row): boolean =>
  narrow.every((states, at) => (states & wide[at]!) === states);

export function intersection(left: Row, right: Row): Row | undefined {
  const row = left.map((states, at) => states & right[at]!);
  return row.includes(0n) ? undefined : row;
}

/** Of equal rows, the first stays. */
export const withoutCovered = (rows: readonly Row[]): Row[] =>
  rows.filter(
    (row, index) =>
      !rows.some(
        (other, at) => at !== index && covers(other, row) && (at < index || !covers(row, other)),
      ),
  );

/** `row` with the states of `other` in the one place where `other` does not cover it. */
function widened(row: Row, other: Row): Row {
  let place = -1;
  for (const [at, states] of row.entries()) {
    if ((states & other[at]!) === states) continue;
    if (place >= 0) return row;
    place = at;
  }
  const states = place < 0 ? 0n : row[place]! | other[place]!;
  return place < 0 || states === row[place] ? row : row.with(place, states);
}

/** The same combinations in fewer and wider rows. */
export function simplified(given: readonly Row[]): Row[] {
  for (let rows = withoutCovered(given); ;) {
    const wider = rows.map((row) => rows.reduce(widened, row));
    if (wider.every((row, index) => row === rows[index])) return rows;
    rows = withoutCovered(wider);
  }
}

export const statesUpTo = (count: number): bigint => (1n << BigInt(count)) - 1n;

export const maskOf = <State>(states: readonly State[], test: (state: State) => unknown): bigint =>
  states.reduce((mask, state, index) => (test(state) ? mask | (1n << BigInt(index)) : mask), 0n);

/**
 * The same combinations as rows that do not overlap, deciding one key after another, if `most` rows
 * are enough. Those read as the rule does: in this case so, and in that case so.
 */
export function disjointRows(given: readonly Row[], most: number): Row[] | undefined {
  if (!given[0]?.length) return given.slice(0, 1);
  const groups = new Map<string, { states: bigint; readonly rows: readonly Row[] }>();
  const known = new Map<string, Row[] | undefined>();
  const used = given.reduce((all, [states]) => all | states!, 0n);
  let count = 0;
  for (let state = 1n; state <= used; state <<= 1n) {
    if (!(state & used)) continue;
    const rest = simplified(given.filter(([states]) => states! & state).map((row) => row.slice(1)));
    const rows = cached(known, rest.join(";"), () => disjointRows(rest, most));
    if (!rows) return undefined;
    const name = rows.join(";");
    if (!groups.has(name) && (count += rows.length) > most) return undefined;
    groups.set(name, { states: state | (groups.get(name)?.states ?? 0n), rows });
  }
  return [...groups.values()].flatMap(({ states, rows }) => rows.map((row) => [states, ...row]));
}
