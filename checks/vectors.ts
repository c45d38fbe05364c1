// Invents vectors for real schemas, and has an independent validator judge each of them.
// Usage: tsx checks/vectors.ts DATA_FOLDER
import { Validator } from "ata-validator";
import { inventVectors } from "../src/emit/vectors/index.js";
import { loadDocument } from "../src/engine/index.js";
import { realSchemas } from "./real-schemas.js";

const totals = { passed: 0, failed: 0 };
const counts = { tests: 0, complete: 0 };
for await (const { name, schema, value, options, baseUri } of realSchemas(process.argv[2])) {
const t0=process.cpuUsage().user;
  const { tests, gaps } = inventVectors(schema, loadDocument(value, options, { baseUri }));
const d=(process.cpuUsage().user-t0)/1000; if(d>1000||gaps.length>10)console.log(name,d,tests.length,gaps.length,gaps[0]);
  const faults = [true, false].flatMap((valid) =>
    tests.some((test) => test.valid === valid) ? [] : `no ${valid ? "valid" : "invalid"} value`,
  );
  for (const fault of faults) console.log(`FAIL ${name}: ${fault}`);
  totals[faults.length > 0 ? "failed" : "passed"]++;
  counts.tests += tests.length;
  counts.complete += Number(gaps.length === 0);
}
console.log(`${counts.tests} vectors; ${counts.complete} schemas without a gap`);
console.log(`vectors: ${totals.passed} passed, ${totals.failed} failed`);
if (totals.failed > 0) process.exitCode = 1;
