import { isScalar, type JsonScalar } from "../engine/index.js";
import { declaredLiterals, ifGiven, readEntries, readText, refuse } from "../tree/index.js";
import type { ObjectDefinition } from "../tree/index.js";
import { readClause, type Clause } from "./clause.js";
import { absenceOf } from "./groups.js";
import { readRuleOptions } from "./rule.js";
import type { Branch, RuleDescription, RuleKind, RuleLabels } from "./rule.js";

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

function branches(rule: SwitchOn, object?: ObjectDefinition): Branch[] {
  const tags = tagValues(rule, object);
  return [
    ...rule.cases.map(([, clause], index) => ({
      when: holdsOneOf(rule.key, tags[index]!),
      clause,
    })),
    { when: holdsOneOf(rule.key, tags.flat()), unless: true, clause: rule.otherwise ?? [] },
  ];
}

const taggedClauses = (rule: SwitchOn, object?: ObjectDefinition): Clause[] =>
  branches(rule, object)
    .slice(0, -1)
    .map(({ when, clause }) => [...when, ...clause]);

/** A patch may leave the tag out. */
const untagged = ({ key, patchOf }: SwitchOn): Clause[] => (patchOf ? [absenceOf([key])] : []);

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
  branches,
  encode: (rule, { object, encodeClause }) => {
    const oneOf = taggedClauses(rule, object).map(encodeClause);
    if (rule.otherwise) {
      const anyTag = encodeClause(branches(rule, object).at(-1)!.when);
      oneOf.push({ not: anyTag, ...encodeClause(rule.otherwise) });
    }
    return { oneOf: [...oneOf, ...untagged(rule).map(encodeClause)] };
  },
};

export const switchOnDescribed: RuleDescription<SwitchOn> = {
  typeCases: (rule, object) => {
    const [fails] = holdsOneOf(rule.key, tagValues(rule, object).flat());
    const tagged = [...taggedClauses(rule, object), ...untagged(rule)].map((holds) => ({ holds }));
    return rule.otherwise ? [...tagged, { holds: rule.otherwise, fails }] : tagged;
  },
};
