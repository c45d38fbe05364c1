// The values of one kind that a formula allows, as cases that do not overlap. Unlike the rows of
// `Combinations`, these account for everything, so that a schema can be written from each.
import { cached, FRACTION, INTEGER, NUMBER, type Kinds } from "../../engine/index.js";
import { TooLarge } from "../combinations/columns.js";
import { FALSE, TRUE, type Formula } from "../prover/circuit.js";
import type { Prover } from "../prover/prover.js";
import { constant } from "../prover/value-facts.js";
import { formulaOfCell, type Cells, type Subject } from "./cells.js";
import { decide } from "./decide.js";
import { meaningsIn, type Fact } from "./facts.js";
import { keySubject } from "./key-subject.js";
import { piecesOf, rebuilt, Residues } from "./residues.js";

export interface KeyCase {
  readonly mayBeAbsent: boolean;
  /** What it must be where it is present, in terms of its tests. */
  readonly value: Formula;
}

export interface Case {
  readonly formula: Formula;
  /** Those of which it asks anything. */
  readonly keys: ReadonlyMap<string, KeyCase>;
  readonly facts: readonly Fact[];
}

/** What the prover's variables come to for a value of this kind that equals no literal. */
function constantsFor(
  { root }: Prover,
  kind: Kinds,
  keys: ReadonlySet<string>,
): Map<Formula, Formula> {
  const constants = new Map<Formula, Formula>();
  for (const [each, formula] of root.kinds)
    if (!(each & kind & NUMBER)) constants.set(formula, constant(each === kind));
  for (const { formula } of root.literals.values()) constants.set(formula, FALSE);
  for (const [key, { present }] of root.members) if (!keys.has(key)) constants.set(present, FALSE);
  return constants;
}

/**
 * `kind` is `NUMBER`, `STRING`, `ARRAY` or `OBJECT`. Values that `const` or `enum` names are left
 * to the caller. Keys outside `keys` count as not named. Throws `TooLarge` past `most` cases, and
 * `GaveUp` if they take too long.
 */
export function casesOf(
  prover: Prover,
  formula: Formula,
  kind: Kinds,
  keys: ReadonlySet<string>,
  most: number,
): Case[] {
  const { root } = prover;
  const isOfKind = root.is(kind);
  const meanings = meaningsIn(prover);
  const constants = constantsFor(prover, kind, keys);
  const residues = new Residues();
  const [atoms, originals] = [new Map<Formula, Formula>(), new Map<Formula, Formula>()];
  const atomFor = (literal: Formula): Formula => {
    const atom = cached(atoms, Math.abs(literal), () => residues.variable());
    originals.set(atom, Math.abs(literal));
    return atom * Math.sign(literal);
  };
  const original = (of: Formula): Formula =>
    rebuilt(of, residues, prover, (at) => originals.get(at));
  const whole = rebuilt(formula, prover, residues, (at) => {
    if (constants.has(at)) return constants.get(at);
    if (at === root.is(FRACTION)) return -atomFor(root.is(INTEGER));
    return prover.gates.has(at) && !meanings.has(-at) ? undefined : atomFor(at);
  });
  if (whole === FALSE) return [];

  // An owner is a key, or the variable of a fact.
  const keyOf = new Map<Formula, string>();
  for (const [key, { present, tests }] of root.members)
    for (const each of [{ formula: present }, ...tests.values()]) keyOf.set(each.formula, key);
  const ownerOf = (literal: Formula): string | Formula => {
    const variable = originals.get(Math.abs(literal))!;
    return keyOf.get(variable) ?? variable;
  };
  const declared = new Map<string | Formula, Formula>();
  const rules = piecesOf(whole, residues).filter((piece) => {
    const [owner, ...others] = new Set(residues.literalsOf(piece).map(ownerOf));
    if (others.length > 0 || typeof owner !== "string") return true;
    declared.set(owner, residues.all([declared.get(owner) ?? TRUE, piece]));
  });

  const read = new Set(rules.flatMap((rule) => residues.literalsOf(rule)));
  const subjects = new Map<string | Formula, Subject>();
  const subjectOf = (literal: Formula): Subject => {
    const owner = ownerOf(literal);
    return cached(subjects, owner, () => ({
      number: subjects.size,
      ...(typeof owner === "string"
        ? keySubject({ prover, residues, atomFor, read }, root.member(owner), [
            isOfKind,
            original(declared.get(owner) ?? TRUE),
          ])
        : { settled: new Set(), states: [new Set()], formulaOf: () => TRUE }),
    }));
  };

  const keyCases = new Map<Formula, KeyCase>();
  function keyCase(key: string, demand: Formula): KeyCase {
    const where = (literal: Formula): Formula =>
      residues.given(demand, new Set([atomFor(literal)]));
    const { present } = root.member(key);
    return { mayBeAbsent: where(-present) !== FALSE, value: original(where(present)) };
  }

  function caseOf(cells: Cells): Case {
    const demands = new Map(declared);
    for (const [owner, subject] of subjects) {
      const cell = cells.get(subject);
      const demand = cell && formulaOfCell(subject, cell, residues);
      if (demand) demands.set(owner, residues.all([declared.get(owner) ?? TRUE, demand]));
    }
    const byKey = new Map<string, KeyCase>();
    const facts: Fact[] = [];
    for (const [owner, demand] of demands) {
      if (typeof owner === "string") {
        const make = (): KeyCase => keyCase(owner, demand);
        byKey.set(owner, cached(keyCases, demand, make));
        continue;
      }
      const [fact, said] = [original(demand), meanings.has(owner) ? owner : -owner];
      if (fact !== TRUE)
        facts.push({ ...meanings.get(said)!, holds: fact === said, formula: fact });
    }
    const all = prover.all([isOfKind, ...Array.from(demands.values(), original)]);
    return { formula: all, keys: byKey, facts };
  }

  const found = decide(residues.all(rules), residues, subjectOf, most);
  if (!found) throw new TooLarge();
  return found.map(caseOf).filter((each) => prover.solve([each.formula]));
}
