import { readList } from "../tree/index.js";
import { presence } from "./claims.js";
import { absenceOf, missingKeys, presenceOf, presenceSentence, readGroup } from "./groups.js";
import type { Group, MissingKey } from "./groups.js";
import { readRuleOptions } from "./rule.js";
import type { PresenceRuleKind, RuleDescription, RuleLabels } from "./rule.js";

export interface RequireTogether extends RuleLabels {
  readonly code: "requireTogether";
  readonly keys: Group;
}

/** Up to here each key lists all the others. Past it a ring says the same in linear size. */
const MAX_KEYS_IN_FULL = 6;

export const requireTogether: PresenceRuleKind<RequireTogether, MissingKey> = {
  read: (code, keys, options) => ({
    code,
    keys: readGroup(code, readList(code, keys, "keys")),
    ...readRuleOptions(code, options)[0],
  }),
  clauses: ({ keys }) => [presenceOf(keys)],
  encode: ({ keys }) => {
    const partners = (key: string, index: number): unknown =>
      keys.length > MAX_KEYS_IN_FULL
        ? [keys[(index + 1) % keys.length]]
        : keys.filter((other) => other !== key);
    const entries = keys.map((key, index) => [key, partners(key, index)]);
    return keys.length > 1 ? { dependentRequired: Object.fromEntries(entries) } : {};
  },
  faults: ({ keys }, has) => missingKeys(keys, has),
  sentence: presenceSentence,
};

export const requireTogetherDescribed: RuleDescription<RequireTogether> = {
  claims: ({ keys }, mood) => presence(keys, "present together or not at all", mood),
  typeCases: ({ keys }) => [{ holds: presenceOf(keys) }, { holds: absenceOf(keys) }],
};
