// The members that each rule gives a type's union. Each is a row over the keys that rules name.
import { accepts } from "../../builder/index.js";
import type { Json } from "../../engine/index.js";
import { intersection, maskOf, type Row } from "../../reason/index.js";
import {
  clausesOfRule,
  describeRule,
  keysOfRule,
  requirementHolds,
  rulesOf,
} from "../../rules/index.js";
import type { Clause, Requirement, Rule } from "../../rules/index.js";
import { allLiterals, type ObjectDefinition } from "../../tree/index.js";

/** One of the options holds. A cluster of rules that share keys is a choice too. */
export interface Choice {
  readonly keys: readonly string[];
  readonly options: readonly Row[];
}

/** Any value that a wide type such as `string` has beyond the literals that rules name. */
const OTHER = Symbol();
type State = Json | undefined | typeof OTHER;

const literalsOf = (requirement: Requirement): readonly Json[] | undefined =>
  requirement.test === "values"
    ? requirement.values
    : requirement.test === "schema"
      ? allLiterals(requirement.node.definition)
      : undefined;

export class TypeCases {
  /** What the shape alone allows. */
  readonly anything: Row;
  readonly #object: ObjectDefinition;
  readonly #keys: readonly string[];
  readonly #states: readonly (readonly State[])[];

  constructor(object: ObjectDefinition) {
    const requirements = rulesOf(object).flatMap((rule) => clausesOfRule(rule, object).flat());
    this.#object = object;
    this.#keys = [...new Set(requirements.map(({ key }) => key))];
    this.#states = this.#keys.map((key) => {
      const declared = object.shape.get(key);
      const named = requirements.flatMap((each) => (each.key === key && literalsOf(each)) || []);
      const values: readonly State[] = (declared && allLiterals(declared.definition)) ?? [
        ...named,
        OTHER,
      ];
      return [
        ...new Set<State>([...(declared?.presence === "optional" ? [undefined] : []), ...values]),
      ];
    });
    this.anything = this.#states.map((states) => maskOf(states, () => true));
  }

  /** The states in which a requirement may hold, or may fail. */
  #where(requirement: Requirement, holds: boolean): Row {
    const at = this.#keys.indexOf(requirement.key);
    const states = this.#states[at]!;
    const isOnPresence = requirement.test === "present" || requirement.test === "absent";
    const isKnown = (state: State): boolean =>
      state === undefined || isOnPresence || !!literalsOf(requirement);
    // No type says "any string but foo", so there a failure keeps every value.
    const isForgotten = !holds && !isOnPresence && states.includes(OTHER);
    const mask = maskOf(
      states,
      (state) =>
        !isKnown(state) ||
        (isForgotten && state !== undefined) ||
        (state === OTHER && !isOnPresence
          ? false
          : requirementHolds(requirement, state, accepts)) === holds,
    );
    return this.anything.with(at, mask);
  }

  #holds(clause: Clause, start: Row = this.anything): Row[] {
    let row: Row | undefined = start;
    for (const requirement of clause) row &&= intersection(row, this.#where(requirement, true));
    return row && !row.includes(0n) ? [row] : [];
  }

  choicesOf(whole: Rule): Choice[] {
    const { split, typeCases } = describeRule(whole);
    return (split?.(whole) ?? [whole]).map((rule) => ({
      keys: keysOfRule(rule),
      options: typeCases(rule, this.#object).flatMap(({ holds, fails }) =>
        this.#holds(holds, fails && this.#where(fails, false)),
      ),
    }));
  }
}
