// Reads every SchemaStore schema and sample as `proviso validate` does, and compares the verdicts
// with the labels. Usage: npx tsx checks/cli/schemastore.ts DATA_FOLDER
import assert from "node:assert/strict";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { CliError, describeError } from "../../src/cli/io/errors.js";
import { locate } from "../../src/cli/read/document.js";
import { readFile } from "../../src/cli/read/file.js";
import { loadSchema } from "../../src/cli/schemas/load.js";
import { excerpt } from "../../src/cli/validate/excerpt.js";
import { findSecrets } from "../../src/cli/validate/secrets.js";
import { colorsFor } from "../../src/cli/io/terminal.js";
import { validatorOf } from "../../src/builder/internals.js";
import type { Schema } from "../../src/index.js";

const expectedFiles = 1350;
const [data] = process.argv.slice(2);
assert(data, "give the folder of shared test data");

/** Also draws each issue's excerpt, to show that every path leads to a place in the file. */
async function judge(schema: Schema, file: string): Promise<string> {
  let verdict = "empty";
  for await (const batch of readFile(file)) {
    for (const reading of batch) {
      if (reading instanceof CliError) return describeError(reading);
      const result = schema.validate(reading.value);
      if (verdict !== "invalid") verdict = result.valid ? "valid" : "invalid";
      if (result.valid) continue;
      const secrets = findSecrets(validatorOf(schema).root, reading, [{ start: 0, end: Infinity }]);
      const options = { secrets, columns: 80, colors: colorsFor(process.stdout) };
      for (const { path } of result.issues) {
        const shown = excerpt(reading.source, locate(reading.root, path).span, options);
        if (reading.value !== null && !shown.includes("^"))
          return `no excerpt at ${path.join("/")}`;
      }
    }
  }
  return verdict;
}

const find = (pattern: string, cwd: string): string[] =>
  globSync(pattern, { cwd, absolute: true, dot: true }).sort();

let agreed = 0;
for (const schemaFile of find("*/schema.json", join(data, "schemastore"))) {
  const { schema } = await loadSchema(schemaFile, {});
  for (const file of find("{valid,invalid}/*", dirname(schemaFile))) {
    const verdict = await judge(schema, file);
    if (verdict === basename(dirname(file))) agreed++;
    else console.error(`${file}: ${verdict}`);
  }
}
console.log(`${agreed} of ${expectedFiles} SchemaStore files are judged as labelled`);
if (agreed !== expectedFiles) process.exitCode = 1;
