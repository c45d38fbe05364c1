// Holds real OpenAPI descriptions to this: they load, their imported modules compile under strict
// TypeScript, and those give the description's own verdicts on its examples.
// Usage: check.ts, after `npm ci` in this folder
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { payloadsIn, openDescription } from "../../../src/adapters/openapi/index.js";
import type { Payload } from "../../../src/adapters/openapi/index.js";
import { resolved, validatorAt, writtenAt, type Subschema } from "../../../src/engine/index.js";
import * as s from "../../../src/index.js";
import { importParts } from "../../../src/tools/import/index.js";
import { identifierFor } from "../../../src/tools/import/write/names.js";
import { runSource } from "../../../test/tools/import/run-source.js";
import { Tally } from "../../engine/paths.js";
import { compile, expectNoErrors } from "../../infer/compile.js";

const MAX_SECONDS = 2;
const GITHUB = "@octokit/openapi/generated/api.github.com.json";
/** Every schema is also tried on these, as examples are mostly valid. */
const PROBES = [null, {}, [], "", 0];

const installed = fileURLToPath(new URL("node_modules/", import.meta.url));
const read = (file: string): unknown => JSON.parse(readFileSync(installed + file, "utf8"));
const tally = new Tally();

function timeGitHub(): void {
  const description = read(GITHUB);
  const before = process.cpuUsage();
  const all = Object.values(s.fromOpenApi(description));
  for (const schema of all) schema.validate({});
  // Processor time, as other jobs may share the machine.
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  console.log(`GitHub: ${all.length} components loaded and used in ${seconds.toFixed(2)} s`);
  assert(all.length > 900 && seconds < MAX_SECONDS, `the limit is ${MAX_SECONDS} s`);
}

/** Imports the components, and the schemas that have examples, as one module. */
function check(set: string, file: string): string | undefined {
  const description = read(file);
  let holders: Payload[] = [];
  const { components, found } = openDescription(description, {}, {}, (graph) => {
    holders = payloadsIn(graph).found.filter(({ examples }) => examples.length > 0);
    return holders.map(({ schema }) => schema);
  });
  const parts = new Map<string, Subschema>();
  const values = new Map<Subschema, unknown[]>();
  for (const [name, part] of components) {
    tally.record(`${set}, components that load`, !(part instanceof Error), `${file} ${name}`);
    if (part instanceof Error) continue;
    parts.set(name, part);
    values.set(part, [writtenAt(part, "example") ?? []].flat());
  }
  found.forEach((part, index) => {
    tally.record(`${set}, other schemas that load`, !(part instanceof Error), `${file} ${part}`);
    if (part instanceof Error) return;
    const target = values.has(resolved(part)) ? resolved(part) : part;
    if (!values.has(target)) parts.set(`inline-${index}`, target);
    const examples = holders[index]!.examples.map(({ value }) => value);
    values.set(target, [...(values.get(target) ?? []), ...examples]);
  });
  if (parts.size === 0) return undefined;

  const { source } = importParts(parts);
  const module = runSource(source);
  const taken = new Map<string, number>();
  for (const [name, part] of parts) {
    const identifier = identifierFor(name);
    const count = taken.set(identifier, (taken.get(identifier) ?? 0) + 1).get(identifier)!;
    const imported = module[count === 1 ? identifier : `${identifier}_${count}`]!;
    const original = validatorAt(part);
    for (const [kind, list] of [
      ["examples", values.get(part)!],
      ["probes", PROBES],
    ] as const) {
      for (const value of list) {
        const valid = original.test(value);
        const label = `${set}, ${valid ? "valid" : "invalid"} ${kind} with the same verdict`;
        tally.record(label, imported.is(value) === valid, `${file} ${name}`);
      }
    }
  }
  return source;
}

timeGitHub();
const samples = globSync("@readme/oas-examples/*/json/*.json", { cwd: installed }).sort();
assert(samples.length > 50, "the examples are not installed");
const sources: Record<string, string> = {};
for (const file of [...samples, GITHUB]) {
  const source = check(file === GITHUB ? "GitHub" : "ReadMe", file);
  if (source) sources[`${file.replace(/\W/g, "-")}.ts`] = source;
}
tally.print();
const compiled = compile("6", sources);
expectNoErrors("imported modules", compiled);
console.log(
  `${Object.keys(sources).length} modules, ${compiled.errors.length} errors in strict tsc`,
);
