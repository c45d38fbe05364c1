import { readEntries } from "../tree/arguments.js";
import { presenceOf, readGroup, type Group, type MissingKey } from "./groups.js";
import { readRuleOptions, type PresenceRuleKind, type RuleLabels } from "./rule.js";

export interface DependentRequired extends RuleLabels {
  readonly code: "dependentRequired";
  readonly dependencies: readonly (readonly [key: string, needs: Group])[];
}

export const dependentRequired: PresenceRuleKind<DependentRequired> = {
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
};
