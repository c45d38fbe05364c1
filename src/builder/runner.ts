import { findIssues } from "../explain/find-issues.js";
import type { Issue, ValidateOptions, ValidationResult } from "../explain/issue.js";
import { ValidationError } from "../explain/validation-error.js";
import { compileNode } from "./compile.js";
import { defaultOf, fillerOf } from "./fill.js";
import { rewrites } from "./inspect.js";
import { verify } from "./mistakes.js";
import type { SchemaNode } from "./node.js";

/** The calls of one schema as closures, so that they can be passed around unbound. */
export interface Runner {
  readonly is: (value: unknown) => boolean;
  readonly validate: (value: unknown, options?: ValidateOptions) => ValidationResult<unknown>;
  readonly parse: (value: unknown, options?: ValidateOptions) => unknown;
}

export function createRunner(node: SchemaNode): Runner {
  verify(node);
  const { validator, notes } = compileNode(node);
  const { definition, presence } = node;

  // No document describes `undefined`: at the root it stands for an absent value.
  const is =
    presence === "required"
      ? (value: unknown) => value !== undefined && validator.test(value)
      : (value: unknown) => value === undefined || validator.test(value);
  const fill = fillerOf(definition);
  const finish =
    presence === "default"
      ? (value: unknown) => (value === undefined ? defaultOf(node) : fill(value))
      : rewrites(definition) && fill;
  const recogniser = definition.kind === "document" ? definition.recogniser : undefined;
  const explain = (value: unknown, options: ValidateOptions | undefined): Issue[] =>
    findIssues(validator, { notes, recogniser }, value, options);

  return {
    is,
    validate: (value, options) =>
      is(value)
        ? { valid: true, value: finish ? finish(value) : value }
        : { valid: false, issues: explain(value, options) },
    parse: (value, options) => {
      if (!is(value)) throw new ValidationError(explain(value, options));
      return finish ? finish(value) : value;
    },
  };
}
