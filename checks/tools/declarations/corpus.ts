// Holds `proviso types` to Infer on builders, and to the valid files of real schemas.
// Usage: tsx checks/tools/declarations/corpus.ts DATA_FOLDER [infer | store], after `npm run build`.
import { writeDeclarations } from "../../../src/tools/declarations/index.js";
import { compileModule } from "../../../test/support/assignability.js";
import { disagreements } from "../../../test/support/declared-rows.js";
import { randomRuleSet } from "../../../test/support/random-rules.js";
import { readCases } from "../../support/case-files.js";
import { realSchemas } from "../../support/real-schemas.js";

const RANDOM_RULE_SETS = 200;

const [folder, only] = process.argv.slice(2);
const totals = { passed: 0, failed: 0 };

function report(name: string, faults: readonly string[]): void {
  totals[faults.length > 0 ? "failed" : "passed"]++;
  if (faults.length > 0)
    console.log(`FAIL ${name}\n  ${faults.length} faults: ${faults[0]!.slice(0, 600)}`);
}

async function compareWithInfer(): Promise<void> {
  const cases = readCases(folder).flatMap(({ builder, valid, invalid }) =>
    builder ? { source: builder, rows: [...valid, ...invalid.map(({ data }) => data)] } : [],
  );
  const random = Array.from({ length: RANDOM_RULE_SETS }, (_, seed) => {
    const { source, rows } = randomRuleSet(seed);
    return { source, rows: rows.map(({ value }) => value) };
  });
  for (const { source, rows } of [...cases, ...random]) {
    const inputs = source.includes(".default(") ? await disagreements(source, rows, "input") : [];
    report(source, [...(await disagreements(source, rows, "output")), ...inputs]);
  }
  const rows = [...cases, ...random].reduce((sum, each) => sum + each.rows.length, 0);
  console.log(`${cases.length + random.length} builders, ${rows} rows`);
}

/** With index signatures a file is written as a literal: real files have keys that are not declared. */
async function acceptValidFiles(): Promise<void> {
  const counts = { schemas: 0, files: 0, leftWide: 0 };
  for await (const { name, schema, valid } of realSchemas(folder)) {
    const { text, leftWide } = await writeDeclarations([{ schema, name: "Declared" }], {
      indexSignatures: true,
    });
    const files = valid.map(
      (value, index) => `export const file${index}: Declared = ${JSON.stringify(value)};`,
    );
    report(name, compileModule([text, ...files].join("\n")).errors);
    counts.schemas++;
    counts.files += valid.length;
    counts.leftWide += Number(leftWide.length > 0);
  }
  console.log(
    `${counts.schemas} real schemas (${counts.leftWide} met a limit), ${counts.files} valid files`,
  );
}

if (only !== "store") await compareWithInfer();
if (only !== "infer") await acceptValidFiles();
console.log(`declarations: ${totals.passed} passed, ${totals.failed} failed`);
if (totals.failed > 0 || totals.passed === 0) process.exitCode = 1;
