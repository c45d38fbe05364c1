// Writes the official suite's schemas and SchemaStore's as variants. Each result must be plain and
// keep every verdict, or report a loss and reject no valid value.
// Usage: documents.ts DATA [--show] [--stride N], to take the first of each N from SchemaStore
import { join } from "node:path";
import { parseArgs } from "node:util";
import * as s from "../../../src/index.js";
import { unplainIn } from "../../../test/adapters/variants/plain.js";
import { schemaStore, suite } from "../document-samples.js";
import type { Sample } from "../samples.js";

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: { show: { type: "boolean" }, stride: { type: "string", default: "1" } },
});
const [folder] = positionals;
if (!folder) throw new Error("give the folder of shared test data as the argument");

function check(title: string, samples: Iterable<Sample>, stride = 1): void {
  const totals = { exact: 0, refused: 0, wrong: 0 };
  const times: number[] = [];
  let index = 0;
  for (const { name, schema, values } of samples) {
    if (index++ % stride > 0) continue;
    const losses: s.Loss[] = [];
    const began = performance.now();
    const document = s.toJsonSchema(schema, {
      rules: "variants",
      onLoss: (loss) => losses.push(loss),
    });
    times.push(Math.round(performance.now() - began));
    const { is } = s.fromJsonSchema(document);
    const faults = unplainIn(document);
    for (const { data, valid } of values) {
      const isJudged = valid || losses.length === 0;
      if (isJudged && is(data) !== valid) faults.push(JSON.stringify(data).slice(0, 200));
    }
    totals[faults.length > 0 ? "wrong" : losses.length > 0 ? "refused" : "exact"]++;
    if (faults.length > 0) console.log(`FAIL ${name}: ${faults[0]}`);
    if (flags.show && (losses[0] || times.at(-1)! > 500))
      console.log(`${name}, ${times.at(-1)} ms: ${losses[0]?.message ?? "exact"}`);
  }
  times.sort((one, other) => one - other);
  console.log(title, totals, `median ${times[times.length >> 1]} ms, most ${times.at(-1)} ms`);
  if (totals.wrong > 0 || totals.exact === 0) process.exitCode = 1;
}

check("Official suite", suite(join(folder, "json-schema-test-suite")));
check("SchemaStore", schemaStore(join(folder, "schemastore")), Number(flags.stride));
