// A sketch is what one of the prover's assignments needs of a value. The files beside this one
// fill in each kind of value, or say which of those needs no value can meet.
import { OBJECT, type Json, type Key, type Kinds, type Subschema } from "../../engine/index.js";
import type { Formula } from "../prover/circuit.js";
import type { Prover } from "../prover/prover.js";
import type { Model } from "../prover/solver.js";
import type { ValueFinder } from "../values/finder.js";
import { inForce } from "./declared.js";
import type { Answer, Claim, Doubt, Question } from "./question.js";

/** What the search offers to those who fill in a sketch. */
export interface Asker {
  readonly finder: ValueFinder;
  ask(question: Question): Answer;
  /** A subschema for keywords that no document has in this form. */
  made(schema: Record<string, unknown>): Subschema;
}

export interface Need extends Claim {
  readonly formula: Formula;
  /** For `unevaluatedProperties`: the patterns that take keys from it, and the reasons for that. */
  readonly patterns: readonly string[];
  readonly premises: readonly Formula[];
}

export interface Sketch {
  readonly question: Question;
  readonly prover: Prover;
  readonly model: Model;
  readonly kind: Kinds;
  /** The formulas that must hold. Every other is free. */
  readonly reasons: ReadonlySet<Formula>;
  /** Those of them that stand for a keyword which the prover does not look into. */
  readonly needs: readonly Need[];
  /** The declaring subschemas in force, if there are any, and the verdicts on branches behind that. */
  readonly declared: { readonly parts: Subschema[] | undefined; readonly because: Formula[] };
}

/** What an assignment needs of a value, for the question's formulas to be true. */
export function sketchOf(
  question: Question,
  prover: Prover,
  model: Model,
  accepted: readonly Formula[],
  rejected: readonly Formula[],
): Sketch {
  const { kinds, thresholds, members, hasOthers } = prover.root;
  const [kind] = [...kinds].find(([, formula]) => model(formula))!;
  const signed = (formula: Formula): Formula => (model(formula) ? formula : -formula);
  const reasons = new Set<Formula>();
  const need = (formulas: readonly Formula[]): void => {
    for (const each of prover.reasonsFor(formulas, model, reasons)) reasons.add(each);
  };
  need(accepted);
  need(rejected);

  const because: Formula[] = [];
  const passes = (branch: Subschema): boolean => {
    const formula = prover.holds(branch);
    if (model(formula)) need([formula]);
    else because.push(-formula);
    return model(formula);
  };
  const parts = question.declaring && inForce(question.declaring, passes);

  const needs: Need[] = [];
  for (const formula of reasons) {
    const source = prover.sources.get(Math.abs(formula));
    if (!source) continue;
    const takers = [...(prover.evaluatedPatterns.get(Math.abs(formula)) ?? [])];
    const premises = takers.map(([, takes]) => signed(takes));
    const patterns = takers.flatMap(([pattern, takes]) => (model(takes) ? pattern : []));
    need(premises);
    needs.push({ ...source, formula, holds: formula > 0, patterns, premises });
  }
  if (thresholds.some(({ of, formula }) => of === OBJECT && reasons.has(signed(formula))))
    need([hasOthers, ...Array.from(members.values(), ({ present }) => present)].map(signed));
  return { question, prover, model, kind, reasons, needs, declared: { parts, because } };
}

/** A key or an item of a value, and the question that it answers. */
export interface Slot {
  readonly key: Key;
  readonly question: Question;
}

export type Attempt =
  /** The engine is still to confirm a guess. If they are `all` there are, failing is a proof. */
  | {
      readonly is: "guesses";
      readonly guesses: Iterable<Json>;
      readonly areAll?: boolean;
      readonly slots?: readonly Slot[];
    }
  /** `because` lists the reasons that cannot hold together in a value of the sketch's kind. */
  | { readonly is: "none"; readonly because: readonly Formula[] }
  | { readonly is: "doubt"; readonly because: readonly Formula[]; readonly doubt: Doubt };

/** The formula or its negation, whichever the sketch needs. */
export const needed = ({ reasons }: Sketch, formula: Formula): Formula[] =>
  [formula, -formula].filter((each) => reasons.has(each));

export const formulasOfNeeds = (needs: readonly Need[]): Formula[] =>
  needs.flatMap(({ formula, premises }) => [formula, ...premises]);

/** The least and the greatest size of a string, an array or an object, and what says so. */
export function sizesOf(sketch: Sketch): { min: number; max: number; because: Formula[] } {
  const sizes = { min: 0, max: Infinity, because: [] as Formula[] };
  for (const { of, limit, formula } of sketch.prover.root.thresholds) {
    for (const reason of of === sketch.kind ? needed(sketch, formula) : []) {
      if (reason > 0) sizes.min = Math.max(sizes.min, limit);
      else sizes.max = Math.min(sizes.max, limit - 1);
      sizes.because.push(reason);
    }
  }
  return sizes;
}

/** No array or object larger than this is built. */
export const MAX_MEMBERS = 2000;

/** The first value, or else the first doubt. */
export function firstOf<Option, Found extends { readonly is: string }>(
  options: Iterable<Option>,
  attempt: (option: Option) => Found,
): Found | { readonly is: "none" } {
  let doubted: Found | undefined;
  for (const option of options) {
    const found = attempt(option);
    if (found.is === "value") return found;
    if (found.is === "doubt") doubted ??= found;
  }
  return doubted ?? { is: "none" };
}
