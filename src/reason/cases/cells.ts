// A case as what it asks of each subject, and how cases join.

import { maskOf, statesUpTo } from "../combinations/rows.js";
import { TRUE, type Formula } from "../prover/circuit.js";
import type { Residues } from "./residues.js";

/** A key, or one fact about the value as a whole. */
export interface Subject {
  readonly number: number;
  /** The atoms that its states settle. Any others are decided last, as they may have no opposite. */
  readonly settled: ReadonlySet<Formula>;
  /** Each is a set of atoms with their signs. */
  readonly states: readonly ReadonlySet<Formula>[];
  /** That it is in one of these states. */
  formulaOf(states: bigint): Formula;
}

export interface Cell {
  readonly states: bigint;
  /** What it asks beyond them. */
  readonly rest: Formula;
}

/** A subject that is left out may be anything. */
export type Cells = ReadonlyMap<Subject, Cell>;

export const anyState = ({ states }: Subject): bigint => statesUpTo(states.length);

export const formulaOfCell = (subject: Subject, cell: Cell, residues: Residues): Formula =>
  residues.all([subject.formulaOf(cell.states), cell.rest]);

export function withCell(cells: Cells, subject: Subject, cell: Cell): Cells {
  const result = new Map(cells).set(subject, cell);
  if (cell.states === anyState(subject) && cell.rest === TRUE) result.delete(subject);
  return result;
}

/** For a formula that speaks of one subject. */
export function cellOf(subject: Subject, formula: Formula, residues: Residues): Cell {
  const left = subject.states.map((state) => residues.given(formula, state));
  const [rest = TRUE, ...others] = new Set(left.filter((each) => each !== -TRUE));
  return { states: maskOf(left, (each) => each !== -TRUE), rest: others.length ? formula : rest };
}

function either(subject: Subject, one: Cell, other: Cell, residues: Residues): Cell {
  const states = one.states | other.states;
  if (one.rest === other.rest) return { states, rest: one.rest };
  const formulas = [one, other].map((cell) =>
    one.states === other.states ? cell.rest : formulaOfCell(subject, cell, residues),
  );
  return { states, rest: residues.any(formulas) };
}

/** Joins the cases that differ in this subject only. What did not overlap still does not. */
function joinedIn(subject: Subject, given: readonly Cells[], residues: Residues): Cells[] {
  const byOthers = new Map<unknown, Cells>();
  for (const cells of given) {
    residues.spend(1 + (cells.size >> 3));
    const cell = cells.get(subject);
    const texts = [...cells].map(([at, { states, rest }]) =>
      at === subject ? "" : `${at.number} ${states} ${rest}`,
    );
    const others = cell ? texts.sort().join() : cells;
    const earlier = byOthers.get(others)?.get(subject);
    const wider = earlier && either(subject, earlier, cell!, residues);
    byOthers.set(others, wider ? new Map(cells).set(subject, wider) : cells);
  }
  if (byOthers.size === given.length) return [...given];
  return Array.from(byOthers.values(), (cells) =>
    cells.has(subject) ? withCell(cells, subject, cells.get(subject)!) : cells,
  );
}

/** For cases that were parted by `first`, and joined as far as they can be within each part. */
export function joined(
  first: Subject,
  given: readonly Cells[],
  residues: Residues,
): readonly Cells[] {
  let [before, cases] = [given, joinedIn(first, given, residues)];
  while (cases.length < before.length) {
    before = cases;
    for (const subject of new Set(before.flatMap((cells) => [...cells.keys()])))
      cases = joinedIn(subject, cases, residues);
  }
  return cases;
}
