// The rules on presence, in words.
import type { ExtraKeyCount } from "../../emit/index.js";
import { describeRule, presence, type Lifted, type Mood } from "../../rules/index.js";
import { countedRange } from "../../text/index.js";

export const ruleClaims = (rule: Lifted["rules"][number] | ExtraKeyCount, mood: Mood): string[] =>
  rule.code === "extraKeys"
    ? [`there must be ${countedRange(rule.min, rule.max, "key")} beyond those declared`]
    : describeRule(rule).claims!(rule, mood);

export const liftedClaims = ({ required, forbidden, rules }: Lifted, mood: Mood): string[] => [
  ...presence(required, "present", mood),
  ...presence(forbidden, "absent", mood),
  ...rules.flatMap((rule) => ruleClaims(rule, mood)),
];
