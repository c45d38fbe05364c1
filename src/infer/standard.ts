// Standard Schema and Standard JSON Schema, declared here as the main entry has no dependencies.
import type { Issue } from "../issues/index.js";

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
