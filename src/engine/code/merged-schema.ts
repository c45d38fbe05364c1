import type { JsonScalar } from "../core/json.js";
import type { Keyword } from "../core/keyword.js";
import { ANY, OBJECT, type Kinds } from "../core/kinds.js";
import type { Subschema } from "../core/subschema.js";
import type { Code } from "./code.js";
import type { Coverage } from "./coverage.js";
import type { KeyReader } from "./key-reader.js";
import type { Program } from "./program.js";

/** A value as generated code sees it. */
export interface Subject {
  readonly program: Program;
  /** A variable. */
  readonly value: Code;
  /** What it can still be, after the tests that lead here. */
  readonly kinds: Kinds;
  readonly depth: Code;
  /** The keys of the object, inside the function that reads them. */
  readonly keys: KeyReader | undefined;
}

export interface Fragment {
  readonly appliesTo: Kinds;
  write(subject: Subject): Code;
  /** Whether, for an object, it merely hands over to one subschema. */
  readonly onlyForwards: boolean;
}

export interface Property {
  readonly node: Subschema;
  /** See `mandatoryKeysOf`. */
  readonly isMandatory: boolean;
}

/** A subschema for the keys that nothing in `coverage` accounts for. */
export interface Remainder {
  readonly node: Subschema;
  readonly coverage: readonly Coverage[];
}

/** The generating half of a keyword: it adds what the keyword asks to its merged schema. */
export type Writer = (merged: MergedSchema, node: Subschema, name: string) => void;
export type Writers = ReadonlyMap<Keyword, Writer>;

/**
 * All that a subschema asks of a value, with its `allOf` and references merged in, so that one pass
 * over an object's keys serves them all.
 */
export class MergedSchema {
  readonly program: Program;
  kinds: Kinds = ANY;
  /** The only scalars allowed, if there is such a list. */
  scalars: ReadonlySet<JsonScalar> | undefined;
  readonly conditions: Fragment[] = [];
  /** Statements that return false on failure. */
  readonly loops: Fragment[] = [];
  /** The merged subschemas that have refinements, inner ones first. */
  readonly refined: Subschema[] = [];
  readonly properties = new Map<string, Property[]>();
  /** Each required key, and whether it must be enumerable. */
  readonly required = new Map<string, boolean>();
  readonly patterns: [source: string, node: Subschema][] = [];
  readonly remainders: Remainder[] = [];
  readonly keySchemas: Subschema[] = [];
  readonly #parts = new Set<Subschema>();

  constructor(program: Program) {
    this.program = program;
  }

  merge(node: Subschema): void {
    if (this.#parts.has(node)) return;
    this.#parts.add(node);
    if (node.schema === false) this.kinds = 0;
    for (const [name, writer] of this.program.writersOf(node)) writer(this, node, name);
    if (node.refinements) this.refined.push(node);
  }

  /** Roughly how much code the merged subschemas come to. */
  get size(): number {
    return this.#parts.size + this.properties.size;
  }

  /** Whether every key of an object must be looked at. */
  get concernsAllKeys(): boolean {
    return this.patterns.length + this.remainders.length + this.keySchemas.length > 0;
  }

  get concernsKeys(): boolean {
    return this.concernsAllKeys || this.properties.size + this.required.size > 0;
  }

  /** Whether anything is asked of values of these kinds, besides being among `scalars`. */
  concerns(kinds: Kinds): boolean {
    const applies = (fragment: Fragment): boolean => !!(fragment.appliesTo & kinds);
    if (this.refined.length || this.conditions.some(applies) || this.loops.some(applies))
      return true;
    return !!(kinds & OBJECT) && this.concernsKeys;
  }

  /** Whether an array, or an object, can be tested without a function of its own. */
  isExpressionFor(kind: Kinds): boolean {
    if (kind !== OBJECT) return !this.loops.length;
    return (
      !this.concernsKeys &&
      this.conditions.every(({ appliesTo, onlyForwards }) => onlyForwards || !(appliesTo & kind))
    );
  }

  condition(appliesTo: Kinds, write: Fragment["write"], onlyForwards = false): void {
    this.conditions.push({ appliesTo, write, onlyForwards });
  }

  loop(appliesTo: Kinds, write: Fragment["write"]): void {
    this.loops.push({ appliesTo, write, onlyForwards: false });
  }
}
