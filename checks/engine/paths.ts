// The ways in which the engine can reach a verdict, so that checks hold each of them to the labels.
import { evaluateVerdict } from "../../src/engine/evaluate/validator.js";
import { generateTest } from "../../src/engine/generate/in-process.js";
import { generateModule, type Validator } from "../../src/engine/index.js";

const canGenerate = !process.execArgv.includes("--disallow-code-generation-from-strings");

/** Enough calls for any schema to count as much used. */
const WARM_UP_CALLS = 2100;

export function pathsOf(validator: Validator): Record<string, Validator["test"]> {
  const root = validator.root;
  const evaluator: Validator["test"] = (value) => evaluateVerdict(root, value) === true;
  const examination: Validator["test"] = (value) => {
    const outcome = validator.examine(value);
    if ("limitAt" in outcome) return false;
    if (!outcome.valid && !outcome.failures().length) throw new Error("A failure has no reason");
    return outcome.valid;
  };
  if (!canGenerate) {
    // The validator must try to generate code, be refused, and carry on.
    for (let call = 0; call < WARM_UP_CALLS; call++) validator.test(null);
    return { examination, "code generation forbidden": (value) => validator.test(value) };
  }
  const source = generateModule(validator).replace(/^export /m, "return ");
  return {
    evaluator,
    examination,
    generator: generateTest(root, evaluator) as Validator["test"],
    "standalone module": new Function(`"use strict"; ${source}`)(),
  };
}

/** Counts verdicts by name, prints the totals, and fails the process if any was wrong. */
export class Tally {
  readonly #counts = new Map<string, { right: number; total: number }>();

  record(name: string, isRight: boolean, what: string): void {
    const count = this.#counts.get(name) ?? { right: 0, total: 0 };
    this.#counts.set(name, { right: count.right + Number(isRight), total: count.total + 1 });
    if (isRight) return;
    console.error(`WRONG ${name}: ${what}`);
    process.exitCode = 1;
  }

  print(): void {
    if (!this.#counts.size) throw new Error("Nothing was checked");
    for (const [name, { right, total }] of this.#counts)
      console.log(`${name}: ${right} of ${total}`);
  }
}

export function dataFolder(): string {
  const folder = process.argv[2];
  if (!folder) throw new Error("give the folder of shared test data as the argument");
  return folder;
}
