import { allPresent, missingKeys, presenceOf, readGroups, type Group } from "./groups.js";
import { readRuleOptions, type PresenceRuleKind, type RuleLabels } from "./rule.js";

export interface AtLeastOneOf extends RuleLabels {
  readonly code: "atLeastOneOf";
  readonly groups: readonly Group[];
}

export const atLeastOneOf: PresenceRuleKind<AtLeastOneOf> = {
  read: (groups, options) => ({
    code: "atLeastOneOf",
    groups: readGroups("atLeastOneOf", groups),
    ...readRuleOptions("atLeastOneOf", options)[0],
  }),
  clauses: ({ groups }) => groups.map(presenceOf),
  encode: ({ groups }) => ({ anyOf: groups.map(allPresent) }),
  faults: ({ groups }, has) => {
    if (groups.some((group) => group.every(has))) return [];
    // When just one group was begun, it is the one that the author meant.
    const [begun, ...more] = groups.filter((group) => group.some(has));
    return begun && more.length === 0 ? missingKeys(begun, has) : [{ problem: "none", groups }];
  },
};
