// What is asked of one value: subschemas, joined by "and" and "not".
import { cached, type Json, type Subschema, type Validator } from "../../engine/index.js";
import type { Formula, Prover } from "../../reason/index.js";

export type Demand =
  | { readonly subschema: Subschema }
  | { readonly not: Demand }
  | { readonly all: readonly Demand[] };

/** Makes each demand once, so that one which leads back to itself is recognised. */
export class Demands {
  readonly #known = new Map<unknown, Demand>();
  readonly #numbers = new Map<Demand, number>();

  of(subschema: Subschema): Demand {
    return cached(this.#known, subschema, () => ({ subschema }));
  }

  not(demand: Demand): Demand {
    return "not" in demand ? demand.not : cached(this.#known, demand, () => ({ not: demand }));
  }

  all(demands: readonly Demand[]): Demand {
    const all = [...new Set(demands.flatMap(termsOf))];
    if (all.length === 1) return all[0]!;
    const numbers = all.map((each) => cached(this.#numbers, each, () => this.#numbers.size));
    return cached(this.#known, numbers.sort().join(), () => ({ all }));
  }

  /** For a formula about the value of a key. */
  ofKey(prover: Prover, key: string, formula: Formula): Demand {
    const tests = [...prover.root.member(key).tests.values()];
    const known = new Map(tests.map((test) => [test.formula, this.of(test.subschema)]));
    const visit = (at: Formula): Demand =>
      at < 0
        ? this.not(visit(-at))
        : cached(known, at, () => this.all((prover.gates.get(at) ?? []).map(visit)));
    return visit(formula);
  }
}

export const termsOf = (demand: Demand): readonly Demand[] =>
  "all" in demand ? demand.all : [demand];

/** The subschemas that must hold. */
export const affirmedBy = (demand: Demand): Subschema[] =>
  termsOf(demand).flatMap((term) => ("subschema" in term ? term.subschema : []));

function fold<Result>(
  start: Demand,
  of: (subschema: Subschema) => Result,
  not: (result: Result) => Result,
  all: (results: Result[]) => Result,
): Result {
  const known = new Map<Demand, Result>();
  const visit = (demand: Demand): Result =>
    cached(known, demand, () => {
      if ("subschema" in demand) return of(demand.subschema);
      return "not" in demand ? not(visit(demand.not)) : all(demand.all.map(visit));
    });
  return visit(start);
}

export const subschemasIn = (demand: Demand): Subschema[] =>
  fold(
    demand,
    (subschema) => [subschema],
    (found) => found,
    (each) => [...new Set(each.flat())],
  );

export const formulaOf = (demand: Demand, prover: Prover): Formula =>
  fold(
    demand,
    (subschema) => prover.holds(subschema),
    (formula) => -formula,
    (formulas) => prover.all(formulas),
  );

export const meets = (value: Json, demand: Demand, validator: Validator): boolean =>
  fold(
    demand,
    (subschema) => validator.at(subschema).test(value),
    (holds) => !holds,
    (each) => each.every(Boolean),
  );
