import * as s from "proviso";
import { expect, test } from "vitest";
import { generateParser } from "../../src/builder/generate/in-process.js";
import { FAILED } from "../../src/builder/generate/contract.js";
import { build } from "../support/random-builders.js";
import { randomRuleSet } from "../support/random-rules.js";
import { runs } from "../support/runs.js";
import { compiled } from "../tools/compile/compiled.js";

const hiding = (object, key) => Object.defineProperty({ ...object }, key, { enumerable: false });
const without = (object, key) =>
  Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));

/** Each way of running the schema must treat the first of a pair as it does the second. */
function expectAlike(schema, pairs, source, isCompiled = true) {
  const generated = generateParser(schema["~node"]);
  const ways = [
    schema.validate,
    (value) => ((result) => result === FAILED || result)(generated(value)),
    ...(isCompiled ? [compiled(schema).validate] : []),
  ];
  for (const way of ways) {
    for (const pair of pairs) {
      const [first, second] = pair.map((value) => JSON.stringify(way(value)));
      if (first !== second)
        expect.fail(`${source} on ${JSON.stringify(pair[1])}\n${first}\n${second}`);
    }
  }
}

const number = "s.number().optional()";
const base = `s.object({ a: s.enum([1, 2]).optional(), b: ${number}, c: ${number} })`;
const values = [1, 2, "x", null].flatMap((a) => [
  { a },
  { a, b: 1 },
  { a, b: 2, c: 1 },
  { a, b: 1, c: "x" },
]);

test.each([
  '.compare("a", "<", "b")',
  '.refine(({ a }) => a !== 1, { keys: ["a"] })',
  '.absentWhen([null]).exactlyOneOf(["a", "b"])',
  '.absentWhen([null]).dependentRequired({ a: ["c"] })',
  '.absentWhen([null]).dependentRequired({ b: ["a"] })',
  '.switchOn("a", { 1: ["c"], 2: [] })',
  '.switchOn("a", { 1: { b: s.absent }, 2: { c: 2 } }).patch()',
  '.ifThen({ a: 1 }, ["c"], { name: "Named" })',
  ".ifThen({ b: 1 }, { a: 1 })",
  ".ifThen({ a: 1 }, { c: s.number().default(4) })",
  '.atLeastOneOf(["b", "c"]).atLeastOneOf(["a", "c"])',
])("an optional key that is not enumerable is absent to %s", (rules) => {
  const pairs = values.map((value) => [hiding(value, "a"), without(value, "a")]);
  const isCompiled = !rules.includes("refine");
  expectAlike(build(base + rules), pairs, rules, isCompiled);
  // A compiled module explains a union by the engine.
  expectAlike(build(`s.anyOf([${base + rules}, s.null()])`), pairs, rules, isCompiled);
});

test("and to a nested clause, to matches, and to the choice of a patch's branch", () => {
  const inner = build(base);
  const Outer = s.object({ m: inner, d: s.number().optional() }).ifThen({ m: { a: 1 } }, ["d"]);
  expectAlike(Outer, [[{ m: hiding({ a: 1 }, "a") }, { m: {} }]], "nested");
  expect(inner.matches(hiding({ a: 1 }, "a"), { a: 1 })).toBe(false);
  const branches = ["a", "b"].map((key) => s.object({ [key]: s.number() }).strip());
  expectAlike(s.anyOf(branches).patch(), [[hiding({ a: 1, b: 1 }, "a"), { b: 1 }]], "patch");
});

test("and to random rules", () => {
  let count = 0;
  for (let seed = 0; seed < runs(150); seed++) {
    const { source: plain, rows } = randomRuleSet(seed);
    const source = plain + ["", ".absentWhen([null])", ".patch()"][seed % 3];
    const schema = build(source);
    if (!schema) continue;
    const isOptional = (key) => schema.shape[key]?.is(undefined);
    const pairs = rows
      .filter((_, index) => index % 7 === 0)
      .flatMap(({ value }) =>
        Object.keys(value)
          .filter(isOptional)
          .map((key) => [hiding(value, key), without(value, key)]),
      );
    expectAlike(schema, pairs, source);
    count += pairs.length;
  }
  expect(count).toBeGreaterThan(runs(1500));
});

test("a required one still counts for comparisons, refinements and conditions", () => {
  const X = build(base).required(["a"]);
  const value = hiding({ a: 1, b: 1 }, "a");
  const schemas = [
    X.compare("a", "<", "b"),
    X.refine(({ a }) => a !== 1, { keys: ["a"] }),
    X.ifThen({ a: 1 }, ["c"]),
    X.switchOn("a", { 1: ["c"], 2: [] }),
  ];
  expect(schemas.map((schema) => schema.validate(value).issues.map(({ code }) => code))).toEqual([
    ["compare"],
    ["refine"],
    ["ifThen"],
    ["switchOn"],
  ]);
});
