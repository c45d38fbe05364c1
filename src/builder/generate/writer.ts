import { js, type Code } from "../../engine/code/code.js";
import type { Program } from "../../engine/code/program.js";
import type { Subschema } from "../../engine/index.js";
import type { Definition, SchemaNode } from "../../tree/index.js";

/** What the code for one kind of schema is written with. Its function takes `v` at the depth `d`. */
export interface ParserWriter {
  readonly program: Program;
  /** The result for an invalid value. */
  readonly failed: Code;
  /** Whether the function checks its value as it builds. If not, the value is known to be valid. */
  readonly checks: boolean;
  /** Code for a bundle, which does without a long shortcut. */
  readonly isCompact: boolean;
  /** The result for `v`, or for `part` of it. */
  parse(definition: Definition, part?: Code): Code;

  /** The result of a function of its own with these statements. Engines inline only short ones. */
  handOver(statements: readonly Code[]): Code;
  /** What `parse` gives for an absent value. */
  defaultOf(node: SchemaNode): Code;
  /** Whether `v` passes. */
  test(subschema: Subschema): Code;
  /** The statement that fails unless it does. */
  insist(subschema: Subschema): Code;
  /** The statement that fails where the function checks, and `result` is no result. */
  passOn(result: Code): Code;
}

/** `!Object.is(result, given)`, which engines call rather than inline. Only zeros and `NaN` need it. */
export const differs = (result: Code, given: Code): Code =>
  js`(typeof ${result} === "number" ? !Object.is(${result}, ${given}) : ${result} !== ${given})`;
