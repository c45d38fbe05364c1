import { cached, loadEmitted, LoadedValidator, resolved } from "../../engine/index.js";
import type { Json, Subschema, Validator } from "../../engine/index.js";
import type { Numbering } from "../prover/numbering.js";
import { Prover } from "../prover/prover.js";
import { GaveUp } from "../prover/solver.js";
import { ValueFinder } from "../values/finder.js";
import type { Goal } from "../values/goals.js";
import { Inquiry, type Judge } from "./inquiry.js";
import { NONE, type Answer, type Question } from "./question.js";

/** For one request: a few seconds. Steps, so that results repeat. */
const MAX_STEPS = 30_000_000;
const STEPS_FOR_A_VARIABLE = 20;
const STEPS_FOR_A_GUESS = 50;
const STEPS_FOR_A_QUESTION = 40;
/** How many questions may be under way at once, well within the call stack. */
const MAX_NESTING = 200;

const OUT_OF_STEPS: Answer = { is: "doubt", doubt: { path: [], isOutOfSteps: true } };

/** A function of the user's may throw on a value that was invented for it. */
function unlessThrown<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

class GuardedFinder extends ValueFinder {
  override meets(goal: Goal, value: Json): boolean {
    return unlessThrown(() => super.meets(goal, value)) ?? false;
  }
}

/**
 * Answers questions on the subschemas of any documents, one level of the value at a time. The
 * engine confirms each value, "none" is proved, and all else is a doubt.
 */
export class Search implements Judge {
  readonly numbering: Numbering;
  readonly validator: Validator;
  readonly finder: ValueFinder;
  readonly #made = new Map<string, Subschema>();
  readonly #answers = new Map<string, Answer>();
  /** The questions under way, and whether each was taken to have no value. */
  readonly #open = new Map<string, boolean>();
  /** The questions that were answered with "none", in order. */
  readonly #disproved: string[] = [];
  #steps = 0;
  #limit = MAX_STEPS;

  constructor(numbering: Numbering) {
    this.numbering = numbering;
    // Most subschemas judge a few values, for which code is not worth generating.
    this.validator = new LoadedValidator(this.made({}), true);
    this.finder = new GuardedFinder(this.validator);
  }

  get #spent(): number {
    return this.#steps + this.finder.work * STEPS_FOR_A_GUESS;
  }

  /** Starts a new request, with all of its steps to spend. */
  renew(): void {
    this.#limit = this.#spent + MAX_STEPS;
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#spent > this.#limit) throw new GaveUp();
  }

  made(schema: Record<string, unknown>): Subschema {
    return cached(this.#made, JSON.stringify(schema), () => loadEmitted(schema, new Map()).root);
  }

  answers({ pass, fail }: Question, value: Json): boolean | undefined {
    const verdicts = unlessThrown(() =>
      [...pass, ...fail].map((each) => this.validator.at(each).judge(value)),
    );
    if (!verdicts || verdicts.includes(undefined)) return undefined;
    return verdicts.every((verdict, index) => verdict === index < pass.length);
  }

  inquire(question: Question): Inquiry {
    const { pass, fail, declaring = [] } = question;
    const subschemas = [...pass, ...fail, ...declaring];
    const prover = new Prover(this.validator, this.numbering, subschemas, { isShallow: true });
    this.spend(prover.size * STEPS_FOR_A_VARIABLE);
    return new Inquiry(question, prover, this);
  }

  /** One request, with its own steps. */
  answer(question: Question): Answer {
    this.renew();
    return this.ask(question);
  }

  /**
   * A question that comes round again is asked of a smaller part of the same value. If there is
   * any value, the smallest has no such part, so there the answer is taken to be "none".
   */
  ask(question: Question): Answer {
    if (this.#open.size > 0) this.spend(STEPS_FOR_A_QUESTION);
    const [pass, fail, declaring] = [question.pass, question.fail, question.declaring].map(
      (subschemas) => subschemas && this.#numbersOf(subschemas),
    );
    if (fail!.some((number) => pass!.includes(number))) return NONE;
    const name = JSON.stringify([pass, fail, declaring]);
    const known = this.#answers.get(name);
    if (known) return known;
    if (declaring && this.ask({ ...question, declaring: undefined }).is === "none") return NONE;
    if (this.#open.has(name)) {
      this.#open.set(name, true);
      return NONE;
    }
    if (this.#open.size > MAX_NESTING) return OUT_OF_STEPS;
    const start = this.#disproved.length;
    this.#open.set(name, false);
    const answer = this.#work(question);
    if (answer.is === "none") this.#disproved.push(name);
    else if (this.#open.get(name)) {
      // What was proved meanwhile may rest on this having no value.
      for (const other of this.#disproved.splice(start)) this.#answers.delete(other);
    }
    this.#open.delete(name);
    if (answer.is !== "doubt" || this.#spent <= this.#limit) this.#answers.set(name, answer);
    return answer;
  }

  #numbersOf(subschemas: readonly Subschema[]): number[] {
    const numbers = subschemas.map((each) => this.numbering.ofSchema(resolved(each)));
    return [...new Set(numbers)].sort((a, b) => a - b);
  }

  #work(question: Question): Answer {
    let answer: Answer = NONE;
    try {
      for (const finding of this.inquire(question).findings()) {
        if (finding.is === "value") return { is: "value", value: finding.value };
        if (answer.is === "none") answer = { is: "doubt", doubt: finding.doubt };
      }
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      if (answer.is === "none") return OUT_OF_STEPS;
    }
    return answer;
  }
}
