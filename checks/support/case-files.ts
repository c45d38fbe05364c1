// Reads the cases in the shared data folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadDocument } from "../../src/engine/index.js";
import * as s from "../../src/index.js";
import { inventVectors } from "../../src/tools/vectors/index.js";

export interface Case {
  readonly name: string;
  readonly says: string;
  readonly builder?: string;
  readonly documents?: readonly object[];
  readonly legacyAjvDocument?: object;
  readonly valid: readonly unknown[];
  readonly invalid: readonly { readonly data: unknown; readonly at: readonly string[] }[];
}

export function readCases(folder: string | undefined, files = ["rules", "pitfalls"]): Case[] {
  if (!folder) throw new Error("give the folder of shared test data as the argument");
  return files.flatMap((name): Case[] =>
    JSON.parse(readFileSync(join(folder, "cases", `${name}.json`), "utf8")),
  );
}

/** A case states its builder as an expression. */
export const buildCase = (expression: string): s.Schema =>
  new Function("s", `return ${expression}`)(s);

/** A case's labelled values, and the vectors of a schema that states it. */
export function valuesFor({ valid, invalid }: Case, schema: s.Schema): unknown[] {
  const { tests } = inventVectors(schema, loadDocument(s.toJsonSchema(schema)));
  const all = [...valid, ...[...invalid, ...tests].map(({ data }) => data)];
  return [...new Map(all.map((value) => [JSON.stringify(value), value])).values()];
}
