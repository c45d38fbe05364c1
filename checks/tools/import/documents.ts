// The shared documents that the importer is held to, each with its labelled values.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { globSync } from "tinyglobby";
import { CliError } from "../../../src/cli/io/errors.js";
import { readFile } from "../../../src/cli/read/file.js";
import type { DocumentOptions } from "../../../src/index.js";
import { readCases } from "../../support/case-files.js";

export interface Sample {
  readonly name: string;
  readonly document: unknown;
  readonly options?: DocumentOptions;
  /** The standard document that means the same, where `document` uses old Ajv's keywords. */
  readonly standard?: unknown;
  readonly values: readonly { readonly data: unknown; readonly valid: boolean }[];
}

const readJson = (...path: string[]): unknown =>
  JSON.parse(readFileSync(join(...path), "utf8").replace(/^\uFEFF/, ""));

async function labelled(
  folder: string,
  pattern: string,
  valid: boolean,
): Promise<Sample["values"]> {
  const values = [];
  for (const file of globSync(pattern, { cwd: folder, absolute: true, dot: true }).sort()) {
    for await (const batch of readFile(file)) {
      for (const reading of batch) {
        if (reading instanceof CliError) throw reading;
        values.push({ data: reading.value, valid });
      }
    }
  }
  return values;
}

export const caseSamples = (data: string): Sample[] =>
  readCases(data).flatMap(({ name, documents = [], legacyAjvDocument, valid, invalid }) => {
    const values = [
      ...valid.map((one) => ({ data: one, valid: true })),
      ...invalid.map((one) => ({ data: one.data, valid: false })),
    ];
    const samples: Sample[] = documents.map((document, index) => ({
      name: `${name}-${index}`,
      document,
      values,
    }));
    if (legacyAjvDocument)
      samples.push({
        name: `${name}-legacy`,
        document: legacyAjvDocument,
        standard: documents[0],
        values,
      });
    return samples;
  });

/** A set with a folder for each schema. */
export async function realSamples(
  data: string,
  set: "schemastore" | "workloads",
): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const entry of readdirSync(join(data, set), { withFileTypes: true })) {
    if (!entry.isDirectory()) continue;
    const folder = join(data, set, entry.name);
    const values = [
      ...(await labelled(folder, "{valid/*,instances.jsonl}", true)),
      ...(await labelled(folder, "invalid/*", false)),
    ];
    samples.push({ name: entry.name, document: readJson(folder, "schema.json"), values });
  }
  return samples;
}

const DRAFTS = {
  draft4: "draft-04",
  draft6: "draft-06",
  draft7: "draft-07",
  "draft2019-09": "draft-2019-09",
  "draft2020-12": "draft-2020-12",
} as const;

/** The official suite's required tests. */
export function suiteSamples(data: string): Sample[] {
  const suite = join(data, "json-schema-test-suite");
  const remotes = readdirSync(join(suite, "remotes"), { recursive: true, encoding: "utf8" }).filter(
    (file) => file.endsWith(".json"),
  );
  const schemas = Object.fromEntries(
    remotes.map((file) => [
      `http://localhost:1234/${file.replaceAll(sep, "/")}`,
      readJson(suite, "remotes", file),
    ]),
  );
  return Object.entries(DRAFTS).flatMap(([folder, defaultDialect]) =>
    readdirSync(join(suite, "tests", folder))
      .filter((file) => file.endsWith(".json"))
      .flatMap((file) =>
        (
          readJson(suite, "tests", folder, file) as { schema: unknown; tests: Sample["values"] }[]
        ).map(({ schema, tests }, index) => ({
          name: `${folder}-${file.replace(".json", "")}-${index}`,
          document: schema,
          options: { schemas, defaultDialect },
          values: tests,
        })),
      ),
  );
}
