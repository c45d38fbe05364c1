// Most real invalid files hold one mistake, so most must get one issue.
// Usage: issue-counts.ts DATA [--show]
import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { globSync } from "tinyglobby";
import { CliError } from "../../src/cli/io/errors.js";
import { readFile } from "../../src/cli/read/file.js";
import { loadSchema } from "../../src/cli/schemas/load.js";
import { toPointer } from "../../src/engine/core/json.js";
import type { Schema } from "../../src/index.js";
import type { Issue } from "../../src/issues/issue.js";

const WANTED_SHARE = 0.7;
const [data, flag] = process.argv.slice(2);
assert(data, "give the folder of shared test data");
const folder = join(data, "schemastore");

async function issuesOf(schema: Schema, file: string): Promise<Issue[]> {
  const issues: Issue[] = [];
  for await (const batch of readFile(file)) {
    for (const reading of batch) {
      if (reading instanceof CliError) throw reading;
      const result = schema.validate(reading.value);
      if (!result.valid) issues.push(...result.issues);
    }
  }
  return issues;
}

const schemas = new Map<string, Schema>();
const files = globSync("*/invalid/*", { cwd: folder, absolute: true, dot: true }).sort();
let single = 0;
for (const file of files) {
  const schemaFile = join(dirname(dirname(file)), "schema.json");
  if (!schemas.has(schemaFile)) schemas.set(schemaFile, (await loadSchema(schemaFile, {})).schema);
  const issues = await issuesOf(schemas.get(schemaFile)!, file);
  const lines = issues.map(({ path, code, message }) => `  ${toPointer(path)} ${code}: ${message}`);
  if (flag === "--show") console.log([relative(folder, file), ...lines].join("\n"));
  if (issues.length === 1) single++;
  if (file.endsWith("github-workflow/invalid/steps-must-contain-run-or-uses.yaml")) {
    assert.match(lines.join("\n"), /^ {2}\/jobs\/a\/steps\/0 \w+: .*"uses".*"run".*$/);
  }
}

console.log(`${single} of ${files.length} invalid SchemaStore files get exactly one issue`);
assert(files.length > 0 && single / files.length >= WANTED_SHARE);
