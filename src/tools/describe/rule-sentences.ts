// The rules on presence, in words.
import type { ExtraKeyCount } from "../../emit/document/emitter.js";
import type { Clause } from "../../rules/clause.js";
import type { Group } from "../../rules/groups.js";
import type { Lifted } from "../../rules/lift.js";
import { counted, quoteInFull } from "../../text/words.js";

/** A claim is worded as a demand, or as a fact that a condition tests. */
export type Mood = "must" | "is";

/** Unlike an issue's message, a description leaves nothing out of a list. */
export const joined = (items: readonly string[], word: "and" | "or"): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}` : items.join();

export const keyList = (keys: readonly string[], word: "and" | "or" = "and"): string =>
  joined(keys.map(quoteInFull), word);

const be = (mood: Mood, count = 1): string =>
  mood === "must" ? "must be" : count > 1 ? "are" : "is";

export const presence = (keys: readonly string[], state: string, mood: Mood): string[] =>
  keys.length > 0 ? [`${keyList(keys)} ${be(mood, keys.length)} ${state}`] : [];

const groupName = (group: Group, word: "and" | "or"): string =>
  group.length > 1 ? `(${keyList(group, word)})` : keyList(group);

const groupList = (groups: readonly Group[], within: "and" | "or"): string =>
  joined(
    groups.map((group) => groupName(group, within)),
    "or",
  );

function clauseClaim(clause: Clause, mood: Mood): string {
  const keys = (wanted: string): string[] =>
    clause.filter(({ test }) => test === wanted).map(({ key }) => key);
  return ["present", "absent"].flatMap((state) => presence(keys(state), state, mood)).join(" and ");
}

export function ruleClaims(rule: Lifted["rules"][number] | ExtraKeyCount, mood: Mood): string[] {
  switch (rule.code) {
    case "requireTogether":
      return presence(rule.keys, "present together or not at all", mood);
    case "exclusiveGroups": {
      const [first, second, ...more] = rule.groups;
      const can = mood === "must" ? "cannot be" : "is not";
      return first && second && more.length === 0
        ? [
            `${first.length > 1 ? `none of ${keyList(first, "or")} ${mood === "must" ? "can be" : "is"}` : `${keyList(first)} ${can}`} used together with ${keyList(second, "or")}`,
          ]
        : [
            `at most one of ${groupList(rule.groups, "or")} ${mood === "must" ? "may be" : "is"} present`,
          ];
    }
    case "exactlyOneOf": {
      const rest = rule.groups.some((group) => group.length > 1)
        ? ", and no key of another group"
        : "";
      return [`exactly one of ${groupList(rule.groups, "and")} ${be(mood)} present${rest}`];
    }
    case "atLeastOneOf":
      return [`at least one of ${groupList(rule.groups, "and")} ${be(mood)} present`];
    case "dependentRequired":
      return rule.dependencies.map(
        ([key, needs]) =>
          `when ${keyList([key])} is present, ${presence(needs, "present", mood)[0]}`,
      );
    case "ifThen":
      return [`when ${clauseClaim(rule.condition, "is")}, ${clauseClaim(rule.consequence, mood)}`];
    case "extraKeys": {
      const { min, max } = rule;
      const range =
        min === max ? "exactly" : max === undefined ? "at least" : min ? `${min} to` : "at most";
      return [`there must be ${range} ${counted(max ?? min, "key")} beyond those declared`];
    }
  }
}

export const liftedClaims = ({ required, forbidden, rules }: Lifted, mood: Mood): string[] => [
  ...presence(required, "present", mood),
  ...presence(forbidden, "absent", mood),
  ...rules.flatMap((rule) => ruleClaims(rule, mood)),
];
