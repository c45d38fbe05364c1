import { isScalar, type JsonScalar } from "../engine/index.js";
import { declaredLiterals, ifGiven, readEntries, readText, refuse } from "../tree/index.js";
import type { ObjectDefinition } from "../tree/index.js";
import { readClause, type Clause } from "./clause.js";
import { readRuleOptions, type RuleDescription, type RuleKind, type RuleLabels } from "./rule.js";

export interface SwitchOn extends RuleLabels {
  readonly code: "switchOn";
  readonly key: string;
  /** Tags stay text, since `extend` may declare the key anew. */
  readonly cases: readonly (readonly [tag: string, clause: Clause])[];
  readonly otherwise: Clause | undefined;
}

/** For each case, the key's declared literals that print as its tag, else the tag as a string. */
function tagValues({ key, cases }: SwitchOn, object?: ObjectDefinition): JsonScalar[][] {
  const declared = object?.shape.get(key);
  const literals = [...new Set(declared && declaredLiterals(declared.definition))].filter(isScalar);
  return cases.map(([tag]) => {
    const printed = literals.filter((literal) => String(literal) === tag);
    return printed.length > 0 ? printed : [tag];
  });
}

const holdsOneOf = (key: string, values: JsonScalar[]): Clause => [{ key, test: "values", values }];

function taggedClauses(rule: SwitchOn, object?: ObjectDefinition): Clause[] {
  const tags = tagValues(rule, object);
  return rule.cases.map(([, clause], index) => [...holdsOneOf(rule.key, tags[index]!), ...clause]);
}

export const switchOn: RuleKind<SwitchOn> = {
  read: (code, key, cases, options) => {
    const [labels, otherwise] = readRuleOptions(code, options, "otherwise");
    const entries = readEntries(code, cases);
    if (entries.length === 0) refuse(code, "there must be at least one case");
    return {
      code,
      key: readText(code, key),
      cases: entries.map(([tag, clause]) => [tag, readClause(code, clause)]),
      otherwise: ifGiven(code, otherwise, readClause),
      ...labels,
    };
  },
  clauses: (rule, object) => [...taggedClauses(rule, object), rule.otherwise ?? []],
  encode: (rule, { object, encodeClause }) => {
    const branches = taggedClauses(rule, object).map(encodeClause);
    if (rule.otherwise) {
      const anyTag = encodeClause(holdsOneOf(rule.key, tagValues(rule, object).flat()));
      branches.push({ not: anyTag, ...encodeClause(rule.otherwise) });
    }
    return { oneOf: branches };
  },
};

export const switchOnDescribed: RuleDescription<SwitchOn> = {
  typeCases: (rule, object) => {
    const [fails] = holdsOneOf(rule.key, tagValues(rule, object).flat());
    const tagged = taggedClauses(rule, object).map((holds) => ({ holds }));
    return rule.otherwise ? [...tagged, { holds: rule.otherwise, fails }] : tagged;
  },
};
