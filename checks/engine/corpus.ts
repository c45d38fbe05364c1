// Holds every path of the engine to the labels of real files, and of the cases' documents.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { CliError } from "../../src/cli/io/errors.js";
import { readFile } from "../../src/cli/read/file.js";
import { loadDocument } from "../../src/engine/index.js";
import { readCases } from "../support/case-files.js";
import { dataFolder, pathsOf, Tally } from "./paths.js";

type Labelled = [name: string, value: unknown, valid: boolean];

const data = dataFolder();
const tally = new Tally();

async function readValue(file: string): Promise<unknown> {
  for await (const [reading] of readFile(file)) {
    if (reading instanceof CliError) throw reading;
    if (reading) return reading.value;
  }
  throw new Error(`${file} is empty`);
}

function check(set: string, document: unknown, values: readonly Labelled[]): void {
  for (const [path, test] of Object.entries(pathsOf(loadDocument(document)))) {
    for (const [name, value, valid] of values)
      tally.record(`${set}, ${path}`, test(value) === valid, name);
  }
}

const foldersIn = (set: string): string[] =>
  readdirSync(join(data, set), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(data, set, entry.name));

for (const folder of foldersIn("schemastore")) {
  const values: Labelled[] = [];
  for (const file of globSync("{valid,invalid}/*", { cwd: folder, dot: true })) {
    values.push([
      join(folder, file),
      await readValue(join(folder, file)),
      file.startsWith("valid"),
    ]);
  }
  check("schemastore", await readValue(join(folder, "schema.json")), values);
}

for (const folder of foldersIn("workloads")) {
  const lines = readFileSync(join(folder, "instances.jsonl"), "utf8").trim().split("\n");
  const values = lines.map((line, index): Labelled => [
    `${folder}:${index + 1}`,
    JSON.parse(line),
    true,
  ]);
  check("workloads", await readValue(join(folder, "schema.json")), values);
}

for (const { name, documents = [], valid, invalid } of readCases(data)) {
  const values = [
    ...valid.map((value): Labelled => [name, value, true]),
    ...invalid.map((entry): Labelled => [name, entry.data, false]),
  ];
  for (const document of documents) check("cases", document, values);
}
tally.print();
