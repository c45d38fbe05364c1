import fc from "fast-check";
import * as s from "proviso";
import { expect, test } from "vitest";
import { parserOf } from "../../src/builder/fill.js";
import { FAILED } from "../../src/builder/generate/contract.js";
import { generateParser } from "../../src/builder/generate/in-process.js";
import { validatorOf } from "../../src/builder/index.js";
import { evaluateVerdict } from "../../src/engine/evaluate/validator.js";
import { build, builderSource, smallValue, unevaluatedSource } from "../support/random-builders.js";
import { randomRuleSet } from "../support/random-rules.js";
import { runs } from "../support/runs.js";

/** Shows the order of keys, those that hold `undefined`, and the parts shared with the input. */
function outline(result, input) {
  if (typeof result !== "object" || !result) return Object.is(result, -0) ? "-0" : `${result}`;
  if (result === input) return "same";
  const parts = Object.keys(result).map((key) => `${key}: ${outline(result[key], input?.[key])}`);
  return `${Object.getPrototypeOf(result)?.constructor.name}(${parts})`;
}

/** How many of the values the schema changes. */
function compare(schema, values, source = "") {
  const { definition } = schema["~node"];
  const generated = generateParser(schema["~node"]);
  // Recursion with refinements is left to the interpreter.
  if (!generated && source.includes("lazy") && source.includes("refine")) return 0;
  let changed = 0;
  for (const value of values) {
    const wanted = evaluateVerdict(validatorOf(schema).root, value)
      ? parserOf(definition)(value)
      : FAILED;
    const [first, second] = [generated(value), wanted].map((result) => outline(result, value));
    if (first !== second) expect.fail(`${source} on ${outline(value)}: ${first}, not ${second}`);
    if (wanted !== value && wanted !== FAILED) changed++;
  }
  return changed;
}

const hidden = (object, key) => Object.defineProperty({ ...object }, key, { enumerable: false });

/** The same value as JSON would not give it. */
const oddly = (value) =>
  typeof value !== "object" || !value || Array.isArray(value)
    ? []
    : [
        Object.fromEntries(Object.entries(value).reverse()),
        { a: undefined, ...value, z: undefined },
        Object.assign(Object.create({ a: {}, b: 0 }), value),
        ...Object.keys(value)
          .slice(0, 1)
          .map((key) => hidden(value, key)),
      ];

const RESPELLINGS = [
  (source) => source,
  (source) => source.replaceAll("s.number()", "s.number().transform((n) => n ? [n] : undefined)"),
  (source) => source.replaceAll(".strip()", ".absentWhen([null])"),
  (source) => source.replaceAll(".strip()", ".strip().refine((v) => v.a !== 1)"),
  (source) => `s.tuple([${source}, s.object({}).strip().default({})]).rest(s.unknown())`,
  (source) =>
    `s.anyOf([s.object({ a: s.literal(0), b: ${source} }).strip(), s.object({ a: s.enum([1, "x"]) }).strip().nullable()])`,
  (source) => `${source}.patch?.() ?? s.null()`,
];

test("generated code gives the interpreter's results on random schemas", () => {
  const plain = fc.sample(smallValue, { seed: 1, numRuns: 70 });
  const values = [...plain, ...plain.flatMap(oddly), ...plain.map((value) => [value])];
  const before = values.map((value) => outline(value));
  let changed = 0;
  const sources = fc.oneof({ arbitrary: builderSource, weight: 5 }, unevaluatedSource);
  fc.sample(sources, { seed: Number(process.env.SEED ?? 4), numRuns: runs(2100) }).forEach(
    (drawn, index) => {
      const source = RESPELLINGS[index % RESPELLINGS.length](drawn);
      const schema = build(source);
      if (schema) changed += compare(schema, values, source);
    },
  );
  expect(changed).toBeGreaterThan(runs(10_000));
  expect(values.map((value) => outline(value))).toEqual(before);
});

test("and on random rules, with awkward names and defaults in clauses", () => {
  const names = ["__proto__", "toString", "0", 'a"b', "e"];
  const fill = "{ f: s.array(s.number()).default([-0]) }";
  let changed = 0;
  for (let seed = 0; seed < runs(200); seed++) {
    const { source, rows } = randomRuleSet(seed, { names });
    const filling = source
      .replace("s.object({", "s.object({ f: s.array(s.number()).optional(),")
      .replace(/\{ (else|otherwise): (\[.*?\]|\{[^{}]*\}) \}/, `{ $1: ${fill} }`);
    const schema = build(filling + ["", ".strip()", ".absentWhen([null])"][seed % 3]);
    const values = rows
      .filter((_, index) => index % 3 === 0)
      .flatMap(({ value }) => [value, { ...value, z: 1 }]);
    if (schema) changed += compare(schema, values, filling);
  }
  expect(changed).toBeGreaterThan(runs(1000));
});

test("and on objects too wide for literals", () => {
  for (const width of [12, 30, 31, 70]) {
    const keys = Array.from({ length: width }, (_, index) => `k${index}`);
    const field = (index) => [s.number(), s.number().optional(), s.number().default(7)][index % 3];
    const X = s.object(Object.fromEntries(keys.map((key, index) => [key, field(index)]))).strip();
    const without = (gap) =>
      Object.fromEntries(keys.flatMap((key, at) => (at % 3 && at % gap === 0 ? [] : [[key, at]])));
    const values = [1, 2, 5, 99].flatMap((gap) => [without(gap), { ...without(gap), z: 1 }]);
    expect(compare(X, [...values, ...values.flatMap(oddly)])).toBeGreaterThan(10);
  }
});

test("a much-used schema gives fresh defaults, the same issues, and stops at the depth limit", () => {
  const Tree = s.object({
    tags: s.array(s.string()).default([]),
    next: s.lazy(() => Tree).optional(),
  });
  const cyclic = {};
  cyclic.next = cyclic;
  const outcomes = () =>
    [{ next: {} }, { next: { tags: [1] } }, cyclic, undefined].map((value) => Tree.validate(value));
  const cold = outcomes();
  for (let call = 0; call < 3000; call++) Tree.parse({});
  expect(outcomes()).toEqual(cold);
  expect(Tree.parse({}).tags).not.toBe(Tree.parse({}).tags);
});

test("a transform runs once, and only on a valid value, however much it is used", () => {
  let calls = 0;
  const X = s.object({ a: s.string().transform(() => ++calls), b: s.number() });
  for (let call = 1; call <= 2000; call++) {
    X.validate({ a: "x", b: "no" });
    expect(X.parse({ a: "x", b: 1 }).a).toBe(call);
  }
});

test.each([true, false])(
  "no branch of a union is validated twice (code generation: %s)",
  (isOn) => {
    s.setCodeGeneration(isOn);
    let calls = 0;
    const counted = s.string().format("counted", () => ++calls);
    const branch = (key, more) => s.object({ [key]: counted, ...more }).strip();
    const unions = [
      s.anyOf([branch("a"), branch("b")]),
      s.discriminatedUnion("t", [
        branch("a", { t: s.literal(1) }),
        branch("b", { t: s.literal(2) }),
      ]),
    ];
    try {
      for (const X of unions.map((union) => s.array(union))) {
        for (let call = 0; call < 1500; call++) X.parse([{ t: 2, b: "x", z: 0 }]);
        calls = 0;
        expect(X.parse([{ t: 2, b: "x", z: 0 }])[0]).not.toHaveProperty("z");
        expect(calls).toBe(1);
      }
    } finally {
      s.setCodeGeneration(true);
    }
  },
);

test("a much-used schema judges an invalid value once before it explains it", () => {
  let calls = 0;
  const X = s.object({ a: s.string().format("counted", (text) => ++calls && text === "x") });
  const countCalls = () => {
    calls = 0;
    expect(X.validate({ a: "y" }).issues).toMatchObject([{ code: "format", path: ["a"] }]);
    return calls;
  };
  const cold = countCalls();
  for (let call = 0; call < 3000; call++) X.parse({ a: "x" });
  expect(countCalls()).toBe(cold);
});

test("and tells data that is valid near the depth limit from what is invalid or past it", () => {
  const List = s.object({ next: s.lazy(() => List).optional() }).strip();
  const nested = (levels, last) => (levels > 1 ? { next: nested(levels - 1, last) } : last);
  for (let call = 0; call < 3000; call++) List.parse({});
  const values = [nested(513, {}), nested(512, { next: 1 }), nested(512, {}), { next: 1 }];
  expect(values.map((value) => List.validate(value).issues?.map(({ code }) => code))).toEqual([
    ["limit"],
    ["type"],
    undefined,
    ["type"],
  ]);
});
