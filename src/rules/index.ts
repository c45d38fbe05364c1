// The rules between keys: their data, their encodings, and who is to blame when one fails.
export { presence, type Mood } from "./claims.js";
export * from "./clause.js";
export * from "./compare.js";
export { presenceFormula, type PresenceFormula } from "./formula.js";
export { conflicts, type Group } from "./groups.js";
export type { IfThen } from "./if-then.js";
export { liftedRuleHolds, liftKeyword, liftRules, type Lifted } from "./lift.js";
export { forbidding, patchRule } from "./patch.js";
export type { Branch, RuleLabels } from "./rule.js";
export type { SwitchOn } from "./switch-on.js";
export * from "./table.js";
