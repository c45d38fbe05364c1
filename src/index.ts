export * from "./builder/factories.js";
export { fromJsonSchema } from "./builder/document.js";
export { evaluate } from "./builder/evaluate.js";
export { toOpenApiComponents, type ComponentsOptions } from "./emit/components.js";
export type { Target } from "./emit/dialects.js";
export { UnrepresentableError, type Loss } from "./emit/loss.js";
export { toJsonSchema, type ExportOptions } from "./emit/to-json-schema.js";
export { setCodeGeneration } from "./engine/code-generation.js";
export type { FlagOutput, OutputUnit } from "./engine/output.js";
export type { DocumentOptions } from "./engine/contract.js";
export { SchemaError } from "./engine/schema-error.js";
export { issuesByField } from "./explain/by-field.js";
export type {
  Condition,
  Demand,
  Issue,
  Messages,
  ValidateOptions,
  ValidationResult,
} from "./explain/issue.js";
export type { LintCode, LintFinding } from "./explain/lint/finding.js";
export { lint } from "./explain/lint/index.js";
export { setMessages } from "./explain/messages.js";
export { ValidationError } from "./explain/validation-error.js";
export type * from "./infer/public.js";
