// Puts exports into OpenAPI descriptions, which a validator of descriptions must accept, and from
// which a request validator must give our verdicts. Usage: check.ts DATA
import { Validator } from "@seriousme/openapi-schema-validator";
import express from "express";
import { middleware } from "express-openapi-validator";
import { builderSamples } from "../samples.js";
import * as s from "../../../src/index.js";

const Named = s.object({ id: s.integer() }).named("Has spaces / ünïcode");
const Tree = s.object({ next: s.lazy(() => Tree).nullable() });
const members = {
  "nullable string": s.string().min(1).nullable(),
  "nullable enum": s.enum(["a", "b"]).nullable(),
  "mixed enum": s.enum(["a", 1, null]),
  "nullable literal": s.literal(1).nullable(),
  "nullable union": s.oneOf([s.string(), s.integer()]).nullable(),
  "nullable reference": Named.nullable().describe("beside a reference"),
  "nullable rules": s
    .object({ id: s.integer().optional(), next: s.null().optional() })
    .exactlyOneOf(["id", "next"])
    .nullable(),
  "nullable array": s.array(s.unknown()).contains(s.literal(1)).nullable(),
  null: s.null(),
  "not null": s.not(s.null()),
  unknown: s.unknown(),
  never: s.never(),
  bounds: s
    .number()
    .gt(0)
    .lt(2)
    .meta({ examples: [1], $comment: "c", contentMediaType: "x/y" }),
  pair: s.tuple([s.integer(), s.integer()]),
  recursive: Tree,
  "several types": s.fromJsonSchema({
    type: ["array", "integer", "null"],
    markdownDescription: "",
  }),
  "closed union": s.anyOf([Named, Tree]).unevaluatedProperties(false),
};
const probes = [
  null,
  "",
  "a",
  0,
  1,
  2,
  1.5,
  true,
  [],
  [1],
  [1, 2],
  [1, 2, 3],
  {},
  { id: 1 },
  { id: 1, next: null },
  { id: 1, next: 1 },
  { next: { next: null } },
  { next: {} },
];
const samples = [
  ...builderSamples(process.argv[2], 200),
  ...Object.entries(members).map(([name, schema]) => ({
    name,
    schema,
    values: probes.map((data) => ({ data, valid: schema.is(data) })),
  })),
];

/** The sample is a member of the body, as a validator takes a `null` body for a missing one. */
function describe(schema, target) {
  const content = { "application/json": { schema: { $ref: "#/components/schemas/Body" } } };
  const responses = { 204: { description: "Accepted" } };
  return {
    openapi: `${target.slice(-3)}.0`,
    info: { title: "Sample", version: "1" },
    paths: { "/": { post: { operationId: "send", requestBody: { content }, responses } } },
    components: s.toOpenApiComponents({ Body: s.object({ data: schema }) }, { target }),
  };
}

const totals = { descriptions: 0, requests: 0, refused: 0, binaryMultiples: 0, failed: 0 };
const documents = new Validator();
const app = express();

function fail(what) {
  totals.failed++;
  console.log(`FAIL ${what}`);
}

/** Runs the middleware as Express would, and gives its complaint about the body, if any. */
async function send(handlers, body) {
  const request = {
    method: "POST",
    url: "/",
    originalUrl: "/",
    path: "/",
    headers: { "content-type": "application/json" },
    query: {},
    params: {},
    app,
    body: structuredClone(body),
  };
  for (const handler of handlers) {
    const error = await new Promise((next) => handler(request, {}, next));
    if (error?.status === 400) return error.message;
    if (error) throw error;
  }
}

async function check({ name, schema, values }, target) {
  const definition = describe(schema, target);
  const { valid, errors } = await documents.validate(structuredClone(definition));
  if (!valid) return fail(`${name} in ${target}: ${JSON.stringify(errors)}`);
  totals.descriptions++;
  if (target !== "openapi-3.0") return;
  const handlers = middleware({ apiSpec: definition, validateFormats: true });
  const hasFraction = /"multipleOf":0\./.test(JSON.stringify(definition));
  for (const { data, valid } of values) {
    const problem = await send(handlers, { data });
    totals.requests++;
    // The validator divides in binary, so it takes 19.99 for no multiple of 0.01.
    if (valid && hasFraction && /must be multiple of/.test(problem)) totals.binaryMultiples++;
    else if (!problem !== valid) fail(`${name}: ${JSON.stringify(data)}: ${problem ?? "accepted"}`);
  }
}

for (const sample of samples) {
  for (const target of ["openapi-3.1", "openapi-3.0"]) {
    await check(sample, target).catch((error) => {
      if (!(error instanceof s.UnrepresentableError)) return fail(`${sample.name}: ${error}`);
      totals.refused++;
      console.log(`refused: ${sample.name}: ${error.message}`);
    });
  }
}
console.log("OpenAPI:", totals);
process.exitCode = totals.failed > 0 || totals.requests === 0 ? 1 : 0;
