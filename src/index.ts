export * from "./builder/schemas/factories.js";
export { fromJsonSchema } from "./builder/schemas/document.js";
export { evaluate } from "./builder/evaluate.js";
export { toOpenApiComponents, type ComponentsOptions } from "./adapters/components.js";
export type { Target } from "./emit/targets/dialects.js";
export { UnrepresentableError, type Loss } from "./emit/targets/loss.js";
export { toJsonSchema, type ExportOptions } from "./emit/targets/export.js";
export { setCodeGeneration } from "./engine/evaluate/code-generation.js";
export type { FlagOutput, OutputUnit } from "./engine/output/units.js";
export type { DocumentOptions } from "./engine/core/contract.js";
export { SchemaError } from "./engine/core/schema-error.js";
export { issuesByField } from "./issues/by-field.js";
export type {
  Condition,
  Demand,
  Issue,
  Messages,
  ValidateOptions,
  ValidationResult,
} from "./issues/issue.js";
export type { LintCode, LintFinding } from "./tools/lint/finding.js";
export { lint } from "./tools/lint/index.js";
export { setMessages } from "./issues/messages.js";
export { ValidationError } from "./issues/validation-error.js";
export type * from "./infer/public.js";
