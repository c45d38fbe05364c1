import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { validatorOf } from "../src/builder/internals.js";
import { generateModule } from "../src/engine/index.js";
import { buildCase } from "../checks/support/case-files.js";
import { here } from "./jobs.js";
import { table } from "./report.js";

function gzippedSize(contents: string): string {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    platform: "browser",
    tsconfigRaw: {},
  } as const;
  const [output] = buildSync({
    ...options,
    stdin: { contents, resolveDir: here(".") },
  }).outputFiles;
  return gzipSync(output!.contents, { level: 9 }).length.toLocaleString("en");
}

const RULES = `(v) => (v.a === undefined) === (v.b === undefined) && (v.c === undefined || v.a === undefined)`;
const shape = (text: string): string => `{ a: ${text}, b: ${text}, c: ${text}, d: ${text} }`;

/** The first of the shared cases, bundled for a browser. */
export function sizes(data: string): string {
  const [{ builder }] = JSON.parse(readFileSync(join(data, "cases/rules.json"), "utf8"));
  const entries = {
    "Proviso, with `validate`": `import * as s from "../dist/modules/index.js"; export const check = (v) => ${builder}.validate(v);`,
    "Zod, with `safeParse`": `import * as z from "zod"; export const check = (v) => z.strictObject(${shape("z.string().optional()")}).refine(${RULES}).safeParse(v);`,
    "Valibot, with `safeParse`": `import * as b from "valibot"; export const check = (v) => b.safeParse(b.pipe(b.strictObject(${shape("b.optional(b.string())")}), b.check(${RULES})), v);`,
    "`proviso compile`, verdict only": generateModule(validatorOf(buildCase(builder))),
  };
  const rows = Object.entries(entries).map(([name, contents]) => [name, gzippedSize(contents)]);
  return `### Size in a browser bundle\n\n${table(["One object with two rules", "Bytes, minified and gzipped"], rows)}`;
}
