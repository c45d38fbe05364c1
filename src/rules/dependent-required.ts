import { keyList } from "../text/index.js";
import { readEntries } from "../tree/index.js";
import { presence } from "./claims.js";
import {
  absenceOf,
  presenceOf,
  presenceSentence,
  readGroup,
  type Group,
  type MissingKey,
} from "./groups.js";
import {
  readRuleOptions,
  type PresenceRuleKind,
  type RuleDescription,
  type RuleLabels,
} from "./rule.js";

export interface DependentRequired extends RuleLabels {
  readonly code: "dependentRequired";
  readonly dependencies: readonly (readonly [key: string, needs: Group])[];
}

export const dependentRequired: PresenceRuleKind<DependentRequired, MissingKey> = {
  read: (dependencies, options) => ({
    code: "dependentRequired",
    dependencies: readEntries("dependentRequired", dependencies).map(([key, needs]) => [
      key,
      readGroup("dependentRequired", needs),
    ]),
    ...readRuleOptions("dependentRequired", options)[0],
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
