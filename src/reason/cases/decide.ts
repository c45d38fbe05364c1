// Works a formula out into few cases that do not overlap, by deciding one subject after another.
// Rows that may overlap will not do: a switch of n cases has 2^n widest ones.
import { cached } from "../../engine/index.js";
import { clustersOf } from "../clusters.js";
import { FALSE, TRUE, type Formula } from "../prover/circuit.js";
import { anyState, cellOf, joined, withCell } from "./cells.js";
import type { Cell, Cells, Subject } from "./cells.js";
import { piecesOf, type Residues } from "./residues.js";

/** Among this few subjects, each is tried as the first to decide. */
const MAX_SEARCHED = 6;
const MAX_SEARCH_STEPS = 300_000;
/** Among more, this many are looked at, and the one that leaves least to decide is taken. */
const MAX_CANDIDATES = 12;

/** `undefined` if there are too many. */
type Cases = readonly Cells[] | undefined;
type Split = readonly (readonly [cell: Cell, left: Formula])[];

export function decide(
  start: Formula,
  residues: Residues,
  subjectOf: (literal: Formula) => Subject,
  most: number,
): Cases {
  const known = new Map<Formula, Cases>([
    [TRUE, [new Map()]],
    [FALSE, []],
  ]);
  const subjects = new Map<Formula, ReadonlySet<Subject>>();
  const subjectsOf = (formula: Formula): ReadonlySet<Subject> =>
    cached(subjects, formula, () => new Set(residues.literalsOf(formula).map(subjectOf)));

  function splitOn(subject: Subject, formula: Formula): Split {
    const byLeft = new Map<Formula, bigint>();
    for (const [index, state] of subject.states.entries()) {
      const left = residues.given(formula, state);
      byLeft.set(left, (byLeft.get(left) ?? 0n) | (1n << BigInt(index)));
    }
    return Array.from(byLeft, ([left, states]) => [{ states, rest: TRUE }, left]);
  }

  function follow(subject: Subject, split: Split): Cases {
    const all: Cells[] = [];
    for (const [{ states, rest }, left] of split) {
      const cases = casesOf(left);
      if (!cases) return undefined;
      for (const cells of cases) {
        const both = residues.all([rest, cells.get(subject)?.rest ?? TRUE]);
        all.push(withCell(cells, subject, { states, rest: both }));
      }
    }
    const cases = joined(subject, all, residues);
    return cases.length > most ? undefined : cases;
  }

  /** Keys whose values are tested come first, so that where it costs nothing a tag leads. */
  function candidatesIn(formula: Formula): Subject[] {
    const counts = new Map<Subject, number>();
    for (const literal of residues.literalsOf(formula)) {
      const subject = subjectOf(literal);
      if (subject.settled.has(Math.abs(literal)))
        counts.set(subject, (counts.get(subject) ?? 0) + (subject.settled.size > 1 ? 1 : 0));
    }
    return [...counts.keys()].sort((one, other) => counts.get(other)! - counts.get(one)!);
  }

  function ofCluster(formula: Formula): Cases {
    const first = Math.abs(residues.literalsOf(formula)[0]!);
    const subject = subjectOf(first);
    if (subjectsOf(formula).size === 1) {
      const cell = cellOf(subject, formula, residues);
      return cell.states ? [withCell(new Map(), subject, cell)] : [];
    }
    const candidates = candidatesIn(formula);
    if (candidates.length === 0) {
      const split: Split = [first, -first].map((rest) => [
        { states: anyState(subject), rest },
        residues.given(formula, new Set([rest])),
      ]);
      return follow(subject, split);
    }
    const options = candidates.slice(0, MAX_CANDIDATES).map((each) => {
      const split = splitOn(each, formula);
      const size = split.reduce((sum, [, left]) => sum + subjectsOf(left).size, 0);
      return { subject: each, split, size };
    });
    if (candidates.length > MAX_SEARCHED || residues.steps > MAX_SEARCH_STEPS) {
      const least = options.reduce((best, each) => (each.size < best.size ? each : best));
      return follow(least.subject, least.split);
    }
    return options
      .map((option) => follow(option.subject, option.split))
      .reduce((best, cases) => (!best || (cases && cases.length < best.length) ? cases : best));
  }

  /** Most pieces of a residue are alone in naming their subject, and need not be compared. */
  function clustersIn(formula: Formula): Formula[][] {
    const pieces = piecesOf(formula, residues);
    const mentions = new Map<Subject, number>();
    for (const subject of pieces.flatMap((piece) => [...subjectsOf(piece)]))
      mentions.set(subject, (mentions.get(subject) ?? 0) + 1);
    const isAlone = (piece: Formula): boolean =>
      [...subjectsOf(piece)].every((at) => mentions.get(at) === 1);
    const linked = pieces.filter((piece) => !isAlone(piece));
    residues.spend((linked.length * linked.length) >> 4);
    const clusters = clustersOf(linked, (one, other) =>
      [...subjectsOf(one)].some((subject) => subjectsOf(other).has(subject)),
    );
    return [...clusters, ...pieces.filter(isAlone).map((piece) => [piece])];
  }

  function casesOf(formula: Formula): Cases {
    return cached(known, formula, () => {
      const clusters = clustersIn(formula);
      if (clusters.length === 1) return ofCluster(formula);
      const each = clusters.map((cluster) => casesOf(residues.all(cluster)));
      const count = each.reduce((product, cases) => product * (cases?.length ?? most + 1), 1);
      if (each.some((cases) => cases?.length === 0)) return [];
      if (count > most) return undefined;
      const choices = each.reduce<Cells[][]>(
        (all, cases) => all.flatMap((chosen) => cases!.map((cells) => [...chosen, cells])),
        [[]],
      );
      return choices.map((chosen) => new Map(chosen.flatMap((cells) => [...cells])));
    });
  }

  return casesOf(start);
}
