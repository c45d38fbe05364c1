// Holds `proviso compile --parse` to the library's results and issues, on the shared schemas.
// Usage: corpus.ts DATA_FOLDER
import { deepStrictEqual } from "node:assert/strict";
import { join } from "node:path";
import { compiled } from "../../../test/tools/compile/compiled.js";
import { schemaStore, suite } from "../../emit/document-samples.js";
import { buildCase, readCases } from "../../support/case-files.js";

const folder = process.argv[2]!;
const cases = readCases(folder).flatMap(({ name, builder, valid, invalid }) =>
  builder
    ? { name, schema: buildCase(builder), values: [...valid.map((data) => ({ data })), ...invalid] }
    : [],
);
const sets = {
  cases,
  suite: suite(join(folder, "json-schema-test-suite")),
  SchemaStore: schemaStore(join(folder, "schemastore")),
};
for (const [set, samples] of Object.entries(sets)) {
  let count = 0;
  for (const { name, schema, values } of samples) {
    const { validate } = compiled(schema);
    for (const { data } of values)
      deepStrictEqual([name, validate(data)], [name, schema.validate(data)]);
    count += values.length;
  }
  if (count === 0) throw new Error(`${set} has no values`);
  console.log(`${set}: ${count} values get the library's result or issues`);
}
