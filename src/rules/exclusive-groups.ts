import { anyPresent, conflicts, presenceOf, readExclusiveGroups, type Group } from "./groups.js";
import { readRuleOptions, type PresenceRuleKind, type RuleLabels } from "./rule.js";

export interface ExclusiveGroups extends RuleLabels {
  readonly code: "exclusiveGroups";
  readonly groups: readonly Group[];
}

export const exclusiveGroups: PresenceRuleKind<ExclusiveGroups> = {
  read: (groups, options) => ({
    code: "exclusiveGroups",
    groups: readExclusiveGroups("exclusiveGroups", groups),
    ...readRuleOptions("exclusiveGroups", options)[0],
  }),
  clauses: ({ groups }) => groups.map(presenceOf),
  encode: ({ groups }) => {
    const keys = groups.flat();
    const touched = groups.map(anyPresent);
    if (groups.length < 2) return {};
    // Exactly one group is touched or none is: linear, where listing the pairs is quadratic.
    if (groups.length > 2) return { oneOf: [...touched, { not: anyPresent(keys) }] };
    if (keys.length === 2) return { not: { required: keys } };
    const hasLoneKey = groups.some((group) => group.length === 1);
    return { not: hasLoneKey ? { ...touched[0], ...touched[1] } : { allOf: touched } };
  },
  faults: ({ groups }, has) => conflicts(groups, has),
};
