// The browser bundle of a small schema with `validate`, minified and gzipped, against a ceiling.
// Usage: bundle-size.ts [--parts]
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** The aim is not met: docs/performance.md says where the bytes are. The ceiling stops growth. */
const AIM = 20_000;
const CEILING = 44_500;

const PROGRAM = `
import * as s from "proviso";
const optional = s.string().optional();
const Schema = s
  .object({ a: optional, b: optional, c: optional, d: optional })
  .requireTogether(["a", "b"])
  .exclusiveGroups([["a", "b"], "c"])
  .strict();
report(Schema.validate(input));
`;

const { outputFiles, metafile } = await build({
  stdin: { contents: PROGRAM, resolveDir: process.cwd() },
  bundle: true,
  minify: true,
  platform: "browser",
  format: "esm",
  write: false,
  metafile: true,
  // The repository's own settings would point the package's imports at the sources.
  tsconfigRaw: {},
});
const { text, contents } = outputFiles[0]!;

let reported = "";
const report = (result: unknown): string => (reported = JSON.stringify(result));
runInNewContext(text, { input: { a: "1" }, report }, { contextCodeGeneration: { strings: false } });
assert.match(reported, /is required because/);

const parts = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
const unasked = parts.filter(([file, part]) => file.includes("/adapters/") && part.bytesInOutput);
assert.deepEqual(unasked, [], "the bundle holds fromText or another adapter that it does not use");

if (process.argv.includes("--parts")) {
  for (const [file, { bytesInOutput }] of parts) console.log(`${bytesInOutput}\t${file}`);
}
const size = gzipSync(contents, { level: 9 }).length;
console.log(
  `browser bundle: ${size} bytes gzipped, ${contents.length} minified; aim ${AIM}, ceiling ${CEILING}`,
);
assert(size <= CEILING, "the browser bundle has grown past its ceiling");
