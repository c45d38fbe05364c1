import fc from "fast-check";
import * as s from "proviso";
import { describe, expect, test } from "vitest";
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

test("a result passes the schema and its output side, whichever branch evaluated its keys", () => {
  const values = fc.sample(smallValue, { seed: 1, numRuns: 200 });
  for (const source of fc.sample(unevaluatedSource, { seed: 3, numRuns: runs(1500) })) {
    const schema = build(source);
    if (!schema) continue;
    const output = s.fromJsonSchema(s.toJsonSchema(schema, { io: "output" }));
    const results = values.filter(schema.is).map((value) => schema.parse(value));
    expect(
      results.filter((result) => !output.is(result) || !schema.is(result)),
      source,
    ).toEqual([]);
  }
});

describe("an anyOf under unevaluatedProperties", () => {
  const filling = s.object({ a: s.number().default(0) });
  const b = s.string();
  const closings = [
    (union) => s.allOf([union]),
    (union) => s.lazy(() => union),
    (union) => s.oneOf([union, s.null()]),
  ].map((wrap) => (branches) => wrap(s.anyOf(branches)).unevaluatedProperties(false));

  test("is refused where a default would fail the branch that evaluates a key", () => {
    const refusal = /branch 1 sees what branch 0 changes; .* unevaluatedProperties would reject/;
    const strict = s.object({ b }).strict();
    expect(() => s.anyOf([filling, strict]).unevaluatedProperties(false)).toThrow(refusal);
    const rivals = [strict, s.object({ a: b.optional(), b }), s.record(b)];
    for (const close of closings) {
      for (const rival of rivals) expect(() => close([filling, rival]).is({})).toThrow(refusal);
    }
  });

  test.each([
    ["takes the default", [filling, s.object({ b }).strip()], { a: 0, b: "x" }],
    ["comes first", [s.object({ b }).strict(), filling], { b: "x" }],
    ["has no key of its own", [filling.extend({ b }), s.object({ b }).strict()], { a: 0, b: "x" }],
    ["shares no input", [filling.extend({ c: b }), s.object({ b }).strict()], { b: "x" }],
    ["loses its key to stripping", [filling.strip(), s.object({ b }).strict()], { a: 0 }],
  ])("and parses where that branch %s", (_, branches, result) => {
    for (const close of closings) {
      const schema = close(branches);
      expect(schema.parse({ b: "x" })).toEqual(result);
      expect(schema.is(result)).toBe(true);
    }
  });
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
