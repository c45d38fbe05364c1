import { keyList } from "../text/index.js";
import { readEntries } from "../tree/index.js";
import { presence } from "./claims.js";
import { absenceOf, presenceOf, presenceSentence, readGroup } from "./groups.js";
import type { Group, MissingKey } from "./groups.js";
import { readRuleOptions } from "./rule.js";
import type { PresenceRuleKind, RuleDescription, RuleLabels } from "./rule.js";

export interface DependentRequired extends RuleLabels {
  readonly code: "dependentRequired";
  readonly dependencies: readonly (readonly [key: string, needs: Group])[];
}

export const dependentRequired: PresenceRuleKind<DependentRequired, MissingKey> = {
  read: (code, dependencies, options) => ({
    code,
    dependencies: readEntries(code, dependencies).map(([key, needs]) => [
      key,
      readGroup(code, needs),
    ]),
    ...readRuleOptions(code, options)[0],
  }),
  clauses: ({ dependencies }) => dependencies.map(([key, needs]) => presenceOf([key, ...needs])),
  encode: ({ dependencies }) =>
    dependencies.length > 0 ? { dependentRequired: Object.fromEntries(dependencies) } : {},
  faults: ({ dependencies }, has) => {
    const faults = new Map<string, MissingKey>();
    for (const [because, needs] of dependencies) {
      for (const key of has(because) ? needs : []) {
        if (!has(key) && !faults.has(key)) faults.set(key, { problem: "missing", key, because });
      }
    }
    return [...faults.values()];
  },
  sentence: presenceSentence,
};

export const dependentRequiredDescribed: RuleDescription<DependentRequired> = {
  claims: ({ dependencies }, mood) =>
    dependencies.map(
      ([key, needs]) => `when ${keyList([key])} is present, ${presence(needs, "present", mood)[0]}`,
    ),
  split: (rule) => rule.dependencies.map((entry) => ({ ...rule, dependencies: [entry] })),
  typeCases: ({ dependencies }) =>
    dependencies.flatMap(([key, needs]) => [
      { holds: presenceOf([key, ...needs]) },
      { holds: absenceOf([key]) },
    ]),
};
