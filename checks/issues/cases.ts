// Every case gives its verdicts, and its issues where it says. Usage: case-issues.ts DATA [--show]
import { toPointer } from "../../src/engine/core/json.js";
import * as s from "../../src/index.js";
import { buildCase, readCases } from "../support/case-files.js";

let [passed, failed] = [0, 0];

function check(ok: boolean, what: string): void {
  if (ok) passed++;
  else failed++;
  if (!ok || process.argv.includes("--show")) console.log(`${ok ? "ok  " : "FAIL"} ${what}`);
}

for (const { name, builder, documents = [], valid, invalid } of readCases(process.argv[2])) {
  const spellings = documents.map((document, index): [string, s.Schema] => [
    `document ${index}`,
    s.fromJsonSchema(document),
  ]);
  if (builder) {
    const schema = buildCase(builder);
    spellings.unshift(["builder", schema], ["export", s.fromJsonSchema(s.toJsonSchema(schema))]);
  }
  for (const [spelling, schema] of spellings) {
    const label = (data: unknown): string => `${name}, ${spelling}: ${JSON.stringify(data)}`;
    for (const data of valid) check(schema.is(data) && schema.validate(data).valid, label(data));
    for (const { data, at } of invalid) {
      const result = schema.validate(data);
      const issues = result.valid ? [] : result.issues;
      const places = issues.map(({ path }) => toPointer(path));
      const told = issues.map(
        ({ code, message }, index) => `\n       ${places[index]} ${code}: ${message}`,
      );
      check(
        !schema.is(data) &&
          places.sort().join() === at.toSorted().join() &&
          places.length === at.length,
        label(data) + told.join(""),
      );
    }
  }
}

console.log(`cases: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
