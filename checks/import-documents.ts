// The shared documents that the importer is held to, each with its labelled values.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import type { DocumentOptions } from "../src/index.js";
import { readCases } from "./case-files.js";

export interface Sample {
  readonly name: string;
  readonly document: unknown;
  readonly options?: DocumentOptions;
  /** The standard document that means the same, where `document` uses old Ajv's keywords. */
  readonly standard?: unknown;
  readonly values: readonly { readonly data: unknown; readonly valid: boolean }[];
}

function readValue(...path: string[]): unknown {
  const file = join(...path);
  const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  if (file.endsWith(".json")) return JSON.parse(text);
  return JSON.parse(
    JSON.stringify(
      file.endsWith(".toml")
        ? parseToml(text)
        : parseYaml(text, { merge: true, logLevel: "error" }),
    ),
  );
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

export const storeSamples = (data: string): Sample[] =>
  readdirSync(join(data, "schemastore"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const folder = join(data, "schemastore", name);
      const values = ["valid", "invalid"]
        .filter((label) => existsSync(join(folder, label)))
        .flatMap((label) =>
          readdirSync(join(folder, label)).map((file) => ({
            data: readValue(folder, label, file),
            valid: label === "valid",
          })),
        );
      return { name, document: readValue(folder, "schema.json"), values };
    });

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
      readValue(suite, "remotes", file),
    ]),
  );
  return Object.entries(DRAFTS).flatMap(([folder, defaultDialect]) =>
    readdirSync(join(suite, "tests", folder))
      .filter((file) => file.endsWith(".json"))
      .flatMap((file) =>
        (
          readValue(suite, "tests", folder, file) as { schema: unknown; tests: Sample["values"] }[]
        ).map(({ schema, tests }, index) => ({
          name: `${folder}-${file.replace(".json", "")}-${index}`,
          document: schema,
          options: { schemas, defaultDialect },
          values: tests,
        })),
      ),
  );
}
