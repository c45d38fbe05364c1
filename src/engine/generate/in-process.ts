import { identifier, js, type Code } from "../code/code.js";
import { Program, VALUE, type Helper } from "../code/program.js";
import type { Judge } from "../core/contract.js";
import { MAX_DEPTH } from "../core/limits.js";
import { cached } from "../core/memo.js";
import type { Subschema } from "../core/subschema.js";
import { keywordWriters } from "../keywords/table.js";
import { assemble } from "./assemble.js";

/** Close to the limit the evaluator decides, so that the limit means exactly one thing. */
const HAND_OVER_DEPTH = MAX_DEPTH - 2;

/** What a generated function consists of, besides the routines that it asked the program for. */
export interface Entry {
  readonly declarations?: readonly Code[];
  /** They return its result for `VALUE`. */
  readonly statements: Code;
}

/** Throws an `EvalError` where making functions from strings is forbidden. */
export function generateFunction<Result>(
  write: (program: Program) => Entry,
  whenTooDeep: (value: unknown) => Result,
): (value: unknown) => Result {
  const linked = new Map<Helper, Code>();
  const program = new Program(keywordWriters(), (helper) =>
    cached(linked, helper, () => identifier("h", linked.size)),
  );
  const { declarations: own = [], statements } = write(program);
  const { declarations, enter } = assemble(program, HAND_OVER_DEPTH);
  const body = enter(statements, js`evaluate(${VALUE})`);
  const imports = [...linked.values()].map((name, index) => js`const ${name} = helpers[${index}];`);
  const source = js`"use strict";\n${[...imports, declarations, ...own]}\nreturn (${VALUE}) => {\n${body}\n};`;
  return new Function("helpers", "evaluate", source.text)([...linked.keys()], whenTooDeep);
}

export const generateTest = (root: Subschema, evaluate: Judge): Judge =>
  generateFunction(
    (program) => ({ statements: js`return ${program.testOf(root)}(${VALUE}, 0);` }),
    evaluate,
  );

let isForbidden = false;

/** Leaves the schema to the evaluator where code cannot be made, or the schema is too vast for it. */
export function generateIfPossible(root: Subschema, evaluate: Judge): Judge | undefined {
  if (isForbidden) return undefined;
  try {
    return generateTest(root, evaluate);
  } catch (error) {
    // Asking once is enough, as each refusal may be reported.
    isForbidden = error instanceof EvalError;
    return undefined;
  }
}
