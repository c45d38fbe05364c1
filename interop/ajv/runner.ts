// Prints the verdicts of Ajv on a file of test vectors: see ../README.md.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Ajv, type AnySchemaObject, type Options } from "ajv";
import AjvDraft04 from "ajv-draft-04";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";

interface Group {
  readonly schema: AnySchemaObject;
  readonly tests: readonly { readonly data: unknown }[];
}

const options: Options = {
  strictSchema: true,
  // Ajv knows no format by itself, and under strictSchema it refuses one that it does not know.
  validateFormats: false,
  // Otherwise every object has the keys "constructor" and "toString".
  ownProperties: true,
  logger: false,
  addUsedSchema: false,
  code: { optimize: false },
};

const draft07 = new Ajv(options);
draft07.addMetaSchema(createRequire(import.meta.url)("ajv/dist/refs/json-schema-draft-06.json"));

const byAddress = [
  ["draft-04", new AjvDraft04.default(options)],
  ["draft-0", draft07],
  ["2019-09", new Ajv2019(options)],
  ["", new Ajv2020(options)],
] as const;

function verdicts({ schema, tests }: Group): boolean[] | string {
  const [, ajv] = byAddress.find(([part]) => String(schema.$schema).includes(part))!;
  try {
    const validate = ajv.compile(schema);
    return tests.map(({ data }) => validate(data) === true);
  } catch (error) {
    return String(error);
  }
}

const groups: Group[] = JSON.parse(readFileSync(process.argv[2]!, "utf8"));
for (const group of groups) console.log(JSON.stringify(verdicts(group)));
