// The yes-or-no facts about one value, and how they depend on one another.
import {
  ARRAY,
  BOOLEAN,
  FRACTION,
  INTEGER,
  kindOf,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type Kinds,
} from "../../engine/core/kinds.js";
import { cached, fingerprint, isObject, type Json, type Subschema } from "../../engine/index.js";
import { FALSE, TRUE, type Circuit, type Formula } from "./circuit.js";

/** Beyond this product of keys and bound, a count of keys is not tied to which are present. */
const MAX_COUNTING_GATES = 4000;

/** That a value is valid against a subschema. */
export interface Test {
  readonly subschema: Subschema;
  readonly formula: Formula;
  /** The same in terms of the value's own facts, where the subschema has been opened. */
  meaning?: Formula;
}

/** That a number, or the size of a string, array or object, reaches a limit. */
interface Threshold {
  readonly of: Kinds;
  readonly limit: number;
  readonly isStrict: boolean;
  readonly formula: Formula;
}

/** A demand on each key, which can be spelt out only once all the keys that matter are known. */
interface Universal {
  readonly formula: Formula;
  readonly ofKey: (key: string, member: ValueFacts) => Formula;
  /** That it holds of the keys which nothing names. */
  readonly ofOthers: Formula;
}

const measure = (value: Json): number =>
  typeof value === "number"
    ? value
    : (typeof value === "string" ? [...value] : Object.keys(value ?? {})).length;

export class ValueFacts {
  readonly depth: number;
  /** That the enclosing object has this value's key. */
  readonly present: Formula;
  readonly members = new Map<string, ValueFacts>();
  readonly tests = new Map<number, Test>();
  readonly literals = new Map<string, { readonly value: Json; readonly formula: Formula }>();
  readonly thresholds: Threshold[] = [];
  readonly universals: Universal[] = [];
  /** That every item, or some item, is valid against a subschema. */
  readonly itemFacts = new Map<
    Formula,
    { readonly subschema: Subschema; readonly isOfEvery: boolean }
  >();
  readonly kinds = new Map<Kinds, Formula>();
  /** Whether anything asks for a value other than an object. */
  expectsNonObject = false;
  /** Whether a condition looks at a key of this value. */
  isLookedInto = false;
  readonly #circuit: Circuit;
  readonly #demands = new Map<unknown, Formula>();
  readonly #opaque = new Map<unknown, { formula: Formula; test?: (value: Json) => boolean }>();

  constructor(circuit: Circuit, depth = 0) {
    this.#circuit = circuit;
    this.depth = depth;
    this.present = depth ? circuit.variable() : TRUE;
  }

  member(key: string): ValueFacts {
    return cached(this.members, key, () => new ValueFacts(this.#circuit, this.depth + 1));
  }

  is(wanted: Kinds): Formula {
    const circuit = this.#circuit;
    if (this.kinds.size === 0) {
      // The solver settles on the last that it may, so the most natural come last.
      for (const kind of [NULL, ARRAY, FRACTION, BOOLEAN, OBJECT, INTEGER, STRING]) {
        this.kinds.set(kind, circuit.variable());
      }
      circuit.assertAny([...this.kinds.values()]);
      circuit.assertAtMostOne([...this.kinds.values()]);
    }
    return circuit.any([...this.kinds].flatMap(([kind, is]) => (kind & wanted ? [is] : [])));
  }

  equals(value: Json): Formula {
    const name = fingerprint(value, Infinity);
    if (!isObject(value)) this.expectsNonObject = true;
    if (!this.literals.has(name)) {
      const formula = this.#circuit.variable();
      this.literals.set(name, { value, formula });
      this.#circuit.assert(-formula, this.is(kindOf(value)));
    }
    return this.literals.get(name)!.formula;
  }

  reaches(of: Kinds, limit: number, isStrict: boolean): Formula {
    if (of !== NUMBER && isStrict) return this.reaches(of, limit + 1, false);
    if (of !== NUMBER && limit === 0) return TRUE;
    const known = this.thresholds.find(
      (other) => other.of === of && other.limit === limit && other.isStrict === isStrict,
    );
    const formula = known?.formula ?? this.#circuit.variable();
    if (!known) this.thresholds.push({ of, limit, isStrict, formula });
    return formula;
  }

  /** A fact that is not looked into. `test` decides it for the values that are named. */
  opaque(name: unknown, test?: (value: Json) => boolean): Formula {
    return cached(this.#opaque, name, () => ({ formula: this.#circuit.variable(), test })).formula;
  }

  /** That the object has a key which nothing names. */
  get hasOthers(): Formula {
    return this.opaque("others");
  }

  /** Demands that have the same name are one. */
  everyKey(ofKey: Universal["ofKey"], ofOthers: Formula, name?: string): Formula {
    const formula = cached(this.#demands, name ?? ofKey, () => {
      const made = this.#circuit.variable();
      this.universals.push({ formula: made, ofKey, ofOthers });
      return made;
    });
    return this.#circuit.implies(this.is(OBJECT), formula);
  }

  /** States how the facts depend on one another, once all of them have been named. */
  close(): void {
    const circuit = this.#circuit;
    for (const { formula, ofKey, ofOthers } of this.universals) {
      const demands = Array.from(this.members, ([key, member]) =>
        circuit.implies(member.present, ofKey(key, member)),
      );
      circuit.define(formula, [...demands, circuit.implies(this.hasOthers, ofOthers)]);
    }
    this.#orderThresholds();
    this.#countKeys();
    if (this.literals.size > 0) this.#settleLiterals();
  }

  #orderThresholds(): void {
    const firstInteger = ({ limit, isStrict }: Threshold): number =>
      isStrict ? Math.floor(limit) + 1 : Math.ceil(limit);
    this.thresholds.sort((a, b) => a.of - b.of || a.limit - b.limit || +a.isStrict - +b.isStrict);
    for (const [index, higher] of this.thresholds.entries()) {
      const lower = this.thresholds[index - 1];
      if (lower?.of !== higher.of) continue;
      this.#circuit.assert(-higher.formula, lower.formula);
      const first = firstInteger(lower);
      if (Number.isSafeInteger(first) && first === firstInteger(higher)) {
        this.#circuit.assert(-this.is(INTEGER), -lower.formula, higher.formula);
      }
    }
  }

  #countKeys(): void {
    const present = Array.from(this.members.values(), (member) => member.present);
    for (const { of, limit, formula } of this.thresholds) {
      const isCheap = limit > present.length || limit * present.length <= MAX_COUNTING_GATES;
      if (of !== OBJECT || !isCheap) continue;
      const named = this.#circuit.atLeast(limit, present);
      this.#circuit.assert(-named, formula);
      this.#circuit.assert(-formula, named, this.hasOthers);
    }
  }

  #settleLiterals(): void {
    const circuit = this.#circuit;
    const { expectsNonObject } = this;
    circuit.assert(-this.is(BOOLEAN), this.equals(true), this.equals(false));
    circuit.assert(-this.is(NULL), this.equals(null));
    this.expectsNonObject = expectsNonObject;
    circuit.assertAtMostOne(Array.from(this.literals.values(), ({ formula }) => formula));
    for (const { value, formula: equals } of this.literals.values()) {
      const settle = (fact: Formula, holds: boolean): void =>
        circuit.assert(-equals, holds ? fact : -fact);
      for (const { formula, test } of this.#opaque.values()) if (test) settle(formula, test(value));
      for (const { of, limit, isStrict, formula } of this.thresholds) {
        if (!(of & kindOf(value))) continue;
        settle(formula, isStrict ? measure(value) > limit : measure(value) >= limit);
      }
      if (!isObject(value)) continue;
      for (const [key, { present }] of this.members) settle(present, Object.hasOwn(value, key));
    }
  }
}

export const constant = (holds: boolean): Formula => (holds ? TRUE : FALSE);
