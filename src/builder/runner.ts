import { requiredBy, type Judge } from "../engine/index.js";
import {
  asksForObject,
  findIssues,
  recogniserOf,
  unreadText,
  ValidationError,
} from "../issues/index.js";
import type { Issue, ValidateOptions, ValidationResult } from "../issues/index.js";
import { rewrites, type SchemaNode } from "../tree/index.js";
import { compileNode, type Compiled } from "./compile.js";
import { parsedDefault, parserOf } from "./fill.js";
import { verify } from "./mistakes.js";

/** The calls of one schema as closures, so that they can be passed around unbound. */
export interface Runner {
  readonly is: (value: unknown) => boolean;
  readonly validate: (value: unknown, options?: ValidateOptions) => ValidationResult<unknown>;
  readonly parse: (value: unknown, options?: ValidateOptions) => unknown;
}

export function createRunner(node: SchemaNode): Runner {
  verify(node);
  const compiled = compileNode(node);
  const { definition, presence } = node;

  // No document describes `undefined`: at the root it stands for an absent value.
  const mayBeAbsent = presence !== "required";
  const { judge, root } = compiled.validator;
  // A required key already rejects a form, so such an object pays nothing for the test.
  const mayPassForm = asksForObject(root) && requiredBy(root).length === 0;
  const verdictOn: Judge = (value) =>
    value === undefined ? mayBeAbsent : !(mayPassForm && unreadText(value)) && judge(value);
  const fill = parserOf(definition);
  const finish =
    presence === "default"
      ? (value: unknown) => (value === undefined ? parsedDefault(node) : fill(value))
      : rewrites(definition) && fill;
  const recogniser = definition.kind === "document" ? recogniserOf(definition) : undefined;
  let explained: Compiled | undefined;
  function issuesOf(
    value: unknown,
    verdict: false | undefined,
    options?: ValidateOptions,
  ): Issue[] {
    // Spelt out in keywords, `absentWhen` would get into every sentence.
    explained ??= [...compiled.notes.values()].some(({ view }) => view)
      ? compileNode(node, true)
      : compiled;
    const { validator, notes } = explained;
    return findIssues(validator, { notes, recogniser, root: node }, value, verdict, options);
  }

  return {
    is: (value) => verdictOn(value) === true,
    validate: (value, options) => {
      const verdict = verdictOn(value);
      return verdict
        ? { valid: true, value: finish ? finish(value) : value }
        : { valid: false, issues: issuesOf(value, verdict, options) };
    },
    parse: (value, options) => {
      const verdict = verdictOn(value);
      if (verdict) return finish ? finish(value) : value;
      throw new ValidationError(issuesOf(value, verdict, options));
    },
  };
}
