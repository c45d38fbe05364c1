// Turns the engine's outcomes into issues and sentences.
export { issuesByField } from "./by-field.js";
export { chooser } from "./choose-branch.js";
export { recogniserOf } from "./context.js";
export { conditionsOf, demandOf, demandsOf, PRESENT } from "./demands.js";
export { findIssues } from "./find-issues.js";
export * from "./issue.js";
export { setMessages } from "./messages.js";
export { recogniser } from "./recognise.js";
export { conditionSentence, phraseOfAll } from "./sentences.js";
export { ValidationError } from "./validation-error.js";
export { hasSecrets, isMarked } from "./write-only.js";
