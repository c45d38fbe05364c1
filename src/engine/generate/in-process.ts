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

/** Throws an `EvalError` where making functions from strings is forbidden. */
export function generateTest(root: Subschema, evaluate: Judge): Judge {
  const linked = new Map<Helper, Code>();
  const program = new Program(root, keywordWriters(), (helper) =>
    cached(linked, helper, () => identifier("h", linked.size)),
  );
  const { declarations, body } = assemble(program, HAND_OVER_DEPTH, js`evaluate(${VALUE})`);
  const imports = [...linked.values()].map((name, index) => js`const ${name} = helpers[${index}];`);
  const source = js`"use strict";\n${imports}\n${declarations}\nreturn (${VALUE}) => {\n${body}\n};`;
  return new Function("helpers", "evaluate", source.text)([...linked.keys()], evaluate) as Judge;
}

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
