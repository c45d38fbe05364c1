// Lints and explains the cases and the SchemaStore schemas, and holds docs/checks.md to the counts.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import picocolors from "picocolors";
import { asMarkdown } from "../../../src/cli/explain/markdown.js";
import { asText } from "../../../src/cli/explain/text.js";
import { lintCodes } from "../../../src/tools/lint/finding.js";
import { explain } from "../../../src/tools/explain/sections.js";
import * as s from "../../../src/index.js";
import { buildCase, readCases } from "../../support/case-files.js";
import { realSchemas } from "../../support/real-schemas.js";

const folder = process.argv[2];
const layout = { colors: picocolors.createColors(false), width: 100 };

/** The cases that are written to show a trap. All others are sound. */
const TRAPS = ["unevaluated-cannot-see-cousins", "unevaluated-in-sibling-branches"];

function examine(name: string, schema: s.Schema): s.LintFinding[] {
  const explained = [{ name, sections: explain(schema) }];
  const output = asText(explained, layout) + asMarkdown(explained);
  assert.doesNotMatch(output, /\[object |(?<![\w"])undefined(?![\w"])/, name);
  const findings = s.lint(schema);
  for (const { subject, witness, pointer } of findings) {
    if (!witness || subject !== "") continue;
    assert.equal(schema.is(witness.value), witness.valid, `${name}#${pointer}`);
  }
  return findings;
}

for (const { name, builder, documents = [] } of readCases(folder)) {
  const schemas = documents.map((document): s.Schema => s.fromJsonSchema(document));
  for (const schema of builder ? [buildCase(builder), ...schemas] : schemas) {
    const codes = new Set(examine(name, schema).map(({ code }) => code));
    assert.deepEqual([...codes], TRAPS.includes(name) ? [TRAPS[0]] : [], name);
  }
}

const found: { readonly name: string; readonly code: string }[] = [];
let total = 0;
let slowest = { name: "", seconds: 0 };
for await (const { name, schema } of realSchemas(folder)) {
  const start = process.cpuUsage();
  found.push(...examine(name, schema).map(({ code }) => ({ name, code })));
  const seconds = process.cpuUsage(start).user / 1e6;
  if (seconds > slowest.seconds) slowest = { name, seconds };
  total++;
}

const schemasAmong = (findings: typeof found): number =>
  new Set(findings.map(({ name }) => name)).size;
console.log(`${found.length} findings in ${schemasAmong(found)} of ${total} schemas`);
console.log(`slowest to lint and explain: ${slowest.name}, ${slowest.seconds.toFixed(1)} s of CPU`);
const page = readFileSync("docs/checks.md", "utf8").replace(/ +/g, " ");
for (const code of lintCodes) {
  const ofCode = found.filter((finding) => finding.code === code);
  const row = `| \`${code}\` | ${ofCode.length} | ${schemasAmong(ofCode)} |`;
  const agrees = ofCode.length > 0 ? page.includes(row) : !page.includes(`| \`${code}\` |`);
  console.log(agrees ? row : `${row} differs from docs/checks.md`);
  if (!agrees) process.exitCode = 1;
}
