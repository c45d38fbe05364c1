import fc from "fast-check";
import * as s from "proviso";
import { expect, test } from "vitest";
import { build, builderSource, smallValue, unevaluatedSource } from "../support/random-builders.js";
import { runs } from "../support/runs.js";

test("of any schema that is not refused, results are valid and failures are explained", () => {
  const values = fc.sample(smallValue, { seed: 1, numRuns: 80 });
  const before = JSON.stringify(values);
  let changed = 0;
  for (const source of fc.sample(builderSource, { seed: 2, numRuns: runs(800) })) {
    const schema = build(source);
    if (!schema) continue;
    const output = s.fromJsonSchema(s.toJsonSchema(schema, { io: "output" }));
    const input = s.fromJsonSchema(s.toJsonSchema(schema));
    for (const value of values) {
      const results = [schema.validate(value), input.validate(value)];
      const [{ valid, value: parsed }, exported] = results;
      if (valid && parsed !== value) changed++;
      const isRight =
        exported.valid === valid &&
        (valid
          ? schema.is(parsed) && output.is(parsed)
          : results.every(
              ({ issues }) =>
                issues.length > 0 &&
                issues.every(
                  ({ code, message }) =>
                    code !== "refine" && !/undefined|object Object/.test(message),
                ),
            ));
      if (!isRight) expect.unreachable(`${source}\n${JSON.stringify([value, results])}`);
    }
  }
  expect(changed).toBeGreaterThan(runs(500));
  expect(JSON.stringify(values)).toBe(before);
});

test("the output side accepts keys that a branch other than the filling one evaluates", () => {
  const values = fc.sample(smallValue, { seed: 1, numRuns: 200 });
  for (const source of fc.sample(unevaluatedSource, { seed: 3, numRuns: runs(1500) })) {
    const schema = build(source);
    if (!schema) continue;
    const output = s.fromJsonSchema(s.toJsonSchema(schema, { io: "output" }));
    const rejected = values.filter((value) => schema.is(value) && !output.is(schema.parse(value)));
    expect(rejected, source).toEqual([]);
  }
});

test("and it stays closed to other keys, and exact where there is a tag", () => {
  const outputOf = (branches) =>
    s.fromJsonSchema(
      s.toJsonSchema(s.anyOf(branches).unevaluatedProperties(false), { io: "output" }),
    );
  const [A, B] = [s.object({ a: s.string() }), s.object({ b: s.string() }).strip()];
  expect(
    [
      { a: "x", b: "y" },
      { a: "x", c: "y" },
    ].map(outputOf([A, B]).is),
  ).toEqual([true, false]);
  const tagged = outputOf([A.extend({ k: s.literal(1) }), B.extend({ k: s.literal(2) })]);
  expect(tagged.is({ k: 1, a: "x", b: "y" })).toBe(false);
});
