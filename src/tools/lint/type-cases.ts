// The members that each rule gives a type's union. This follows src/infer/rules, case for case.
import { allLiterals } from "../../tree/inspect.js";
import type { ObjectDefinition } from "../../tree/node.js";
import type { Json } from "../../engine/core/json.js";
import { requirementHolds, type Clause, type Requirement } from "../../rules/clause.js";
import { presenceOf, type Group } from "../../rules/groups.js";
import { clausesOfRule, keysOfRule } from "../../rules/table.js";
import type { Rule } from "../../rules/rule.js";
import { intersection, maskOf, type Cube } from "../../reason/combinations/rows.js";

/** One of the options holds. A cluster of rules that share keys is a choice too. */
export interface Choice {
  readonly keys: readonly string[];
  readonly options: readonly Cube[];
}

/** Any value that a wide type such as `string` has beyond the literals that rules name. */
const OTHER = Symbol();
type State = Json | undefined | typeof OTHER;

const absenceOf = (keys: Group): Clause => keys.map((key) => ({ key, test: "absent" }));

const literalsOf = (requirement: Requirement): readonly Json[] | undefined =>
  requirement.test === "values"
    ? requirement.values
    : requirement.test === "schema"
      ? allLiterals(requirement.node.definition)
      : undefined;

export class TypeCases {
  /** What the shape alone allows. */
  readonly anything: Cube;
  readonly #object: ObjectDefinition;
  readonly #keys: readonly string[];
  readonly #states: readonly (readonly State[])[];

  constructor(object: ObjectDefinition) {
    const requirements = object.rules.flatMap((rule) => clausesOfRule(rule, object).flat());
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
  #where(requirement: Requirement, holds: boolean): Cube {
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
        (state === OTHER && !isOnPresence ? false : requirementHolds(requirement, state)) === holds,
    );
    return this.anything.with(at, mask);
  }

  #holds(clause: Clause, start: Cube = this.anything): Cube[] {
    let cube: Cube | undefined = start;
    for (const requirement of clause) cube &&= intersection(cube, this.#where(requirement, true));
    return cube && !cube.includes(0n) ? [cube] : [];
  }

  #optionsOf(rule: Exclude<Rule, { code: "dependentRequired" }>): Cube[] {
    const cases = (clauses: readonly Clause[]): Cube[] =>
      clauses.flatMap((each) => this.#holds(each));
    const others = (group: Group): Clause =>
      absenceOf(keysOfRule(rule).filter((key) => !group.includes(key)));
    switch (rule.code) {
      case "requireTogether":
        return cases([presenceOf(rule.keys), absenceOf(rule.keys)]);
      case "exclusiveGroups":
        return cases(rule.groups.map(others));
      case "exactlyOneOf":
        return cases(rule.groups.map((group) => [...presenceOf(group), ...others(group)]));
      case "atLeastOneOf":
        return cases(
          rule.groups.map((group, index) => {
            const passed = rule.groups.slice(0, index).filter((earlier) => earlier.length === 1);
            return [...presenceOf(group), ...absenceOf(passed.flat())];
          }),
        );
      case "ifThen":
        return [
          ...this.#holds([...rule.condition, ...rule.consequence]),
          ...rule.condition.flatMap((each) =>
            this.#holds(rule.alternative, this.#where(each, false)),
          ),
        ];
      case "switchOn": {
        const tagged = clausesOfRule(rule, this.#object).slice(0, rule.cases.length);
        const values = tagged.flatMap(([tag]) => (tag?.test === "values" ? tag.values : []));
        const untagged = this.#where({ key: rule.key, test: "values", values }, false);
        return [...cases(tagged), ...(rule.otherwise ? this.#holds(rule.otherwise, untagged) : [])];
      }
    }
  }

  choicesOf(rule: Rule): Choice[] {
    if (rule.code !== "dependentRequired") {
      return [{ keys: keysOfRule(rule), options: this.#optionsOf(rule) }];
    }
    return rule.dependencies.map(([key, needs]) => ({
      keys: [key, ...needs],
      options: [presenceOf([key, ...needs]), absenceOf([key])].flatMap((each) => this.#holds(each)),
    }));
  }
}
