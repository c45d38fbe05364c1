export * from "./builder/schemas/factories.js";
export { fromJsonSchema } from "./builder/schemas/document.js";
export { evaluate } from "./builder/evaluate.js";
export { toOpenApiComponents, type ComponentsOptions } from "./adapters/components.js";
export { fromOpenApi, type OpenApiOptions } from "./adapters/openapi/index.js";
export type { Target } from "./emit/index.js";
export { UnrepresentableError, type Loss } from "./emit/index.js";
export { toJsonSchema } from "./adapters/json-schema.js";
export { forModel, type ModelOptions, type ModelSchema } from "./adapters/model/for-model.js";
export type { ModelProvider } from "./adapters/model/providers.js";
export { fromText, type TextSchema } from "./adapters/text/from-text.js";
export type { TextOptions } from "./adapters/text/settings.js";
export type { ExportOptions } from "./adapters/variants/index.js";
export { setCodeGeneration } from "./builder/code-generation.js";
export type { FlagOutput, OutputUnit } from "./engine/index.js";
export type { DocumentOptions } from "./engine/index.js";
export { SchemaError } from "./engine/index.js";
export { issuesByField } from "./issues/index.js";
export type {
  Condition,
  Demand,
  Issue,
  Messages,
  TextCause,
  Unmet,
  ValidateOptions,
  ValidationResult,
} from "./issues/index.js";
export type { LintCode, LintFinding } from "./tools/lint/finding.js";
export { lint } from "./tools/lint/index.js";
export { setMessages } from "./issues/index.js";
export { ValidationError } from "./issues/index.js";
export type * from "./infer/index.js";
