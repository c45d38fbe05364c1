import { Solver, type Literal, type Model } from "./solver.js";

/** A formula is the literal that stands for it, so `-formula` is its negation. */
export type Formula = Literal;

export const TRUE: Formula = 1;
export const FALSE: Formula = -1;

/** Formulas made of "and" and "not", each known to the solver from the moment it is made. */
export class Circuit extends Solver {
  /** The inputs of each conjunction. */
  readonly gates = new Map<Formula, readonly Formula[]>();
  readonly #known = new Map<string, Formula>();

  constructor() {
    super();
    this.assert(this.variable());
  }

  all(formulas: readonly Formula[]): Formula {
    const distinct = new Set(formulas).add(TRUE);
    if (formulas.some((formula) => distinct.has(-formula))) return FALSE;
    distinct.delete(TRUE);
    const inputs = [...distinct];
    if (inputs.length < 2) return inputs[0] ?? TRUE;
    const name = inputs.join();
    let gate = this.#known.get(name);
    if (!gate) {
      this.#known.set(name, (gate = this.variable()));
      this.define(gate, inputs);
    }
    return gate;
  }

  /** Makes a variable stand for a conjunction. */
  define(gate: Formula, inputs: readonly Formula[]): void {
    this.gates.set(gate, inputs);
    for (const input of inputs) this.assert(-gate, input);
    this.assertAny([gate, ...inputs.map((input) => -input)]);
  }

  any(formulas: readonly Formula[]): Formula {
    return -this.all(formulas.map((formula) => -formula));
  }

  implies(condition: Formula, consequence: Formula): Formula {
    return -this.all([condition, -consequence]);
  }

  choose(condition: Formula, whenTrue: Formula, whenFalse: Formula): Formula {
    if (whenTrue === whenFalse) return whenTrue;
    return this.any([this.all([condition, whenTrue]), this.all([-condition, whenFalse])]);
  }

  /** By halves, which keeps both the size and the depth small. */
  exactlyOne(formulas: readonly Formula[]): Formula {
    if (formulas.length < 2) return formulas[0] ?? FALSE;
    const left = formulas.slice(0, formulas.length >> 1);
    const right = formulas.slice(left.length);
    return this.any([
      this.all([this.exactlyOne(left), -this.any(right)]),
      this.all([this.exactlyOne(right), -this.any(left)]),
    ]);
  }

  atLeast(count: number, formulas: readonly Formula[]): Formula {
    if (count > formulas.length) return FALSE;
    let reached = Array.from({ length: count + 1 }, (_, index) => (index ? FALSE : TRUE));
    for (const formula of formulas) {
      reached = reached.map((already, index, before) =>
        index ? this.any([already, this.all([formula, before[index - 1]!])]) : TRUE,
      );
    }
    return reached[count]!;
  }

  assertAtMostOne(formulas: readonly Formula[]): void {
    formulas.reduce((earlier, formula) => {
      this.assert(-earlier, -formula);
      return this.any([earlier, formula]);
    }, FALSE);
  }

  /** The variables that a formula is made of. */
  atomsOf(formula: Formula): Formula[] {
    const found = new Set([Math.abs(formula)]);
    for (const at of found)
      for (const input of this.gates.get(at) ?? []) found.add(Math.abs(input));
    return [...found].filter((at) => at !== TRUE && !this.gates.has(at));
  }

  /** The formulas of which a conjunction is made, at any depth. */
  factorsOf(formula: Formula): Formula[] {
    const found = new Set([formula]);
    for (const at of found) for (const input of this.gates.get(at) ?? []) found.add(input);
    return [...found].filter((at) => at !== TRUE && !this.gates.has(at));
  }

  /**
   * Enough of what a model says to make these formulas true, with each gate on the way down. Where
   * one of several reasons will do, one that is `known` already is taken.
   */
  reasonsFor(
    formulas: readonly Formula[],
    model: Model,
    known: ReadonlySet<Formula> = new Set(),
  ): Set<Formula> {
    const reasons = new Set(formulas);
    for (const reason of reasons) {
      const inputs = this.gates.get(Math.abs(reason));
      if (!inputs) continue;
      if (reason > 0) for (const input of inputs) reasons.add(input);
      else {
        const given = inputs.find((input) => reasons.has(-input) || known.has(-input));
        reasons.add(-(given ?? inputs.find((input) => !model(input))!));
      }
    }
    return reasons;
  }

  /** Of suspects that cannot all hold with `given`, a set from which none can be spared. */
  conflictAmong<Suspect extends { readonly formula: Formula }>(
    suspects: readonly Suspect[],
    given: readonly Formula[],
  ): Suspect[] {
    if (!this.solve(given)) return [];
    if (suspects.length < 2) return [...suspects];
    const beside = (more: readonly Suspect[]): Formula[] => [
      ...given,
      ...more.map(({ formula }) => formula),
    ];
    const first = suspects.slice(0, suspects.length >> 1);
    const late = this.conflictAmong(suspects.slice(first.length), beside(first));
    return [...this.conflictAmong(first, beside(late)), ...late];
  }
}
