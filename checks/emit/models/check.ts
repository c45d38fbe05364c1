// Judges `forModel` on the shared cases and their vectors, by llguidance and by the SDKs' own transforms.
// A value passes if llguidance lets a model write it. Every wrong verdict must be a listed exception.
// Usage: check.ts DATA [--show]
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { fileURLToPath } from "node:url";
import { transformJSONSchema } from "@anthropic-ai/sdk/lib/transform-json-schema";
import { toStrictJsonSchema } from "openai/lib/transform";
import * as s from "../../../src/index.js";
import { spellingsOf } from "../../../test/adapters/model/answers.js";
import { faultsIn, PROVIDERS } from "../../../test/adapters/model/subsets.js";
import { buildCase, readCases, valuesFor } from "../../support/case-files.js";
import { runPython } from "../../support/python.js";
import { EXCEPTIONS } from "./exceptions.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const cases = readCases(process.argv[2], ["rules"]).flatMap((each) => {
  const schema = each.builder && buildCase(each.builder);
  return schema ? { name: each.name, schema, values: valuesFor(each, schema) } : [];
});

const trials = [...PROVIDERS, "anthropic, transformed" as const].flatMap((route) =>
  cases.map(({ name, schema, values }) => {
    const provider = route === "anthropic, transformed" ? "anthropic" : route;
    const model = s.forModel(schema, { provider });
    const { jsonSchema } = model;
    assert.deepEqual(faultsIn(jsonSchema, provider), [], name);
    if (route === "openai") assert.deepEqual(toStrictJsonSchema(jsonSchema), jsonSchema, name);
    const sent = route === provider ? jsonSchema : transformJSONSchema(jsonSchema);
    const answers = values.map((value) => spellingsOf(value, jsonSchema));
    return { route, name, schema, values, model, sent, answers };
  }),
);

const verdicts = runPython<boolean[][]>(
  "models",
  here("grammar.py"),
  trials.map(({ sent, answers }) => ({
    schema: JSON.stringify(sent),
    texts: answers.flat().map((answer) => JSON.stringify(answer)),
  })),
);

const met = new Map<(typeof EXCEPTIONS)[number], number>();
const rows: Record<string, Record<string, number>> = {};
for (const [at, { route, name, schema, values, model, answers }] of trials.entries()) {
  const row = (rows[route] ??= { valid: 0, invalid: 0, "valid failed": 0, "invalid passed": 0 });
  for (const [index, value] of values.entries()) {
    const written = answers[index]!.filter(() => verdicts[at]!.shift());
    const results = written.map((answer) => model.validate(answer));
    const isValid = schema.is(value);
    row[isValid ? "valid" : "invalid"]!++;
    // An invalid `null` may spell a valid value that lacks the key, which is no fault.
    const issues = results.flatMap((result) => (result.valid ? [] : result.issues));
    const isRight = isValid
      ? results.some((result) => isDeepStrictEqual(result, schema.validate(value)))
      : issues.length === 0;
    if (isRight) continue;
    row[isValid ? "valid failed" : "invalid passed"]!++;
    const miss = { route, schema, value, isValid, model };
    const exception = EXCEPTIONS.find((each) => each.covers(miss));
    if (exception) met.set(exception, (met.get(exception) ?? 0) + 1);
    else process.exitCode = 1;
    const verdict = `${route} ${isValid ? "refuses" : "accepts"} ${JSON.stringify(value)}`;
    const lost = model.losses.map(({ keyword }) => keyword);
    if (!exception || process.argv.includes("--show"))
      console.log(`${exception?.cause ?? "FAIL"}: ${name}: ${verdict}; losses: ${lost}`);
  }
}

console.table(rows);
for (const exception of EXCEPTIONS) {
  const count = met.get(exception) ?? 0;
  const fault = count === exception.count ? "" : `FAIL, as ${exception.count} are listed: `;
  console.log(`${fault}${count}: ${exception.cause}`);
  if (fault) process.exitCode = 1;
}
