import { keyList, listOf } from "../text/index.js";
import { readList } from "../tree/index.js";
import { absenceOf, allPresent, presenceOf, readGroup, type Group } from "./groups.js";
import { readRuleOptions } from "./rule.js";
import type { PresenceRuleKind, RuleDescription, RuleLabels } from "./rule.js";

export interface NotTogether extends RuleLabels {
  readonly code: "notTogether";
  readonly keys: Group;
}

export const notTogether: PresenceRuleKind<
  NotTogether,
  // `key` is present, and so are all of the `others`.
  { readonly problem: "together"; readonly key: string; readonly others: readonly string[] }
> = {
  read: (code, keys, options) => ({
    code,
    keys: readGroup(code, readList(code, keys, "keys")),
    ...readRuleOptions(code, options)[0],
  }),
  clauses: ({ keys }) => [presenceOf(keys)],
  encode: ({ keys }) => ({ not: allPresent(keys) }),
  faults: ({ keys }, has) =>
    keys.every(has) ? [{ problem: "together", key: keys.at(-1)!, others: keys.slice(0, -1) }] : [],
  sentence: ({ key, others }, nameKey) =>
    others.length > 0
      ? `${nameKey(key)} cannot be used together with ${["", "both "][others.length - 1] ?? "all of "}${listOf(others, "and", nameKey)}`
      : `${nameKey(key)} is not allowed`,
  inPatch: "notTogether",
};

export const notTogetherDescribed: RuleDescription<NotTogether> = {
  claims: ({ keys }, mood) => {
    const verb = mood === "must" ? "must not be" : keys.length > 1 ? "are not" : "is not";
    return [`${keyList(keys)} ${verb} ${["", "both "][keys.length - 1] ?? "all "}present`];
  },
  typeCases: ({ keys }) => keys.map((key) => ({ holds: absenceOf([key]) })),
};
