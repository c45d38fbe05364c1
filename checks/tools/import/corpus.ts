// Imports the shared documents, and holds each module to its document's verdicts and to strict tsc.
// Usage: import-corpus.ts DATA_FOLDER [set..]
import assert from "node:assert/strict";
import { importDocument } from "../../../src/tools/import/index.js";
import * as s from "../../../src/index.js";
import { runSource } from "../../../test/tools/import/run-source.js";
import { dataFolder, Tally } from "../../engine/paths.js";
import { caseSamples, realSamples, suiteSamples, type Sample } from "./documents.js";
import { mutationsOf } from "./mutations.js";
import { compile } from "../../infer/compile.js";

interface DocumentSet {
  readonly read: () => Sample[] | Promise<Sample[]>;
  readonly mutations: number;
  /** Of the documents, the share that must need neither `.raw` nor `fromJsonSchema`. */
  readonly leastShare?: number;
}

const data = dataFolder();
const tally = new Tally();

const SETS: Record<string, DocumentSet> = {
  cases: { read: () => caseSamples(data), mutations: 200, leastShare: 0.8 },
  schemastore: { read: () => realSamples(data, "schemastore"), mutations: 200, leastShare: 0.8 },
  workloads: { read: () => realSamples(data, "workloads"), mutations: 200 },
  suite: { read: () => suiteSamples(data), mutations: 20 },
};

function checkVerdicts(set: string, sample: Sample, imported: s.Schema): void {
  const { name, document, standard = document, options, values } = sample;
  const record = (kind: string, isRight: boolean, value: unknown): void => {
    const what = isRight ? name : `${name} ${JSON.stringify(value).slice(0, 200)}`;
    tally.record(`${set}, ${kind}`, isRight, what);
  };

  const exported = s.fromJsonSchema(s.toJsonSchema(imported));
  for (const { data: value, valid } of values) {
    const result = imported.validate(value);
    record("labelled values", result.valid ? valid && result.value === value : !valid, value);
    record("labelled values after export", exported.is(value) === valid, value);
  }

  const original = s.fromJsonSchema(standard, options);
  const seeds = values.map((one) => one.data);
  for (const value of mutationsOf(standard, seeds, SETS[set]!.mutations, 1)) {
    const valid = original.is(value);
    record(`${valid ? "valid" : "invalid"} mutations`, imported.is(value) === valid, value);
  }
}

function checkTypes(set: string, sources: Record<string, string>): void {
  const { errors } = compile("6", sources, { noUnusedLocals: true });
  assert(
    errors.every(({ file }) => file in sources),
    errors[0]?.text,
  );
  for (const name of Object.keys(sources)) {
    const error = errors.find(({ file }) => file === name);
    const what = `${name}:${error?.line} ${error?.text.slice(0, 300)}`;
    tally.record(`${set}, modules that pass strict tsc`, !error, what);
  }
}

const chosen = process.argv.slice(3);
for (const set of chosen.length > 0 ? chosen : Object.keys(SETS)) {
  const { read, leastShare = 0 } = SETS[set] ?? assert.fail(`no set is named ${set}`);
  const samples = await read();
  const sources: Record<string, string> = {};
  let builtAlone = 0;
  for (const sample of samples) {
    const { name, document, options } = sample;
    try {
      const { source, calls } = importDocument(document, { ...options, name });
      sources[`${set}/${name}.ts`] = source;
      checkVerdicts(set, sample, runSource(source).default);
      if (!calls.has("raw") && !calls.has("fromJsonSchema")) builtAlone++;
    } catch (error) {
      tally.record(`${set}, imports that threw`, false, `${name}: ${String(error)}`);
    }
  }
  checkTypes(set, sources);
  console.log(`${set}: ${builtAlone} of ${samples.length} need neither .raw nor fromJsonSchema`);
  assert(builtAlone / samples.length >= leastShare, `the share must be ${leastShare} or more`);
}
tally.print();
