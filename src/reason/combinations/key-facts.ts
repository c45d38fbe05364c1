// Reads a location's formulas as facts about keys, the keys of nested objects included.
import { kindOf, OBJECT } from "../../engine/index.js";
import { TRUE, type Formula } from "../prover/circuit.js";
import type { Prover } from "../prover/prover.js";
import type { ValueFacts } from "../prover/value-facts.js";

export interface Field {
  readonly path: readonly string[];
  readonly facts: ValueFacts;
  readonly parent: Field | undefined;
}

export class KeyFacts {
  readonly #prover: Prover;
  readonly #fields = new Map<Formula, Field>();
  /** Tests that speak only of a nested object's keys, and what they say. */
  readonly #opened = new Map<Formula, readonly Formula[]>();
  /** What is settled for an object that has no keys beyond those named. */
  readonly #constants = new Map<Formula, boolean>([[TRUE, true]]);

  constructor(prover: Prover) {
    const { root, isObject } = prover;
    this.#prover = prover;
    for (const kind of root.kinds.values()) this.#constants.set(kind, kind === isObject);
    for (const { value, formula } of root.literals.values()) {
      if (kindOf(value) !== OBJECT) this.#constants.set(formula, false);
    }
    this.#constants.set(root.hasOthers, false);
    this.#enter(root, undefined);
  }

  #enter(owner: ValueFacts, parent: Field | undefined): void {
    for (const [key, facts] of owner.members) {
      const field = { path: [...(parent?.path ?? []), key], facts, parent };
      this.#fields.set(facts.present, field);
      if (facts.members.size > 0) this.#fields.set(facts.is(OBJECT), field);
      this.#enter(facts, field);
      for (const { formula, meaning } of facts.tests.values()) {
        const isOnKeys = meaning && facts.members.size > 0 && this.fieldsOf(meaning);
        if (isOnKeys) this.#opened.set(formula, [meaning]);
        else this.#fields.set(formula, field);
      }
    }
  }

  inputsOf(formula: Formula): readonly Formula[] | undefined {
    return this.#prover.gates.get(formula) ?? this.#opened.get(formula);
  }

  constantOf(atom: Formula): boolean | undefined {
    return this.#constants.get(atom);
  }

  /** In order of mention. */
  atomsOf(formula: Formula): Formula[] {
    const seen = new Set<Formula>();
    for (const stack = [formula]; stack.length > 0;) {
      const at = Math.abs(stack.pop()!);
      if (!seen.has(at))
        for (const input of this.inputsOf(at)?.toReversed() ?? []) stack.push(input);
      seen.add(at);
    }
    return [...seen].filter((at) => !this.inputsOf(at) && !this.#constants.has(at));
  }

  /** The keys that settle a formula, or `undefined` if something else matters too. */
  fieldsOf(formula: Formula): Field[] | undefined {
    const fields = this.atomsOf(formula).map((atom) => this.#fields.get(atom));
    return fields.every((field) => !!field) ? [...new Set(fields)] : undefined;
  }
}
