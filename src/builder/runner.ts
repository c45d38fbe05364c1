import { defaultParserGenerator } from "#default-parser-generator";
import type { Choices, Judge } from "../engine/index.js";
import { findIssues, recogniserOf, unreadText, ValidationError } from "../issues/index.js";
import type { Issue, ValidateOptions, ValidationResult } from "../issues/index.js";
import { rewrites, type SchemaNode } from "../tree/index.js";
import { compileForIssues, compileNode, mayPassForm, type Compiled } from "./compile.js";
import { parsedDefault, parserOf } from "./fill.js";
import { FAILED, TOO_DEEP, type Parser, type ParserGenerator } from "./generate/contract.js";
import { verify } from "./mistakes.js";
import type { Trace } from "./unions.js";

/** The calls of one schema as closures, so that they can be passed around unbound. */
export interface Runner {
  readonly is: (value: unknown) => boolean;
  readonly validate: (value: unknown, options?: ValidateOptions) => ValidationResult<unknown>;
  readonly parse: (value: unknown, options?: ValidateOptions) => unknown;
}

let parserGenerator = defaultParserGenerator;

export function useParserGenerator(chosen: ParserGenerator | undefined): void {
  parserGenerator = chosen;
}

const isFailure = (result: unknown): boolean => result === FAILED || result === TOO_DEEP;

export function createRunner(node: SchemaNode): Runner {
  verify(node);
  const compiled = compileNode(node);
  const { definition, presence } = node;

  // No document describes `undefined`: at the root it stands for an absent value.
  const mayBeAbsent = presence !== "required";
  const { validator, notes } = compiled;
  const { judge } = validator;
  const testsForForm = mayPassForm(compiled);
  const verdictOn: Judge = (value) =>
    value === undefined ? mayBeAbsent : !(testsForForm && unreadText(value)) && judge(value);
  const recogniser = definition.kind === "document" ? recogniserOf(definition) : undefined;
  let explained: Compiled | undefined;
  function issuesOf(value: unknown, failure: unknown, options?: ValidateOptions): Issue[] {
    explained ??= compileForIssues(node, compiled);
    const scope = { notes: explained.notes, recogniser, root: node };
    return findIssues(
      explained.validator,
      scope,
      value,
      failure === FAILED ? false : undefined,
      options,
    );
  }

  const fill = rewrites(definition) && parserOf(definition);
  const hasUnions = fill && [...notes.values()].some(({ chooser }) => chooser);
  let generated: Parser | false | undefined;

  /** Generated code leaves data near the depth limit to this. */
  function interpret(value: unknown): unknown {
    const choices: Choices | undefined = hasUnions ? new Map() : undefined;
    const isValid = value === undefined ? mayBeAbsent : validator.warmUp(value, choices);
    if (!isValid) return isValid === false ? FAILED : TOO_DEEP;
    if (value === undefined) return presence === "default" ? parsedDefault(node) : value;
    if (validator.isGenerated) generated ??= parserGenerator?.(node) ?? false;
    return fill ? fill(value, choices && ([choices, notes] satisfies Trace)) : value;
  }

  function resultOf(value: unknown): unknown {
    if (testsForForm && unreadText(value)) return FAILED;
    if (!generated) return interpret(value);
    const result = generated(value);
    return result === TOO_DEEP ? interpret(value) : result;
  }

  return {
    is: (value) => verdictOn(value) === true,
    validate: (value, options) => {
      const result = resultOf(value);
      return isFailure(result)
        ? { valid: false, issues: issuesOf(value, result, options) }
        : { valid: true, value: result };
    },
    parse: (value, options) => {
      const result = resultOf(value);
      if (isFailure(result)) throw new ValidationError(issuesOf(value, result, options));
      return result;
    },
  };
}
