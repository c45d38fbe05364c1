// Invents vectors for real schemas, and has an independent validator judge each of them.
// Usage: tsx checks/tools/vectors/corpus.ts DATA_FOLDER [N], which takes every Nth schema.
import { Validator } from "ata-validator";
import { inventVectors } from "../../../src/tools/vectors/index.js";
import { loadDocument } from "../../../src/engine/index.js";
import * as s from "../../../src/index.js";
import { realSchemas } from "../../support/real-schemas.js";

const [folder, stride = "1"] = process.argv.slice(2);
const totals = { passed: 0, failed: 0 };
const counts = { tests: 0, complete: 0, tooLarge: 0 };
for await (const { name, schema } of realSchemas(folder, Number(stride))) {
  const document = s.toJsonSchema(schema);
  const { tests, gaps } = inventVectors(schema, loadDocument(document));
  const judge = new Validator(document, { assertFormat: false, useDefaults: false });
  const faults = [
    ...(tests.some(({ valid }) => valid) ? [] : ["no valid value"]),
    ...(tests.some(({ valid }) => !valid) ? [] : ["no invalid value"]),
    ...tests.flatMap(({ description, data, valid }) =>
      judge.validate(data).valid === valid ? [] : `ata disputes "${description}"`,
    ),
  ];
  if (faults.length > 0) console.log(`FAIL ${name}: ${faults.length} faults: ${faults[0]}`);
  totals[faults.length > 0 ? "failed" : "passed"]++;
  counts.tests += tests.length;
  counts.complete += Number(gaps.length === 0);
  counts.tooLarge += Number(gaps.some((gap) => gap.includes("too large")));
}
console.log(
  `${counts.tests} vectors; ${counts.complete} schemas without a gap, ${counts.tooLarge} too large`,
);
console.log(`vectors: ${totals.passed} passed, ${totals.failed} failed`);
if (totals.failed > 0 || totals.passed === 0) process.exitCode = 1;
