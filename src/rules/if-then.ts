import { ifGiven } from "../tree/index.js";
import { presence, type Mood } from "./claims.js";
import { readClause, type Clause } from "./clause.js";
import { readRuleOptions, type RuleDescription, type RuleKind, type RuleLabels } from "./rule.js";

export interface IfThen extends RuleLabels {
  readonly code: "ifThen";
  readonly condition: Clause;
  readonly consequence: Clause;
  readonly alternative: Clause;
}

export const ifThen: RuleKind<IfThen> = {
  read: (code, condition, consequence, options) => {
    const [labels, alternative] = readRuleOptions(code, options, "else");
    return {
      code,
      condition: readClause(code, condition),
      consequence: readClause(code, consequence),
      alternative: ifGiven(code, alternative, readClause) ?? [],
      ...labels,
    };
  },
  clauses: (rule) => [rule.condition, rule.consequence, rule.alternative],
  branches: ({ condition: when, consequence, alternative }) => [
    { when, clause: consequence },
    { when, unless: true, clause: alternative },
  ],
  encode: ({ condition, consequence, alternative }, { encodeClause }) =>
    consequence.length + alternative.length === 0
      ? {}
      : {
          if: encodeClause(condition),
          ...(consequence.length > 0 && { then: encodeClause(consequence) }),
          ...(alternative.length > 0 && { else: encodeClause(alternative) }),
        },
};

function clauseClaim(clause: Clause, mood: Mood): string {
  const keys = (wanted: string): string[] =>
    clause.filter(({ test }) => test === wanted).map(({ key }) => key);
  return ["present", "absent"].flatMap((state) => presence(keys(state), state, mood)).join(" and ");
}

export const ifThenDescribed: RuleDescription<IfThen> = {
  claims: ({ condition, consequence }, mood) => [
    `when ${clauseClaim(condition, "is")}, ${clauseClaim(consequence, mood)}`,
  ],
  typeCases: ({ condition, consequence, alternative }) => [
    { holds: [...condition, ...consequence] },
    ...condition.map((fails) => ({ holds: alternative, fails })),
  ],
};
