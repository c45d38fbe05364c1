import type { Side } from "../emit/index.js";
import type { StandardProperties } from "../infer/standard.js";
import type { ValidationResult } from "../issues/index.js";
import type { HasNode } from "../tree/index.js";
import { exportSchema } from "./export.js";

export function standardProperties<Input, Output>(
  schema: HasNode & { readonly validate: (value: unknown) => ValidationResult<Output> },
): StandardProperties<Input, Output> {
  const exporting =
    (io: Side): StandardProperties<Input, Output>["jsonSchema"][Side] =>
    (options) =>
      exportSchema(schema, {
        target: options?.target,
        io,
        onLoss: options?.libraryOptions?.onLoss,
      });
  return {
    version: 1,
    vendor: "proviso",
    validate: (value) => {
      const result = schema.validate(value);
      return result.valid ? { value: result.value } : { issues: result.issues };
    },
    jsonSchema: { input: exporting("input"), output: exporting("output") },
  };
}
