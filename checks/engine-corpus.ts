// Holds every path of the engine to the labels of real files, and of the cases' documents.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { loadDocument } from "../src/engine/index.js";
import { readCases } from "./case-files.js";
import { dataFolder, pathsOf, Tally } from "./engine-paths.js";

type Labelled = [name: string, value: unknown, valid: boolean];

const data = dataFolder();
const tally = new Tally();

function readValue(file: string): unknown {
  const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  if (file.endsWith(".json")) return JSON.parse(text);
  // TOML's dates become the strings that they were written as.
  if (file.endsWith(".toml")) return JSON.parse(JSON.stringify(parseToml(text)));
  return parseYaml(text, { merge: true, logLevel: "error" });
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
  const values = ["valid", "invalid"]
    .filter((label) => existsSync(join(folder, label)))
    .flatMap((label) =>
      readdirSync(join(folder, label)).map((name): Labelled => {
        const file = join(folder, label, name);
        return [file, readValue(file), label === "valid"];
      }),
    );
  check("schemastore", readValue(join(folder, "schema.json")), values);
}

for (const folder of foldersIn("workloads")) {
  const lines = readFileSync(join(folder, "instances.jsonl"), "utf8").trim().split("\n");
  const values = lines.map((line, index): Labelled => [
    `${folder}:${index + 1}`,
    JSON.parse(line),
    true,
  ]);
  check("workloads", readValue(join(folder, "schema.json")), values);
}

for (const { name, documents = [], valid, invalid } of readCases(data)) {
  const values = [
    ...valid.map((value): Labelled => [name, value, true]),
    ...invalid.map((entry): Labelled => [name, entry.data, false]),
  ];
  for (const document of documents) check("cases", document, values);
}
tally.print();
