import { defaultGenerator } from "#default-generator";
import type { Choices, CodeGenerator, Judge, Validator } from "../core/contract.js";
import type { Path } from "../core/json.js";
import type { Subschema } from "../core/subschema.js";
import { Application } from "./outcome.js";
import { Run } from "./run.js";

/** Code is generated once the evaluator has applied this many subschemas: about as long as it takes. */
const HOT_WORK = 2000;

let generator = defaultGenerator;

export function useGenerator(chosen: CodeGenerator | undefined): void {
  generator = chosen;
}

export function evaluateVerdict(
  root: Subschema,
  value: unknown,
  run = new Run(),
): boolean | undefined {
  return run.start(root, value, undefined, 0) && (!run.unsure || undefined);
}

export class LoadedValidator implements Validator {
  declare readonly root: Subschema;
  readonly #onlyEvaluates: boolean;
  readonly #validators: Map<Subschema, LoadedValidator>;
  /** What the evaluator has done so far; negative once generation has been tried. */
  #work = 0;
  #idleRun: Run | undefined;
  #generated: Judge | undefined;

  constructor(
    root: Subschema,
    onlyEvaluates = false,
    validators = new Map<Subschema, LoadedValidator>(),
  ) {
    this.root = root;
    this.#onlyEvaluates = onlyEvaluates;
    if (onlyEvaluates) this.#work = -1;
    this.#validators = validators.set(root, this);
  }

  // Generated code is called from a place of its own, which lets engines inline it.
  readonly judge: Judge = (value) =>
    this.#generated ? this.#generated(value) : this.warmUp(value);

  readonly test = (value: unknown): boolean => this.judge(value) === true;

  get isGenerated(): boolean {
    return !!this.#generated;
  }

  /** Judges a value, and generates code once the evaluator has done enough. */
  warmUp(value: unknown, choices?: Choices): boolean | undefined {
    const { root } = this;
    if (generator && this.#work > HOT_WORK) {
      this.#work = -1;
      this.#generated = generator(root, (extreme) => evaluateVerdict(root, extreme));
    }
    if (this.#generated) return this.#generated(value);
    // Making a run costs as much as a small evaluation. It is taken away, as a refinement may call here.
    const run = this.#idleRun ?? new Run();
    this.#idleRun = undefined;
    run.work = 0;
    run.choices = choices;
    const verdict = evaluateVerdict(root, value, run);
    run.choices = undefined;
    if (generator && this.#work >= 0) this.#work += run.work;
    if (run.isReusable) this.#idleRun = run;
    return verdict;
  }

  examine(
    value: unknown,
    maxParts = Infinity,
    verdict?: boolean,
  ): Application | { readonly limitAt: Path } {
    const run = new Run();
    const valid = verdict ?? this.warmUp(value) ?? evaluateVerdict(this.root, value, run);
    if (valid === undefined) return { limitAt: run.limitAt! };
    return new Application({ run, validator: this, maxParts }, this.root, value, valid);
  }

  at(node: Subschema): LoadedValidator {
    return (
      this.#validators.get(node) ?? new LoadedValidator(node, this.#onlyEvaluates, this.#validators)
    );
  }
}
