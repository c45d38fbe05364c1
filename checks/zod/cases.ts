// Every builder of the shared cases, through each way out of the package.
import assert from "node:assert/strict";
import { Ajv2020 } from "ajv/dist/2020.js";
import * as z from "zod";
import { compileModule } from "../../src/cli/commands/compiled-module.js";
import * as s from "../../src/index.js";
import { toZod } from "../../src/zod/index.js";
import { buildCase, readCases } from "../support/case-files.js";

type Check = (value: unknown) => boolean;
type Reported = readonly { readonly path?: readonly unknown[]; readonly message: string }[];

const TARGETS = ["draft-2020-12", "draft-07", "draft-04"] as const;

const reported = (issues: Reported = []): unknown =>
  issues.map(({ path, message }) => [path, message]);

async function checksOf(schema: s.Schema): Promise<Map<string, Check>> {
  const bridged = toZod(schema);
  const nested = z.object({ value: bridged });
  const source = `data:text/javascript,${encodeURIComponent(compileModule(schema))}`;
  const checks = new Map<string, Check>([
    ["toZod", (value) => bridged.safeParse(value).success],
    ["toZod, nested", (value) => nested.safeParse({ value }).success],
    ["~standard", (value) => !schema["~standard"].validate(value).issues],
    ["the compiled module", (await import(source)).is],
  ]);
  const load = (document: object): Check => s.fromJsonSchema(document, { assertFormats: true }).is;
  for (const target of TARGETS) {
    const whole = load(z.toJSONSchema(nested, { target, io: "input" }));
    checks.set(`Zod's ${target}, nested`, (value) => whole({ value }));
    checks.set(`Zod's ${target}`, load(z.toJSONSchema(bridged, { target, io: "input" })));
    checks.set(`~standard's ${target}`, load(schema["~standard"].jsonSchema.input({ target })));
  }
  const ajv = new Ajv2020({ strict: false, ownProperties: true, validateFormats: false });
  assert(ajv.validateSchema(z.toJSONSchema(nested)), "Zod's export is not a valid schema");
  return checks;
}

const cases = readCases(process.argv[2]).filter(({ builder }) => builder);
assert(cases.length > 0, "no case has a builder");
let verdicts = 0;
for (const { name, builder, valid, invalid } of cases) {
  const schema = buildCase(builder!);
  const checks = await checksOf(schema);
  for (const [index, value] of [...valid, ...invalid.map(({ data }) => data)].entries()) {
    const place = `${name}: ${JSON.stringify(value)}`;
    for (const [way, check] of checks) {
      assert.equal(check(value), index < valid.length, `${place} through ${way}`);
      verdicts++;
    }
    const own = schema.validate(value);
    const { data, error } = toZod(schema).safeParse(value);
    const standard = schema["~standard"].validate(value);
    if (own.valid) assert.deepEqual([data, standard], [own.value, { value: own.value }], place);
    else {
      assert.deepEqual(reported(error?.issues), reported(own.issues), place);
      assert.deepEqual(reported(standard.issues), reported(own.issues), place);
    }
  }
}
console.log(`bridges: ${cases.length} builders, ${verdicts} verdicts as labelled`);
