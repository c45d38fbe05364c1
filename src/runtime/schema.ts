import type { StandardProperties } from "../infer/standard.js";
import type { Issue, ValidateOptions, ValidationResult } from "../issues/issue.js";
import { ValidationError } from "../issues/validation-error.js";

/** Gives the issues of an invalid value. */
export type Explain = (value: unknown, options?: ValidateOptions) => Issue[];

/** What a module written by `proviso compile --parse` exports as `schema`. It is a Standard Schema. */
export interface CompiledSchema<Input = unknown, Output = Input> {
  readonly is: (value: unknown) => value is Input;
  readonly validate: (value: unknown, options?: ValidateOptions) => ValidationResult<Output>;
  readonly parse: (value: unknown, options?: ValidateOptions) => Output;
  readonly "~standard": Omit<StandardProperties<Input, Output>, "jsonSchema">;
}

/** `resultOf` gives `failed` for an invalid value. */
export function compiledSchema(
  is: CompiledSchema["is"],
  resultOf: (value: unknown) => unknown,
  failed: unknown,
  explain: Explain,
): CompiledSchema {
  const validate: CompiledSchema["validate"] = (given, options) => {
    const value = resultOf(given);
    return value === failed
      ? { valid: false, issues: explain(given, options) }
      : { valid: true, value };
  };
  return {
    is,
    validate,
    parse(given, options) {
      const value = resultOf(given);
      if (value === failed) throw new ValidationError(explain(given, options));
      return value;
    },
    "~standard": {
      version: 1,
      vendor: "proviso",
      validate(value) {
        const result = validate(value);
        return result.valid ? { value: result.value } : { issues: result.issues };
      },
    },
  };
}
