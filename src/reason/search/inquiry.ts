// Works on one question. The prover offers an assignment, which is filled in as a value or is
// shown to have none; then the prover is told why, and offers another.
import { ARRAY, JSON_KINDS, OBJECT, type Json } from "../../engine/index.js";
import type { Formula } from "../prover/circuit.js";
import type { Prover } from "../prover/prover.js";
import { all, invalid, ofKind, valid } from "../values/goals.js";
import { fillArray } from "./arrays.js";
import { fillObject } from "./objects.js";
import type { Doubt, Question } from "./question.js";
import { fillScalar } from "./scalars.js";
import { sketchOf, type Asker, type Attempt, type Sketch, type Slot } from "./sketch.js";

export interface Judge extends Asker {
  /** The engine's word on a value; none if a function of the user's throws. */
  answers(question: Question, value: Json): boolean | undefined;
  spend(steps: number): void;
}

export type Finding =
  | {
      readonly is: "value";
      readonly value: Json;
      readonly slots: readonly Slot[];
      /** Why the aim is met: to rule these out is to ask for another way. */
      readonly because: readonly Formula[];
    }
  | { readonly is: "doubt"; readonly doubt: Doubt };

/** After this many assignments that led to no answer, no more are tried. */
const MAX_DOUBTS = 16;
const STEPS_FOR_A_SKETCH = 1000;

export class Inquiry {
  readonly prover: Prover;
  readonly passes: readonly Formula[];
  readonly fails: readonly Formula[];
  readonly #question: Question;
  readonly #judge: Judge;
  readonly #guessedKinds = new Set<number>();

  constructor(question: Question, prover: Prover, judge: Judge) {
    this.#question = question;
    this.#judge = judge;
    this.prover = prover;
    this.passes = question.pass.map((each) => prover.holds(each));
    this.fails = question.fail.map((each) => -prover.holds(each));
    // Every assignment is to say these, whether or not a keyword asks.
    prover.all([prover.root.is(JSON_KINDS), prover.root.hasOthers]);
    for (const formula of [...this.passes, ...this.fails]) prover.assert(formula);
  }

  /** Values that also meet `aims`, each for other reasons. If it yields nothing, there is none. */
  *findings(aims: readonly Formula[] = []): Iterable<Finding> {
    const { prover } = this;
    // What is set aside, and not disproved, is so only for as long as this is assumed.
    const isThisRun = prover.variable();
    for (let doubts = 0; doubts < MAX_DOUBTS;) {
      const before = prover.spent;
      const model = prover.solve([isThisRun, ...aims]);
      this.#judge.spend(prover.spent - before + (model ? prover.size + STEPS_FOR_A_SKETCH : 0));
      if (!model) return;
      const sketch = sketchOf(this.#question, prover, model, [...this.passes, ...aims], this.fails);
      const found = this.#settle(sketch, aims);
      const kind = prover.root.kinds.get(sketch.kind)!;
      const others = found.because.map((reason) => -reason);
      if (found.is === "none") prover.assertAny([-kind, ...others]);
      else {
        yield found;
        if (found.is === "doubt") doubts++;
        prover.assertAny([-isThisRun, ...(found.is === "doubt" ? [-kind] : []), ...others]);
      }
    }
  }

  #settle(
    sketch: Sketch,
    aims: readonly Formula[],
  ): (Finding & { because: readonly Formula[] }) | Extract<Attempt, { is: "none" }> {
    const { prover, kind, model, reasons, needs } = sketch;
    const atoms = (formulas: Iterable<Formula>): Formula[] =>
      [...formulas].filter((each) => !prover.gates.has(Math.abs(each)));
    const listed = [...prover.root.literals.values()].find(({ formula }) => reasons.has(formula));
    const fill = kind === OBJECT ? fillObject : kind === ARRAY ? fillArray : fillScalar;
    const attempt: Attempt = listed
      ? { is: "guesses", guesses: [listed.value], areAll: true }
      : fill(sketch, this.#judge);
    if (attempt.is !== "guesses") return attempt;
    const found = (value: Json, slots: readonly Slot[] = []): Finding & { because: Formula[] } => {
      const known = prover.reasonsFor(this.passes, model);
      return { is: "value", value, slots, because: atoms(prover.reasonsFor(aims, model, known)) };
    };
    let isProof = attempt.areAll;
    for (const guess of attempt.guesses) {
      const verdict = this.#judge.answers(this.#question, guess);
      if (verdict) return found(guess, attempt.slots);
      if (verdict === undefined) isProof = false;
    }
    const because = listed ? [listed.formula] : atoms(reasons);
    if (isProof) return { is: "none", because };
    const [invented] = this.#invent(kind);
    if (invented !== undefined) return found(invented);
    const claim = needs.find(({ holds }) => !holds) ?? needs[0];
    return { is: "doubt", because, doubt: { path: [], claim } };
  }

  /** The finder has other ways to guess, such as a schema's examples. */
  #invent(kind: number): readonly Json[] {
    if (this.#guessedKinds.has(kind)) return [];
    this.#guessedKinds.add(kind);
    const { pass, fail } = this.#question;
    return this.#judge.finder.find(all([ofKind(kind), ...pass.map(valid), ...fail.map(invalid)]));
  }
}
