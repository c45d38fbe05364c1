// Turns the engine's outcomes into issues and sentences.
export { issuesByField } from "./by-field.js";
export { chooser } from "./choose-branch.js";
export { recogniserOf } from "./context.js";
export { conditionsOf, demandOf, demandsOf, PRESENT } from "./demands.js";
export { findIssues } from "./find-issues.js";
export { DEFAULT_MAX_ISSUES } from "./issue-list.js";
export * from "./issue.js";
export { reword, setMessages } from "./messages.js";
export { recogniser } from "./recognise.js";
export { conditionSentence, phraseOfAll, sentenceOf } from "./sentences.js";
export { asksForObject, unreadText } from "./unread-text.js";
export { ValidationError } from "./validation-error.js";
export { keyLabelsOf } from "./wording.js";
export { hasSecrets, holdsPassword, isMarked, isSecretName } from "./write-only.js";
export { whyNotNullable } from "./openapi.js";
