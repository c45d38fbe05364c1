import {
  allPresent,
  anyPresent,
  conflicts,
  missingKeys,
  presenceOf,
  readExclusiveGroups,
  type Group,
} from "./groups.js";
import { readRuleOptions, type PresenceRuleKind, type RuleLabels } from "./rule.js";

export interface ExactlyOneOf extends RuleLabels {
  readonly code: "exactlyOneOf";
  readonly groups: readonly Group[];
}

export const exactlyOneOf: PresenceRuleKind<ExactlyOneOf> = {
  read: (groups, options) => ({
    code: "exactlyOneOf",
    groups: readExclusiveGroups("exactlyOneOf", groups),
    ...readRuleOptions("exactlyOneOf", options)[0],
  }),
  clauses: ({ groups }) => groups.map(presenceOf),
  encode: ({ groups }) => {
    // `oneOf` alone would let a whole group pass beside part of another.
    const canBePartial = groups.length > 1 && groups.some((group) => group.length > 1);
    const others = (group: Group): Group => groups.filter((other) => other !== group).flat();
    return {
      oneOf: groups.map((group) =>
        canBePartial ? { ...allPresent(group), not: anyPresent(others(group)) } : allPresent(group),
      ),
    };
  },
  faults: ({ groups }, has) => {
    const [touched, ...more] = groups.filter((group) => group.some(has));
    if (!touched) return [{ problem: "none", groups }];
    return more.length > 0 ? conflicts(groups, has) : missingKeys(touched, has);
  },
};
