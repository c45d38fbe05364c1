// Reads the SchemaStore schemas in the shared data folder, each with its valid files.
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { CliError } from "../../src/cli/io/errors.js";
import { readFile } from "../../src/cli/read/file.js";
import { loadSchemaDocument, type SchemaDocument } from "../../src/cli/schemas/document.js";

export interface RealSchema extends SchemaDocument {
  readonly name: string;
  readonly valid: readonly unknown[];
}

const find = (pattern: string, cwd: string): string[] =>
  globSync(pattern, { cwd, absolute: true, dot: true }).sort();

/** Takes the first of each `stride` schemas. */
export async function* realSchemas(
  folder: string | undefined,
  stride = 1,
): AsyncIterable<RealSchema> {
  const files = folder ? find("*/schema.json", join(folder, "schemastore")) : [];
  if (files.length === 0) throw new Error("give the folder of shared test data as the argument");
  for (const file of files.filter((_, index) => index % stride === 0)) {
    const valid: unknown[] = [];
    for (const sample of find("valid/*", dirname(file))) {
      for await (const batch of readFile(sample)) {
        for (const reading of batch) {
          if (reading instanceof CliError) throw reading;
          valid.push(reading.value);
        }
      }
    }
    yield { ...(await loadSchemaDocument(file, {})), name: basename(dirname(file)), valid };
  }
}
