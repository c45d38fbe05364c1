// What comparisons say of the keys of one object. Their values are read as points on one line:
// numbers and instants in their own order, and all other values in some order that nothing uses.
import { builtInFormat, cached, comparisonHolds, NULL, NUMBER } from "../../engine/index.js";
import type { Comparison, Json, JsonScalar } from "../../engine/index.js";
import { TRUE, type Circuit, type Formula } from "./circuit.js";
import { ValueFacts } from "./value-facts.js";

/** Past these, chains and limits are not followed, which only proves less. */
const MAX_CHAINED_TERMS = 20;
const MAX_PAIRS_OF_LIMITS = 2500;

/** The value of a key, or the default that stands in for it. */
type Term = ValueFacts | JsonScalar;

/** Where `when` holds, a term lies on one side of `value`, or at it unless that is strict. */
interface Limit {
  readonly when: Formula;
  readonly value: Json;
  readonly isStrict: boolean;
}

export class Ordering {
  readonly #circuit: Circuit;
  readonly #format: Comparison["format"];
  readonly #atMost = new Map<Term, Map<Term, Formula>>();

  constructor(circuit: Circuit, format: Comparison["format"]) {
    this.#circuit = circuit;
    this.#format = format;
  }

  holds({ sides, operator, blanks }: Comparison, object: ValueFacts): Formula {
    const circuit = this.#circuit;
    const isOrder = /[<>]/.test(operator);
    const [left, right] = sides.map(([key, fallback]) => {
      const member = object.member(key);
      member.isLookedInto = true;
      const isBlank = circuit.any(blanks.map((blank) => member.equals(blank as Json)));
      const isGiven = circuit.all([member.present, -isBlank]);
      const cases: [Formula, Term][] = [
        [circuit.all([isGiven, isOrder ? -member.is(NULL) : TRUE]), member],
      ];
      if (fallback !== undefined && !(isOrder && fallback === null))
        cases.push([-isGiven, fallback]);
      return cases;
    });
    const related = (a: Term, b: Term): Formula => {
      const [atMost, atLeast] = [this.#isAtMost(a, b), this.#isAtMost(b, a)];
      if (!isOrder) return circuit.all([atMost, atLeast]) * (operator === "==" ? 1 : -1);
      return { "<": -atLeast, "<=": atMost, ">": -atMost }[operator as "<"] ?? atLeast;
    };
    return circuit.all(
      left!.flatMap(([isA, a]) =>
        right!.map(([isB, b]) => circuit.implies(circuit.all([isA, isB]), related(a, b))),
      ),
    );
  }

  #isAtMost(a: Term, b: Term): Formula {
    const row = cached(this.#atMost, a, () => new Map<Term, Formula>());
    return a === b ? TRUE : cached(row, b, () => this.#circuit.variable());
  }

  /** States how the facts depend on one another, once those of the keys have been named. */
  close(): void {
    const terms = [...this.#atMost.keys()];
    const isChained = terms.length <= MAX_CHAINED_TERMS;
    for (const a of terms) {
      for (const b of isChained ? terms : this.#atMost.get(a)!.keys()) {
        if (a === b) continue;
        this.#circuit.assert(this.#isAtMost(a, b), this.#isAtMost(b, a));
        this.#relateLimits(a, b);
        for (const c of isChained ? terms : []) {
          if (c === a || c === b) continue;
          this.#circuit.assert(-this.#isAtMost(a, b), -this.#isAtMost(b, c), this.#isAtMost(a, c));
        }
      }
    }
  }

  #limits(term: Term, areLower: boolean): Limit[] {
    const at = (value: Json, when: Formula): Limit[] => {
      const isOnLine = this.#format
        ? typeof value === "string" && builtInFormat(this.#format)!(value)
        : typeof value !== "object";
      return isOnLine ? [{ when, value, isStrict: false }] : [];
    };
    if (!(term instanceof ValueFacts)) return at(term, TRUE);
    const bounds = this.#format ? [] : term.thresholds.filter(({ of }) => of === NUMBER);
    return [
      ...[...term.literals.values()].flatMap(({ value, formula }) => at(value, formula)),
      ...bounds.map(({ limit, isStrict, formula }) => ({
        when: this.#circuit.all([term.is(NUMBER), areLower ? formula : -formula]),
        value: limit,
        isStrict: isStrict === areLower,
      })),
    ];
  }

  /** Where the least that `high` may be is no less than the most that `low` may be. */
  #relateLimits(high: Term, low: Term): void {
    const [floors, ceilings] = [this.#limits(high, true), this.#limits(low, false)];
    if (floors.length * ceilings.length > MAX_PAIRS_OF_LIMITS) return;
    for (const floor of floors) {
      for (const ceiling of ceilings) {
        const is = (operator: Comparison["operator"]): boolean =>
          comparisonHolds(
            { floor: floor.value, ceiling: ceiling.value },
            { sides: [["floor"], ["ceiling"]], operator, format: this.#format, blanks: [] },
          );
        if (typeof floor.value !== typeof ceiling.value || is("<")) continue;
        const isAbove = floor.isStrict || ceiling.isStrict || is(">");
        const known = isAbove ? -this.#isAtMost(high, low) : this.#isAtMost(low, high);
        this.#circuit.assert(-floor.when, -ceiling.when, known);
      }
    }
  }
}
