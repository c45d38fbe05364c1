// A key as a subject to decide: the states that the rules can tell apart.
import { appliedInPlace, assertionsOf, describeKeyword, listsValues } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { verdictsOn } from "../combinations/columns.js";
import { statesUpTo } from "../combinations/rows.js";
import { TRUE, type Formula } from "../prover/circuit.js";
import type { Prover } from "../prover/prover.js";
import type { ValueFacts } from "../prover/value-facts.js";
import type { Subject } from "./cells.js";
import type { Residues } from "./residues.js";

/** Tests that exclude one another, as a tag's do, give one state each. Others multiply. */
const MAX_SPARE_STATES = 48;

/** It asks only for types, values and bounds, and so has a plain opposite. */
const isSimple = (test: Subschema): boolean =>
  appliedInPlace(test)
    .flatMap(assertionsOf)
    .every((keyword) => {
      const { inPlace, bound } = describeKeyword(keyword);
      return inPlace || bound || keyword === "type" || listsValues(keyword);
    });

/** By the first test that they pass, which keeps each search short and the states in the written order. */
function statesOf(
  prover: Prover,
  tests: readonly Formula[],
  given: readonly Formula[],
): Formula[][] | undefined {
  const states: Formula[][] = [];
  const failed: Formula[] = [];
  for (const first of [...tests, TRUE]) {
    const most = tests.length + MAX_SPARE_STATES - states.length;
    const found = verdictsOn(prover, tests, [...given, first, ...failed], most);
    if (!found) return undefined;
    states.push(...found);
    failed.push(-first);
  }
  return states;
}

export interface Setting {
  readonly prover: Prover;
  readonly residues: Residues;
  /** The residues' atom for one of the prover's, with its sign. */
  readonly atomFor: (literal: Formula) => Formula;
  /** The residues' atoms that the rules read, with their signs. */
  readonly read: ReadonlySet<Formula>;
}

/** `declared` is what always holds of the key, in the prover's terms. */
export function keySubject(
  { prover, residues, atomFor, read }: Setting,
  { present, tests }: ValueFacts,
  declared: readonly Formula[],
): Omit<Subject, "number"> {
  const given = [...declared, present];
  const isRead = (test: Formula): boolean => read.has(atomFor(test));
  const all = [...tests.values()].filter(({ formula }) => isRead(formula) || isRead(-formula));
  const isConstant = (test: Formula): boolean =>
    prover.proves(given, test) || prover.proves(given, -test);
  const simple = all.filter((test) => isSimple(test.subschema) || isConstant(test.formula));
  // A condition must be denied somewhere in any case. A consequence need never be.
  const telling = all.filter((test) => simple.includes(test) || isRead(-test.formula));

  let settled: Formula[] = [];
  let verdicts: Formula[][] | undefined;
  for (const chosen of [telling, simple, []]) {
    if (verdicts) break;
    settled = chosen.map(({ formula }) => formula);
    verdicts = statesOf(prover, settled, given);
  }
  const valued = verdicts!;
  const shortest = valued.map((state) => {
    const passed = state.filter((test) => test > 0);
    const isEnough = valued.every(
      (other) => other === state || !passed.every((test) => other.includes(test)),
    );
    return residues.all((isEnough ? passed : state).map(atomFor));
  });
  const mayBeAbsent = !prover.proves(declared, present);
  const anyValue = statesUpTo(valued.length);
  const has = atomFor(present);
  return {
    settled: new Set([present, ...settled].map(atomFor)),
    states: [
      ...valued.map((state) => [present, ...state]),
      ...(mayBeAbsent ? [[-present, ...settled]] : []),
    ].map((state) => new Set(state.map(atomFor))),
    formulaOf(states) {
      const chosen = shortest.filter((_, index) => (states >> BigInt(index)) & 1n);
      const value = (states & anyValue) === anyValue ? TRUE : residues.any(chosen);
      return states > anyValue ? residues.implies(has, value) : residues.all([has, value]);
    },
  };
}
