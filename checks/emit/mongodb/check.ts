// Inserts values into a real MongoDB under each schema's export. Every verdict must be the schema's,
// or the export reports a loss and refuses no valid value.
// Usage: check.ts DATA PORT, where a `mongod` on 127.0.0.1 listens
import { join } from "node:path";
import { MongoBulkWriteError, MongoClient } from "mongodb";
import { isObject } from "../../../src/engine/index.js";
import * as s from "../../../src/index.js";
import { randomRuleSet } from "../../../test/support/random-rules.js";
import { buildCase, readCases, valuesFor } from "../../support/case-files.js";
import { suite } from "../document-samples.js";
import { EDGES, type Trial } from "./edges.js";

const [folder, port] = process.argv.slice(2);
if (!folder || !/^\d+$/.test(port ?? "")) throw new Error("give the data folder and the port");
const FAILED_VALIDATION = 121;

const client = await MongoClient.connect(`mongodb://127.0.0.1:${port}/?directConnection=true`);
const database = client.db("proviso");
const collection = await database.createCollection("trials");

async function verdictsOf($jsonSchema: object, values: readonly object[]): Promise<boolean[]> {
  await collection.deleteMany({});
  await database.command({ collMod: "trials", validator: { $jsonSchema } });
  const verdicts = values.map(() => true);
  try {
    // The driver adds `_id` to what it is given.
    await collection.insertMany(
      values.map((value) => ({ ...value })),
      { ordered: false },
    );
  } catch (error) {
    if (!(error instanceof MongoBulkWriteError)) throw error;
    for (const { index, code } of [error.writeErrors].flat()) {
      if (code !== FAILED_VALIDATION) throw error;
      verdicts[index] = false;
    }
  }
  return verdicts;
}

/** BSON has no key with a NUL in it. */
const isStorable = (value: unknown): boolean => !/\\u0000[^"]*":/.test(JSON.stringify(value));

/** A document is an object, so every trial also runs one level down, with all its values. */
const placings = ({ schema, values }: Trial): [s.Schema, object[]][] => [
  [schema, values.filter(isObject)],
  [s.object({ inner: schema }), values.map((inner) => ({ inner }))],
];

async function check(title: string, trials: Iterable<Trial>, mayLose: boolean): Promise<void> {
  const totals = { exact: 0, lossy: 0, wrong: 0, inserts: 0 };
  for (const trial of trials) {
    const [losses, faults] = [new Set<string>(), [] as string[]];
    for (const [schema, all] of placings(trial)) {
      const values = all.filter(isStorable);
      if (values.length === 0) continue;
      const onLoss = ({ keyword }: s.Loss): unknown => losses.add(keyword);
      try {
        const verdicts = await verdictsOf(
          s.toJsonSchema(schema, { target: "mongodb", onLoss }),
          values,
        );
        totals.inserts += values.length;
        for (const [at, value] of values.entries()) {
          const isRounded = "inner" in value && value.inner === (trial.rounded ?? NaN);
          const isValid = schema.is(value) !== isRounded;
          if (verdicts[at] !== isValid && (isValid || losses.size === 0))
            faults.push(`${isValid ? "refuses" : "accepts"} ${JSON.stringify(value)}`);
        }
      } catch (error) {
        faults.push(`${error}`);
      }
    }
    const lost = [...losses].join();
    if (!mayLose && lost !== (trial.loses ?? "")) faults.push(`loses "${lost}"`);
    totals[faults.length > 0 ? "wrong" : lost ? "lossy" : "exact"]++;
    if (faults.length > 0) console.log(`FAIL ${trial.name}: ${faults[0]!.slice(0, 300)}`);
  }
  console.log(title, totals);
  if (totals.wrong > 0 || totals.exact === 0) process.exitCode = 1;
}

const cases = readCases(folder).flatMap((each): Trial[] =>
  [
    ...(each.builder ? [buildCase(each.builder)] : []),
    ...(each.documents ?? []).map((at) => s.fromJsonSchema(at)),
  ].map((schema) => ({ name: each.name, schema, values: valuesFor(each, schema) })),
);

const ODD_NAMES = ["a.b", "a", "$ref", "", "0", "__proto__", "b.$"];
const ruleSets = Array.from({ length: 150 }, (_, seed): Trial => {
  const { source, rows } = randomRuleSet(seed, {
    defaults: seed % 5 < 2,
    ...(seed % 2 && { names: ODD_NAMES }),
  });
  const name = source + ["", ".strict()", ".maxProperties(3)", ".minProperties(2)", ""][seed % 5];
  const values = rows
    .filter((_, at) => at % Math.ceil(rows.length / 100) === 0)
    .map((row) => row.value);
  return { name, schema: buildCase(name), values: [...values, { ...values.at(-1), other: 1 }] };
});

const official = [...suite(join(folder, "json-schema-test-suite"))]
  .filter(({ name }) => name.startsWith("draft2020-12"))
  .map(({ name, schema, values }) => ({ name, schema, values: values.map(({ data }) => data) }));

try {
  await check("Shared cases", cases, false);
  await check("Random rule sets", ruleSets, false);
  await check("Edges", EDGES, false);
  await check("Official suite, 2020-12", official, true);
} finally {
  await client.close();
}
