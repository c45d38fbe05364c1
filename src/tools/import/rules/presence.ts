// Lifts the parts of an object that look only at which keys it has.
import { areDisjoint } from "../../../engine/index.js";
import { liftRules, type PresenceFormula } from "../../../reason/index.js";
import type { Clause as BuilderClause, PresenceRule } from "../../../rules/index.js";
import { hasOnly, type Plain } from "../plain/plain.js";
import { ABSENT, and, clauseOfKeys, EMPTY, PRESENT, type Clause } from "./clause.js";
import { keysOfRule, type FoundRule } from "./rule.js";

const convert = (clause: BuilderClause): Clause =>
  new Map(clause.map(({ key, test }) => [key, test === "present" ? PRESENT : ABSENT]));

/** By truth table. What holds of every valid object is an `ifThen` without a condition. */
export function rulesOfFormula(formula: PresenceFormula): FoundRule[] | undefined {
  const lifted = liftRules(formula);
  if (!lifted) return undefined;
  const always = and(clauseOfKeys(lifted.required), clauseOfKeys(lifted.forbidden, ABSENT));
  const rules = lifted.rules.map((rule): FoundRule =>
    rule.code === "ifThen"
      ? { code: "ifThen", when: convert(rule.condition), then: convert(rule.consequence) }
      : rule,
  );
  return always.size > 0 ? [{ code: "ifThen", when: EMPTY, then: always }, ...rules] : rules;
}

/** How much there is to read. */
export const lengthOf = (rules: readonly FoundRule[]): number =>
  rules.reduce(
    (length, rule) => length + (rule.code === "ifThen" ? 3 : 2) + keysOfRule(rule).length,
    0,
  );

/** The usual spellings, which need no table and so may have any number of keys. */
export function ruleOfSpelling(part: Plain): PresenceRule | undefined {
  if (part.dependentRequired)
    return { code: "dependentRequired", dependencies: Object.entries(part.dependentRequired) };
  const branches = part.anyOf ?? part.oneOf ?? [];
  if (branches.length < 2 || !branches.every((one) => one.required && hasOnly(one, ["required"])))
    return undefined;
  const groups = branches.map(({ required }) => [...new Set(required)]);
  if (part.anyOf) return { code: "atLeastOneOf", groups };
  return groups.flat().length === groups.length && areDisjoint(groups)
    ? { code: "exactlyOneOf", groups }
    : undefined;
}
