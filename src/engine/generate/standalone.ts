import { FALSE, js, type Code } from "../code/code.js";
import { Program, VALUE, type Helper } from "../code/program.js";
import type { Validator } from "../core/contract.js";
import * as formats from "../core/formats.js";
import { MAX_DEPTH } from "../core/limits.js";
import * as runtime from "../core/runtime.js";
import { SchemaError } from "../core/schema-error.js";
import { keywordWriters } from "../keywords/table.js";
import { assemble } from "./assemble.js";

/**
 * The source of an ES module that exports `is` and imports nothing. No document describes
 * `undefined`, so `acceptsUndefined` gives the verdict on it.
 */
export function generateModule(validator: Validator, acceptsUndefined = false): string {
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
  const test = program.testOf(validator.root);
  const { declarations, enter } = assemble(program, MAX_DEPTH);
  const body = enter(js`return ${test}(${VALUE}, 0);`, FALSE);
  const entry = js`export function is(${VALUE}) {\nif (${VALUE} === undefined) return ${acceptsUndefined};\n${body}\n}`;
  return js`${[...definitions.values(), declarations, entry]}\n`.text;
}
