// Imports the shared documents, and holds each module to its document's verdicts.
// A second argument names a folder to write the modules to, for the compiler to check.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importDocument } from "../src/import/index.js";
import * as s from "../src/index.js";
import { runSource } from "../test/import/run-source.js";
import { dataFolder, Tally } from "./engine-paths.js";
import { caseSamples, storeSamples, suiteSamples, type Sample } from "./import-documents.js";
import { mutationsOf } from "./import-mutations.js";

const LEAST_SHARE = 0.8;

const data = dataFolder();
const out = process.argv[3];
const tally = new Tally();

/** Returns whether builders alone were enough. */
function check(
  set: string,
  { name, document, standard = document, options, values }: Sample,
  mutations: number,
): boolean {
  const { source, calls } = importDocument(document, { ...options, name });
  if (out) writeFileSync(join(out, `${set}-${name}.ts`), source);
  const imported = runSource(source).default;
  const original = s.fromJsonSchema(standard, options);
  const exported = s.fromJsonSchema(s.toJsonSchema(imported));
  for (const { data: value, valid } of values) {
    const result = imported.validate(value);
    const isRight = result.valid === valid && (!result.valid || result.value === value);
    tally.record(
      `${set}, labelled values`,
      isRight,
      `${name} ${JSON.stringify(value).slice(0, 200)}`,
    );
    tally.record(`${set}, labelled values after export`, exported.is(value) === valid, name);
  }
  for (const value of mutationsOf(
    standard,
    values.map((one) => one.data),
    mutations,
    1,
  )) {
    const valid = original.is(value);
    const isRight = imported.is(value) === valid;
    tally.record(
      `${set}, ${valid ? "valid" : "invalid"} mutations`,
      isRight,
      isRight ? name : `${name} ${JSON.stringify(value).slice(0, 200)}`,
    );
  }
  return !calls.has("raw") && !calls.has("fromJsonSchema");
}

function checkAll(set: string, samples: readonly Sample[], mutations: number): number {
  const built = samples.filter((sample) => {
    try {
      return check(set, sample, mutations);
    } catch (error) {
      tally.record(`${set}, imports that threw`, false, `${sample.name}: ${String(error)}`);
      return false;
    }
  });
  console.log(`${set}: ${built.length} of ${samples.length} need neither .raw nor fromJsonSchema`);
  return built.length / samples.length;
}

if (out) {
  mkdirSync(out, { recursive: true });
}
checkAll("cases", caseSamples(data), 200);
checkAll("suite", suiteSamples(data), 20);
const share = checkAll("schemastore", storeSamples(data), 200);
tally.record(
  "schemastore, share of builders alone is at least 80%",
  share >= LEAST_SHARE,
  `${share}`,
);
tally.print();
