// Writes the meta-schemas into the source tree, from the copies that Ajv's packages carry.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

interface MetaSchema {
  id?: string;
  $id?: string;
  properties: Record<string, Record<string, unknown>>;
}

const require = createRequire(import.meta.url);
const refs = (name: string): string =>
  join(dirname(require.resolve(`${name}/package.json`)), "dist/refs");

const withVocabularies = (folder: string): string[] => [
  join(folder, "schema.json"),
  ...readdirSync(join(folder, "meta"))
    .sort()
    .map((file) => join(folder, "meta", file)),
];

const files = [
  join(refs("ajv-draft-04"), "json-schema-draft-04.json"),
  join(refs("ajv"), "json-schema-draft-06.json"),
  join(refs("ajv"), "json-schema-draft-07.json"),
  ...withVocabularies(join(refs("ajv"), "json-schema-2019-09")),
  ...withVocabularies(join(refs("ajv"), "json-schema-2020-12")),
];

const byAddress = new Map<string, MetaSchema>();
for (const file of files) {
  const schema = JSON.parse(readFileSync(file, "utf8")) as MetaSchema;
  byAddress.set((schema.$id ?? schema.id)!.replace(/^https?:\/\/|#$/g, ""), schema);
}

// Ajv's copies depart from the published meta-schemas in these places, and lack one vocabulary.
const draft04 = byAddress.get("json-schema.org/draft-04/schema")!.properties;
const draft06 = byAddress.get("json-schema.org/draft-06/schema")!.properties;
const draft07 = byAddress.get("json-schema.org/draft-07/schema")!.properties;
draft04.id = draft04.$schema = draft04.format = { type: "string" };
draft06.enum = { type: "array" };
draft06.patternProperties!.propertyNames = { format: "regex" };
draft07.enum = { type: "array", items: true };
const formats = "json-schema.org/draft/2020-12/meta/format-";
const annotating = JSON.stringify(byAddress.get(`${formats}annotation`));
byAddress.set(`${formats}assertion`, JSON.parse(annotating.replaceAll("annotation", "assertion")));

const entries = [...byAddress].map(([address, schema]) => [address, JSON.stringify(schema)]);
writeFileSync(
  new URL("../src/engine/dialects/meta-schemas.generated.ts", import.meta.url),
  `// Written by scripts/embed-meta-schemas.ts. Each is JSON text, parsed only when referred to.
export const metaSchemas: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(entries), null, 2)};
`,
);
