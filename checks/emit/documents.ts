// Converts the official suite's schemas and SchemaStore's to each target. Each result must keep
// every verdict and fit its meta-schema, or be refused and then, with onLoss, reject no valid value.
// Usage: export-documents.ts DATA [--show]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as s from "../../src/index.js";
import { dialectFaults, exportOf, load, TARGETS } from "../../test/emit/targets.js";
import type { Sample } from "./samples.js";

const folder = process.argv[2];
if (!folder) throw new Error("give the folder of shared test data as the argument");

const readJson = <Value>(file: string): Value => JSON.parse(readFileSync(file, "utf8"));
const jsonFiles = (root: string, recursive = false): string[] =>
  readdirSync(root, { recursive, encoding: "utf8" }).filter((name) => name.endsWith(".json"));

function* suite(root: string): Generator<Sample> {
  const schemas = Object.fromEntries(
    jsonFiles(join(root, "remotes"), true).map((name) => [
      `http://localhost:1234/${name}`,
      readJson(join(root, "remotes", name)),
    ]),
  );
  for (const defaultDialect of TARGETS.filter((name) => name.startsWith("draft"))) {
    const draft = defaultDialect.replace(/-0?/, "");
    for (const file of jsonFiles(join(root, "tests", draft))) {
      type Group = { description: string; schema: unknown; tests: Sample["values"] };
      for (const { description, schema, tests } of readJson<Group[]>(
        join(root, "tests", draft, file),
      )) {
        const name = `${draft}/${file}: ${description}`;
        yield {
          name,
          schema: s.fromJsonSchema(schema, { schemas, defaultDialect }),
          values: tests,
        };
      }
    }
  }
}

function* schemaStore(root: string): Generator<Sample> {
  for (const name of readdirSync(root)) {
    if (!existsSync(join(root, name, "schema.json"))) continue;
    const values = ["valid", "invalid"].flatMap((label) => {
      const place = join(root, name, label);
      const files = existsSync(place) ? jsonFiles(place) : [];
      return files.map((file) => ({ data: readJson(join(place, file)), valid: label === "valid" }));
    });
    yield { name, schema: s.fromJsonSchema(readJson(join(root, name, "schema.json"))), values };
  }
}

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
