import { be, groupList } from "./claims.js";
import {
  absenceOf,
  allPresent,
  missingKeys,
  presenceOf,
  presenceSentence,
  readGroups,
} from "./groups.js";
import type { Group, MissingKey, NoGroup } from "./groups.js";
import { readRuleOptions } from "./rule.js";
import type { PresenceRuleKind, RuleDescription, RuleLabels } from "./rule.js";

export interface AtLeastOneOf extends RuleLabels {
  readonly code: "atLeastOneOf";
  readonly groups: readonly Group[];
}

export const atLeastOneOf: PresenceRuleKind<AtLeastOneOf, MissingKey | NoGroup> = {
  read: (code, groups, options) => ({
    code,
    groups: readGroups(code, groups),
    ...readRuleOptions(code, options)[0],
  }),
  clauses: ({ groups }) => groups.map(presenceOf),
  encode: ({ groups }) => ({ anyOf: groups.map(allPresent) }),
  faults: ({ groups }, has) => {
    if (groups.some((group) => group.every(has))) return [];
    // When just one group was begun, it is the one that the author meant.
    const [begun, ...more] = groups.filter((group) => group.some(has));
    return begun && more.length === 0 ? missingKeys(begun, has) : [{ problem: "none", groups }];
  },
  sentence: (fault, nameKey) => presenceSentence(fault, nameKey, "at least one"),
};

export const atLeastOneOfDescribed: RuleDescription<AtLeastOneOf> = {
  claims: ({ groups }, mood) => [`at least one of ${groupList(groups, "and")} ${be(mood)} present`],
  typeCases: ({ groups }) =>
    groups.map((group, index) => {
      const passed = groups.slice(0, index).filter((earlier) => earlier.length === 1);
      return { holds: [...presenceOf(group), ...absenceOf(passed.flat())] };
    }),
};
