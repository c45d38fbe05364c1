// What is left of a formula once some of its facts are known.
import { cached } from "../../engine/index.js";

import { Circuit, TRUE, type Formula } from "../prover/circuit.js";
import { GaveUp } from "../prover/solver.js";

/** About a second. Steps, so that results repeat. */
const MAX_STEPS = 3_000_000;

/** Builds a formula of `from` again in `to`. `replace` gives what stands for an atom, or for a gate. */
export function rebuilt(
  formula: Formula,
  from: Circuit,
  to: Circuit,
  replace: (variable: Formula) => Formula | undefined,
): Formula {
  const known = new Map([[TRUE, TRUE]]);
  const visit = (at: Formula): Formula =>
    at < 0
      ? -visit(-at)
      : cached(known, at, () => {
          const replacement = replace(at);
          const inputs = from.gates.get(at);
          if (replacement || !inputs) return replacement ?? at;
          const changed = inputs.map(visit);
          const isSame = from === to && changed.every((input, index) => input === inputs[index]);
          return isSame ? at : to.all(changed);
        });
  return visit(formula);
}

/** The formulas that a formula is the conjunction of. */
export function piecesOf(formula: Formula, { gates }: Circuit): Formula[] {
  const pieces = new Set<Formula>();
  const visit = (at: Formula): void => {
    if (pieces.has(at)) return;
    pieces.add(at);
    gates.get(at)?.forEach(visit);
  };
  visit(formula);
  return [...pieces].filter((at) => at !== TRUE && !gates.has(at));
}

/** Formulas that are never solved. They are many, and would slow each question to the prover. */
export class Residues extends Circuit {
  steps = 0;
  readonly #literals = new Map<Formula, readonly Formula[]>();

  override define(gate: Formula, inputs: readonly Formula[]): void {
    this.gates.set(gate, inputs);
  }

  spend(steps: number): void {
    if ((this.steps += steps) > MAX_STEPS) throw new GaveUp();
  }

  /** Its atoms in order of mention, each with the sign or signs that it has there. */
  literalsOf(formula: Formula): readonly Formula[] {
    return cached(this.#literals, formula, () => {
      const inputs = this.gates.get(Math.abs(formula));
      if (!inputs) return Math.abs(formula) === TRUE ? [] : [formula];
      const all = inputs.flatMap((input) => this.literalsOf(input * Math.sign(formula)));
      this.spend(all.length >> 2);
      return [...new Set(all)];
    });
  }

  /** `known` holds atoms with their signs. */
  given(formula: Formula, known: ReadonlySet<Formula>): Formula {
    return rebuilt(formula, this, this, (at) => {
      this.spend(1);
      return known.has(at) ? TRUE : known.has(-at) ? -TRUE : undefined;
    });
  }
}
