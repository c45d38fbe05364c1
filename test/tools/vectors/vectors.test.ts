import * as s from "proviso";
import { expect, test } from "vitest";
import { inventVectors } from "../../../src/tools/vectors/index.js";
import { loadDocument } from "../../../src/engine/index.js";
import { randomRuleSet } from "../../support/random-rules.js";
import { runs } from "../../support/runs.js";

const vectorsOf = (schema, options = {}) =>
  inventVectors(schema, loadDocument(s.toJsonSchema(schema, { onLoss() {} }), options));
const invalidData = (schema, options?) =>
  vectorsOf(schema, options).tests.flatMap(({ data, valid }) => (valid ? [] : [data]));

test("a rule is broken alone wherever its truth table has such a row", () => {
  let isolated = 0;
  for (let seed = 0; seed < runs(40); seed++) {
    const { source, codes, rows, brokenBy } = randomRuleSet(seed);
    const schema = new Function("s", `return ${source}`)(s);
    const shape = s.object(schema.shape);
    const { tests } = vectorsOf(schema);
    expect(tests.filter(({ data, valid }) => schema.is(data) !== valid)).toEqual([]);
    if (rows.some(({ valid }) => valid)) expect(tests[0], source).toMatchObject({ valid: true });
    codes.forEach((code, index) => {
      const breaksOnly = (value) => shape.is(value) && brokenBy(value).join() === `${index}`;
      if (!rows.some(({ value }) => breaksOnly(value))) return;
      const own = tests.filter(({ description }) => description.startsWith(`breaks only ${code}(`));
      expect(
        own.map(({ data }) => breaksOnly(data)),
        `${code} in ${source}`,
      ).toContain(true);
      isolated++;
    });
  }
  expect(isolated).toBeGreaterThan(runs(30));
});

test("a rule is tried in each way, inside arrays too, under its name", () => {
  const Pair = s
    .object({ a: s.literal(1).optional(), b: s.literal(2).optional() })
    .requireTogether(["a", "b"], { name: "pair" });
  const own = vectorsOf(s.array(Pair)).tests.filter(({ description }) =>
    description.includes('"pair", requireTogether(a, b) at /0'),
  );
  expect(own.map(({ data, valid }) => [data, valid])).toEqual([
    [[{}], true],
    [[{ a: 1, b: 2 }], true],
    [[{ a: 1 }], false],
    [[{ b: 2 }], false],
  ]);
});

test("bounds are tried on both sides", () => {
  const { tests } = vectorsOf(s.integer().min(3).lt(10));
  const verdicts = Object.fromEntries(tests.map(({ data, valid }) => [data, valid]));
  expect(verdicts).toMatchObject({ 2: false, 3: true, 9: true, 10: false });
  for (const schema of [s.string().min(1).max(4), s.array(s.null()).min(1).max(4)]) {
    const sizes = vectorsOf(schema).tests.map(({ data, valid }) => `${data.length} ${valid}`);
    expect(sizes).toEqual(expect.arrayContaining(["0 false", "1 true", "4 true", "5 false"]));
  }
});

test("each reference to a definition is shown to apply", () => {
  const Port = s.integer().named("Port");
  const schema = s.object({ from: Port, to: Port });
  const paths = invalidData(schema).flatMap((data) =>
    schema.validate(data).issues.flatMap(({ code, path }) => (code === "type" ? path : [])),
  );
  expect(new Set(paths)).toEqual(new Set(["from", "to"]));

  const Tree = s.object({ kids: s.array(s.lazy(() => Tree)).optional() });
  expect(invalidData(Tree).some(({ kids }) => Array.isArray(kids))).toBe(true);
});

test("no two tests have one description", () => {
  const { tests } = vectorsOf(s.object({ a: s.anyOf([s.string(), s.null(), s.boolean()]) }));
  expect(new Set(tests.map(({ description }) => description)).size).toBe(tests.length);
  expect(tests.length).toBeGreaterThan(5);
});

test("a hard pattern is a gap, until an example closes it", () => {
  const code = s.string().pattern("^(.)(.)\\2\\1!$");
  const stuck = vectorsOf(s.object({ code }));
  expect(stuck.gaps).toEqual([expect.stringMatching(/#\/properties\/code.*"examples"/)]);
  expect(stuck.tests.some(({ valid }) => valid)).toBe(false);

  const helped = vectorsOf(s.object({ code: code.meta({ examples: ["wrong", "abba!"] }) }));
  expect(helped.gaps).toEqual([]);
  expect(helped.tests[0]).toMatchObject({ data: { code: "abba!" }, valid: true });
});

test("a rule that cannot be broken alone is a gap", () => {
  const schema = s
    .object({ a: s.null().optional(), b: s.null().optional() })
    .requireTogether(["a", "b"])
    .dependentRequired({ a: ["b"] });
  expect(vectorsOf(schema).gaps).toEqual([
    "found no value that breaks only dependentRequired(a, b)",
  ]);
});

test("no test hangs on what the other validator is not given", () => {
  const isString = (data) => typeof data === "string";
  expect(invalidData(s.string().format("email")).some(isString)).toBe(false);
  expect(invalidData(s.string().format("email"), { assertFormats: true }).some(isString)).toBe(
    true,
  );

  const { tests } = vectorsOf(s.integer().refine((n) => n % 2 === 0));
  const integers = tests.filter(({ data }) => Number.isInteger(data));
  expect(integers).not.toEqual([]);
  expect(integers.filter(({ data, valid }) => !valid || data % 2 !== 0)).toEqual([]);
});
