import { defaultGenerator } from "#default-generator";
import type { Subschema, Validator } from "./contract.js";
import { Application } from "./evaluate/outcome.js";
import { Run } from "./evaluate/run.js";
import type { Path } from "./json.js";
import { Node } from "./node.js";
import { SchemaError } from "./schema-error.js";

export type Test = (value: unknown) => boolean;

/** Writes a fast test, which leaves extreme values to `evaluate`. Gives none where that is barred. */
export type Generator = (root: Node, evaluate: Test) => Test | undefined;

/** Code is generated once the evaluator has applied this many subschemas: about as long as it takes. */
const HOT_WORK = 2000;

let generator = defaultGenerator;

export function useGenerator(chosen: Generator | undefined): void {
  generator = chosen;
}

export function evaluateVerdict(root: Node, value: unknown, run = new Run()): boolean {
  return run.start(root, value, undefined, 0) && !run.unsure;
}

/** The subschemas of one loaded document. */
export interface Graph {
  find(schema: object): Node | undefined;
}

export class LoadedValidator implements Validator {
  readonly root: Node;
  /** Replaced by generated code once the schema is in heavy use. */
  test: Test;
  readonly #graph: Graph;
  readonly #validators: Map<Node, LoadedValidator>;

  constructor(root: Node, graph: Graph, validators = new Map<Node, LoadedValidator>()) {
    this.root = root;
    this.#graph = graph;
    this.#validators = validators.set(root, this);
    let work = 0;
    let generated: Test | undefined;
    this.test = (value) => {
      if (generator && work > HOT_WORK) {
        work = -Infinity;
        generated = generator(root, (extreme) => evaluateVerdict(root, extreme));
        this.test = generated ?? this.test;
      }
      if (generated) return generated(value);
      const run = new Run();
      const valid = evaluateVerdict(root, value, run);
      work += run.work;
      return valid;
    };
  }

  examine(value: unknown): Application | { readonly limitAt: Path } {
    const run = new Run();
    const valid = evaluateVerdict(this.root, value, run);
    if (!valid && run.limitAt) return { limitAt: run.limitAt };
    return new Application(run, this.root, value, valid);
  }

  at(subschema: Subschema | object): LoadedValidator {
    const node = subschema instanceof Node ? subschema : this.#graph.find(subschema);
    if (!node) throw new SchemaError("That subschema is not in this document");
    return this.#validators.get(node) ?? new LoadedValidator(node, this.#graph, this.#validators);
  }
}
