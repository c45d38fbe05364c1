// Each builder's export fits its meta-schema and compiles in Ajv with `strictSchema`, in every
// draft. Usage: export-ajv.ts DATA
import { createRequire } from "node:module";
import { Ajv, type Options } from "ajv";
import Ajv04 from "ajv-draft-04";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import * as s from "../../src/index.js";
import { builderSamples } from "./samples.js";

const options: Options = {
  strict: false,
  strictSchema: true,
  validateFormats: false,
  code: { optimize: false },
};
const draft06 = createRequire(import.meta.url)("ajv/dist/refs/json-schema-draft-06.json");
const readers: [s.Target, Pick<Ajv, "compile">][] = [
  ["draft-2020-12", new Ajv2020(options)],
  ["draft-2019-09", new Ajv2019(options)],
  ["draft-07", new Ajv(options)],
  ["draft-06", new Ajv(options).addMetaSchema(draft06)],
  ["draft-04", new Ajv04.default(options)],
  ["openapi-3.1", new Ajv2020(options)],
];

/** What the shared cases and the rule sets do not reach. */
const constructs: Record<string, s.Schema> = {
  annotations: s.string().meta({
    title: "T",
    examples: ["x"],
    deprecated: true,
    readOnly: true,
    writeOnly: false,
    $comment: "c",
    contentMediaType: "text/plain",
    contentEncoding: "base64",
    contentSchema: {},
  }),
  "a key that a pattern matches": s
    .object({ ab: s.string() })
    .patternProperties({ "^a": s.string().min(1) })
    .strict(),
  "an idle contains": s.array(s.number()).contains(s.literal(1), { min: 0 }),
  "a tuple": s.tuple([s.string(), s.number().gt(0).optional()]).rest(s.null()),
  "a closed union": s
    .oneOf([s.object({ a: s.string() }), s.object({ b: s.string() })])
    .unevaluatedProperties(false),
  names: s.record(s.number()).propertyNames(s.anyOf([s.literal("ab"), s.string().pattern("^a")])),
  "an identifier": s.object({}).named("Empty").meta({ $id: "https://example.com/empty" }),
};

const samples = [
  ...builderSamples(process.argv[2], 200),
  ...Object.entries(constructs).map(([name, schema]) => ({ name, schema })),
];
const totals = { compiled: 0, refused: 0, failed: 0 };
for (const { name, schema } of samples) {
  for (const [target, ajv] of readers) {
    try {
      ajv.compile(s.toJsonSchema(schema, { target }));
      totals.compiled++;
    } catch (error) {
      const outcome = error instanceof s.UnrepresentableError ? "refused" : "failed";
      totals[outcome]++;
      console.log(`${outcome}: ${name} to ${target}: ${(error as Error).message}`);
    }
  }
}
console.log("Ajv with strictSchema:", totals);
process.exitCode = totals.failed > 0 || totals.compiled === 0 ? 1 : 0;
