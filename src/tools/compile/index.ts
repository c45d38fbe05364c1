// The source of a module that validates and parses as a schema does, without `eval`.
import { compileForIssues, compiledAlone, mayPassForm } from "../../builder/compile.js";
import { writeParser } from "../../builder/generate/parser.js";
import { compiledOf, type Compiled } from "../../builder/index.js";
import { noteOf } from "../../emit/index.js";
import { js, NOTHING, type Code } from "../../engine/code/code.js";
import type { Program } from "../../engine/code/program.js";
import { exportIs, standaloneProgram } from "../../engine/generate/standalone.js";
import { reachable, SchemaError } from "../../engine/index.js";
import { nodeOf, transforms, type HasNode, type SchemaNode } from "../../tree/index.js";
import { writeFaults } from "./faults.js";
import { writeGraph } from "./graph.js";
import { Unlisted } from "./walk.js";

/** A transform has no part in the verdict, so the engine would not notice it. */
function refuseTransforms({ validator, notes }: Compiled): void {
  const place = reachable(validator.root).find((subschema) =>
    noteOf(notes, subschema)?.uses?.some(({ definition }) => transforms(definition)),
  );
  if (!place) return;
  const problem = `A standalone module cannot hold a transform (at #${place.pointer}), which is a function of yours`;
  throw new SchemaError(problem, place.pointer, place.documentUri);
}

type WriteIssues = (use: SchemaNode, compiled: Compiled, program: Program) => Code;

function writeModule(use: SchemaNode, compiled: Compiled, writeIssues: WriteIssues): string {
  const { program, finish } = standaloneProgram();
  const failed = js`failed`;
  const test = program.testOf(compiledAlone(use.definition).validator.root);
  const parser = writeParser(use, program, failed, true);
  const explain = writeIssues(use, compileForIssues(use, compiled), program);
  const assembly = finish();
  const guard = (result: Code): Code =>
    mayPassForm(compiled) ? js`if (runtime.unreadText(v)) return ${result};` : NOTHING;
  return js`${[
    js`import * as runtime from "proviso/runtime";`,
    js`const ${failed} = {};`,
    assembly.declarations,
    ...parser.declarations!,
    exportIs(test, assembly, use.presence !== "required", guard(js`false`)),
    js`function resultOf(v) {\n${[guard(failed), assembly.enter(parser.statements, failed)]}\n}`,
    js`export const schema = runtime.compiledSchema(is, resultOf, ${failed}, ${explain});`,
    js`export const { validate, parse } = schema;`,
  ]}\n`.text;
}

export function generateParsingModule(schema: HasNode): string {
  const [use, compiled] = [nodeOf(schema), compiledOf(schema)];
  refuseTransforms(compiled);
  try {
    return writeModule(use, compiled, writeFaults);
  } catch (error) {
    if (!(error instanceof Unlisted)) throw error;
    return writeModule(use, compiled, writeGraph);
  }
}
