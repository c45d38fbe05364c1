// A case as what it asks of each subject, and how cases join.
import { cached } from "../../engine/index.js";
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

/** Joins the cases that differ in one subject only. What did not overlap still does not. */
export function joined(given: readonly Cells[], residues: Residues): readonly Cells[] {
  const cases: (Cells | undefined)[] = [...given];
  const firstWith = new Map<string, { readonly at: number; readonly cells: Cells }>();
  let hasJoined = false;
  for (const [at, cells] of given.entries()) {
    const entries = [...cells].sort(([one], [other]) => one.number - other.number);
    const texts = entries.map(([{ number }, { states, rest }]) => `${number} ${states} ${rest}`);
    residues.spend(1 + ((texts.length * texts.length) >> 3));
    for (const [index, [subject, cell]] of entries.entries()) {
      const others = texts.with(index, `${subject.number}`).join();
      const first = cached(firstWith, others, () => ({ at, cells }));
      if (first.at === at || cases[first.at] !== first.cells) continue;
      const wider = either(subject, first.cells.get(subject)!, cell, residues);
      cases[first.at] = withCell(cells, subject, wider);
      cases[at] = undefined;
      firstWith.set(others, { at: first.at, cells: cases[first.at]! });
      hasJoined = true;
      break;
    }
  }
  const left = cases.filter((cells) => !!cells);
  return hasJoined ? joined(left, residues) : given;
}
