import { FALSE, js, NOTHING, type Code } from "../code/code.js";
import { Program, VALUE, type Helper } from "../code/program.js";
import type { Validator } from "../core/contract.js";
import * as formats from "../core/formats.js";
import { MAX_DEPTH } from "../core/limits.js";
import * as runtime from "../core/runtime.js";
import { SchemaError } from "../core/schema-error.js";
import { keywordWriters } from "../keywords/table.js";
import { assemble, type Assembly } from "./assemble.js";

/** A program whose source carries the helpers that it calls. `finish` gives all its declarations. */
export function standaloneProgram(): { program: Program; finish(): Assembly } {
  const portable = new Set<Helper>(Object.values({ ...runtime, ...formats }));
  const definitions = new Map<Helper, Code>();
  const link = (helper: Helper, description: string): Code => {
    if (!portable.has(helper)) {
      throw new SchemaError(
        `A standalone module cannot hold ${description}, which is a function of yours`,
      );
    }
    if (!definitions.has(helper)) {
      const text = helper.toString();
      definitions.set(helper, { text });
      for (const other of portable) if (text.includes(`${other.name}(`)) link(other, other.name);
    }
    return { text: helper.name };
  };
  const program = new Program(keywordWriters(), link);
  function finish(): Assembly {
    const { declarations, enter } = assemble(program, MAX_DEPTH);
    return { declarations: js`${[...definitions.values(), declarations]}`, enter };
  }
  return { program, finish };
}

/** No document describes `undefined`, so `acceptsUndefined` gives the verdict on it. */
export const exportIs = (
  test: Code,
  { enter }: Assembly,
  acceptsUndefined: boolean,
  guard = NOTHING,
): Code =>
  js`export function is(${VALUE}) {\n${[
    js`if (${VALUE} === undefined) return ${acceptsUndefined};`,
    guard,
    enter(js`return ${test}(${VALUE}, 0);`, FALSE),
  ]}\n}`;

/** The source of an ES module that exports `is` and imports nothing. */
export function generateModule(validator: Validator, acceptsUndefined = false): string {
  const { program, finish } = standaloneProgram();
  const test = program.testOf(validator.root);
  const assembly = finish();
  return js`${[assembly.declarations, exportIs(test, assembly, acceptsUndefined)]}\n`.text;
}
