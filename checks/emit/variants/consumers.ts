// Each code generator: what to export for it, and the verdicts of the code that it writes.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type TypeScript from "typescript";
import * as s from "../../../src/index.js";
import { runPython } from "../../support/python.js";

export interface Trial {
  readonly schema: s.Schema;
  readonly values: readonly unknown[];
}

export type Options = Omit<s.ExportOptions, "target">;
export type Consumer = (trials: readonly Trial[], options: Options) => boolean[][];

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function scratch(name: string, text: string): string {
  const folder = here("../../../.scratch/variants");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const output = (command: string, ...args: string[]): string =>
  execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

export const pydantic: Consumer = (trials, options) => {
  const groups = trials.map(({ schema, values }) => ({
    document: s.toJsonSchema(schema, options),
    values,
  }));
  return runPython("generators", here("models.py"), groups);
};

/** A value passes if it can be written as a literal of the generated type. */
export const openApiTypeScript: Consumer = (trials, options) => {
  const schemas = Object.fromEntries(trials.map(({ schema }, at) => [`Case${at}`, schema]));
  const components = s.toOpenApiComponents(schemas, options);
  const description = { openapi: "3.1.0", info: { title: "Cases", version: "1" }, components };
  const types = output(
    here("node_modules/.bin/openapi-typescript"),
    scratch("description.json", JSON.stringify(description)),
    // A key with a default would otherwise be required.
    "--default-non-nullable=false",
  );
  scratch("types.ts", types);
  const lines = trials.flatMap(({ values }, at) =>
    values.map(
      (value) => `(${JSON.stringify(value)}) satisfies components["schemas"]["Case${at}"];`,
    ),
  );
  const file = scratch(
    "values.ts",
    ['import type { components } from "./types";', ...lines].join("\n"),
  );

  const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");
  const program = ts.createProgram([file], { strict: true, types: [], lib: ["lib.es5.d.ts"] });
  const refused = new Set<number>();
  for (const { file: source, start, messageText } of ts.getPreEmitDiagnostics(program)) {
    const line = source?.fileName === file ? source.getLineAndCharacterOfPosition(start!).line : 0;
    if (line === 0) throw new Error(ts.flattenDiagnosticMessageText(messageText, "\n"));
    refused.add(line);
  }
  let line = 0;
  return trials.map(({ values }) => values.map(() => !refused.has(++line)));
};
