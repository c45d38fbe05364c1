// For the modules that `proviso compile --parse` writes. They outlive the release that wrote them,
// so what these functions take may grow, and never change.
export { compiledSchema, type CompiledSchema } from "./schema.js";
export { explainAtSites } from "./sites.js";
export { explainByEngine } from "./engine.js";
export { recogniser } from "../issues/recognise.js";
export { chooser } from "../issues/choose-branch.js";
export { suggest } from "../engine/index.js";
export { withSuggestion } from "../issues/subject.js";
export { withoutBlanks } from "../tree/index.js";
export { unreadText } from "../issues/unread-text.js";
export type { ValidateOptions, ValidationResult } from "../issues/index.js";
