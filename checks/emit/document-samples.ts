// The documents that exports are proven on: the official suite's and SchemaStore's.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as s from "../../src/index.js";
import { TARGETS } from "../../test/emit/targets.js";
import type { Sample } from "./samples.js";

const readJson = <Value>(file: string): Value => JSON.parse(readFileSync(file, "utf8"));
const jsonFiles = (root: string, recursive = false): string[] =>
  readdirSync(root, { recursive, encoding: "utf8" }).filter((name) => name.endsWith(".json"));

export function* suite(root: string): Generator<Sample> {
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

export function* schemaStore(root: string): Generator<Sample> {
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
