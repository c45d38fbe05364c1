import { be, groupList } from "./claims.js";
import {
  absenceOf,
  allPresent,
  anyPresent,
  conflicts,
  keysBeside,
  missingKeys,
  presenceOf,
  presenceSentence,
  readExclusiveGroups,
} from "./groups.js";
import type { ConflictingKey, Group, MissingKey, NoGroup } from "./groups.js";
import { readRuleOptions } from "./rule.js";
import type { PresenceRuleKind, RuleDescription, RuleLabels } from "./rule.js";

export interface ExactlyOneOf extends RuleLabels {
  readonly code: "exactlyOneOf";
  readonly groups: readonly Group[];
}

export const exactlyOneOf: PresenceRuleKind<ExactlyOneOf, MissingKey | ConflictingKey | NoGroup> = {
  read: (code, groups, options) => ({
    code,
    groups: readExclusiveGroups(code, groups),
    ...readRuleOptions(code, options)[0],
  }),
  clauses: ({ groups }) => groups.map(presenceOf),
  encode: ({ groups }) => {
    // `oneOf` alone would let a whole group pass beside part of another.
    const canBePartial = groups.length > 1 && groups.some((group) => group.length > 1);
    return {
      oneOf: groups.map((group) =>
        canBePartial
          ? { ...allPresent(group), not: anyPresent(keysBeside(group, groups)) }
          : allPresent(group),
      ),
    };
  },
  faults: ({ groups }, has) => {
    const [touched, ...more] = groups.filter((group) => group.some(has));
    if (!touched) return [{ problem: "none", groups }];
    return more.length > 0 ? conflicts(groups, has) : missingKeys(touched, has);
  },
  sentence: (fault, nameKey) => presenceSentence(fault, nameKey, "exactly one"),
  inPatch: "exclusiveGroups",
};

export const exactlyOneOfDescribed: RuleDescription<ExactlyOneOf> = {
  claims: ({ groups }, mood) => {
    const rest = groups.some((group) => group.length > 1) ? ", and no key of another group" : "";
    return [`exactly one of ${groupList(groups, "and")} ${be(mood)} present${rest}`];
  },
  typeCases: ({ groups }) =>
    groups.map((group) => ({
      holds: [...presenceOf(group), ...absenceOf(keysBeside(group, groups))],
    })),
};
