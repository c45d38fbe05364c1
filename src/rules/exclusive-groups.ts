import { keyList } from "../text/index.js";
import { groupList } from "./claims.js";
import {
  absenceOf,
  anyPresent,
  conflicts,
  keysBeside,
  presenceOf,
  presenceSentence,
  readExclusiveGroups,
} from "./groups.js";
import type { ConflictingKey, Group } from "./groups.js";
import { readRuleOptions } from "./rule.js";
import type { PresenceRuleKind, RuleDescription, RuleLabels } from "./rule.js";

export interface ExclusiveGroups extends RuleLabels {
  readonly code: "exclusiveGroups";
  readonly groups: readonly Group[];
}

export const exclusiveGroups: PresenceRuleKind<ExclusiveGroups, ConflictingKey> = {
  read: (code, groups, options) => ({
    code,
    groups: readExclusiveGroups(code, groups),
    ...readRuleOptions(code, options)[0],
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
  sentence: presenceSentence,
  inPatch: "exclusiveGroups",
};

export const exclusiveGroupsDescribed: RuleDescription<ExclusiveGroups> = {
  claims: ({ groups }, mood) => {
    const [first, second, ...more] = groups;
    const must = mood === "must";
    if (!first || !second || more.length > 0) {
      return [`at most one of ${groupList(groups, "or")} ${must ? "may be" : "is"} present`];
    }
    const subject =
      first.length > 1
        ? `none of ${keyList(first, "or")} ${must ? "can be" : "is"}`
        : `${keyList(first)} ${must ? "cannot be" : "is not"}`;
    return [`${subject} used together with ${keyList(second, "or")}`];
  },
  typeCases: ({ groups }) =>
    groups.map((group) => ({ holds: absenceOf(keysBeside(group, groups)) })),
};
