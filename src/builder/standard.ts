// Standard Schema and Standard JSON Schema, declared here as the main entry has no dependencies.
import { standardJsonSchema } from "../emit/targets/export.js";
import type { Issue, ValidationResult } from "../issues/issue.js";
import type { HasNode } from "../tree/node.js";

interface ConversionOptions {
  readonly target: string;
  /** Takes `onLoss`, as `toJsonSchema` does. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export interface StandardProperties<Input, Output> {
  readonly version: 1;
  readonly vendor: "proviso";
  readonly validate: (
    value: unknown,
  ) =>
    { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly jsonSchema: {
    readonly input: (options: ConversionOptions) => Record<string, unknown>;
    readonly output: (options: ConversionOptions) => Record<string, unknown>;
  };
  /** Only in the types. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

export function standardProperties<Input, Output>(
  schema: HasNode & { readonly validate: (value: unknown) => ValidationResult<Output> },
): StandardProperties<Input, Output> {
  return {
    version: 1,
    vendor: "proviso",
    validate: (value) => {
      const result = schema.validate(value);
      return result.valid ? { value: result.value } : { issues: result.issues };
    },
    jsonSchema: {
      input: (options) => standardJsonSchema(schema, "input", options),
      output: (options) => standardJsonSchema(schema, "output", options),
    },
  };
}
