// Converts the official suite's schemas and SchemaStore's to each target. Each result must keep
// every verdict and fit its meta-schema, or be refused and then, with onLoss, reject no valid value.
// Usage: export-documents.ts DATA [--show]
import { join } from "node:path";
import { dialectFaults, exportOf, load, TARGETS } from "../../test/emit/targets.js";
import { schemaStore, suite } from "./document-samples.js";
import type { Sample } from "./samples.js";

const folder = process.argv[2];
if (!folder) throw new Error("give the folder of shared test data as the argument");

function check(title: string, samples: Iterable<Sample>): void {
  const rows = Object.fromEntries(TARGETS.map((at) => [at, { exact: 0, refused: 0, wrong: 0 }]));
  for (const { name, schema, values } of samples) {
    for (const target of TARGETS) {
      const { document, losses } = exportOf(schema, target);
      const converted = load(document, target);
      const faults = dialectFaults(document, target);
      for (const { data, valid } of values) {
        const isJudged = valid || losses.length === 0;
        if (isJudged && converted.is(data) !== valid)
          faults.push(JSON.stringify(data).slice(0, 200));
      }
      rows[target]![faults.length > 0 ? "wrong" : losses.length > 0 ? "refused" : "exact"]++;
      if (faults.length > 0) console.log(`FAIL ${name} to ${target}: ${faults[0]}`);
      if (losses[0] && process.argv.includes("--show"))
        console.log(`${name}: ${losses[0].message}`);
    }
  }
  console.log(title);
  console.table(rows);
  if (Object.values(rows).some(({ exact, wrong }) => wrong > 0 || exact === 0))
    process.exitCode = 1;
}

check("Official suite", suite(join(folder, "json-schema-test-suite")));
check("SchemaStore", schemaStore(join(folder, "schemastore")));
