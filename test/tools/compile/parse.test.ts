import fc from "fast-check";
import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { build, builderSource, smallValue } from "../../support/random-builders.js";
import { randomRuleSet } from "../../support/random-rules.js";
import { runs } from "../../support/runs.js";
import { compiled } from "./compiled.js";

/** Holds results and issues equal, to the order of their keys. Says whether the module is a small one. */
function compare(schema, values, source = "", options = undefined) {
  const module = compiled(schema);
  for (const value of values) {
    const results = [module, schema].map(({ validate }) => validate(value, options));
    const [first, second] = results.map((result) =>
      JSON.stringify([result, result.value === value]),
    );
    if (first !== second)
      expect(results[0], `${source} on ${JSON.stringify(value)}`).toStrictEqual(results[1]);
    if (first !== second || module.is(value) !== results[1].valid)
      expect.fail(`${source}\n${first}\n${second}`);
  }
  return module.isSmall;
}

const seed = Number(process.env.SEED ?? 5);

test("random schemas", () => {
  const values = [undefined, ...fc.sample(smallValue, { seed: 1, numRuns: 50 })];
  const sizes = fc.sample(builderSource, { seed, numRuns: runs(1000) }).flatMap((source) => {
    const schema = build(source);
    return schema ? compare(schema, values, source) : [];
  });
  expect(sizes.filter((isSmall) => isSmall).length).toBeGreaterThan(runs(150));
  expect(sizes.filter((isSmall) => !isSmall).length).toBeGreaterThan(runs(150));
});

test("random rules, bare and with all that changes their wording", () => {
  const names = ["a", "__proto__", "token", "0", 'e"\n'];
  const variations = [
    (source) => source,
    (source) => `${source}.strict().absentWhen([""])`,
    (source) => `${source}.patch({ nonEmpty: true })`,
    (source) =>
      source.replace(".optional()", '.optional().label("First").messages({ required: "Fill in" })'),
    (source) =>
      `${source.replace(/s\.string\(\)/, "s.string().min(2).secret()")}.named("N").messages({ ifThen: "No" })`,
    (source) => `s.anyOf([${source}, s.null()])`,
  ];
  let small = 0;
  for (let round = 0; round < runs(240); round++) {
    const { source: plain, rows } = randomRuleSet(seed * 1000 + round, { names });
    const source = variations[round % variations.length](plain);
    const values = rows
      .filter((_, index) => index % Math.ceil(rows.length / 40) === 0)
      .flatMap(({ value }, index) => [
        value,
        { ...value, [[...names, "tokn"][index % 6]]: ["", 5.5, []][index % 3] },
      ]);
    const schema = build(source);
    if (!schema) continue;
    if (compare(schema, values, source)) small++;
    if (round % 5 === 0)
      compare(s.object({ list: s.array(schema).label("List") }), [{ list: values }], source, {
        maxIssues: 9,
      });
  }
  expect(small).toBeGreaterThan(runs(120));
});

describe("a form", () => {
  const day = s.string().format("date");
  const Form = s
    .object({
      name: s.string().min(2).max(5).pattern(/^\w+$/, "Letters only").label("Name"),
      email: s.string().format("email").nullable().optional(),
      color: s.enum(["red", "green", "blue", "cyan", "black", "1"]).default("red"),
      age: s.integer().min(18).multipleOf(2).optional(),
      tags: s.array(s.string().min(1)).unique().max(2).optional(),
      scores: s.record(s.number()).minProperties(1).optional(),
      password: s.string().min(8).optional(),
      from: day.optional(),
      to: day.optional(),
      retired: s.never().optional(),
    })
    .compare("to", ">", "from", { name: "range" })
    .requireTogether(["from", "to"], "Both or neither")
    .strict();
  const cyclic = [];
  cyclic.push(cyclic);
  const values = [
    undefined,
    null,
    [],
    {},
    new FormData(),
    new URLSearchParams(),
    { name: "ada" },
    { name: "", nmae: 1, emial: "a", age: 3, color: "gren" },
    { name: "a b c d e", color: 1, email: "x".repeat(70), password: "short", retired: 1 },
    { name: 5, tags: ["a", "", "a", 1], scores: { apiKey: "k", b: "postgres://u:p@h" } },
    { name: "ada", scores: {}, from: "2030-01-02" },
    { from: "2030-01-02", to: "2030-01-01" },
    { name: "ada", from: "2030-01-02", to: "x", age: NaN },
  ];

  test.each([
    undefined,
    { showValues: false },
    { maxIssues: 2 },
    { messages: ({ code }) => (code === "type" ? "Typ" : undefined) },
  ])("has the library's issues with the options %j, with the engine and without", (options) => {
    expect(compare(Form, values, "", options)).toBe(true);
    expect(compare(Form.absentWhen([null]).optional(), values, "", options)).toBe(true);
    expect(compare(s.oneOf([Form, s.string()]).label("Form"), values, "", options)).toBe(false);
  });

  test("throws the library's error, heeds setMessages, and is a Standard Schema", () => {
    const { parse, "~standard": standard } = compiled(Form);
    expect(() => parse({})).toThrow(s.ValidationError);
    expect(standard.validate({ name: "ada" })).toEqual({ value: { name: "ada", color: "red" } });
    s.setMessages(() => "Falsch");
    const { issues } = standard.validate({ name: "ada", tags: [cyclic, 5] });
    s.setMessages(undefined);
    expect(issues.map(({ message }) => message)).toEqual(["Falsch", "Falsch"]);
  });
});

test("roots that may be absent, and data past the depth limit", () => {
  const Tree = s.object({ n: s.number().default(1), next: s.lazy(() => Tree).optional() });
  const cyclic = {};
  cyclic.next = cyclic;
  for (const schema of [s.unknown(), s.string().optional(), Tree.default({}), s.object({}).strip()])
    compare(schema, [undefined, "", { next: {} }, new FormData()]);
  expect(compiled(Tree).validate(cyclic)).toEqual(Tree.validate(cyclic));
});

test("a document inside a builder keeps its dialect, formats and recognised rules", () => {
  const Inner = s.fromJsonSchema(
    {
      $schema: "http://json-schema.org/draft-04/schema#",
      properties: { n: { minimum: 1, exclusiveMinimum: true }, id: { format: "id" } },
      dependencies: { a: ["b"] },
    },
    { assertFormats: true, formats: { id: /^x/ } },
  );
  compare(s.object({ inner: Inner.label("Inner") }).strip(), [
    { inner: { n: 1, id: "y", a: 1 } },
    { inner: {}, z: 1 },
    {},
  ]);
});

test.each([
  [s.object({ a: s.array(s.string().transform(Number)) }), "a transform (at #/properties/a/items)"],
  [s.object({ a: s.string().refine(Boolean) }), "a refinement (at #/properties/a)"],
  [s.string().format("even", Boolean), 'the format "even" (at #)'],
])("refuses function %# by name", (schema, named) => {
  expect(() => compiled(schema)).toThrow(named);
});

test("keys that are not enumerable get the library's issues, and never none", () => {
  const text = s.string().optional();
  const schema = s.object({ id: s.string(), a: text, b: text }).exactlyOneOf(["a", "b"]);
  const hiding = (object, key, value) => Object.defineProperty(object, key, { value });
  const values = [hiding({ a: "x" }, "id", 1)];
  expect(compare(schema, values)).toBe(true);
  compare(s.object({ id: s.string(), a: text }), [hiding({}, "a", 1)]);
  compare(schema.absentWhen([null]), [hiding({ id: "", b: "x" }, "a", "x")]);
});

const sized = (make) => [0, 1, 2, 3, 4, 5, 6].map(make);

test.each([
  ["s.number()", ["min", "max", "gt", "lt"], sized((size) => size - 1)],
  ["s.string().pattern(/a/)", ["min", "max"], sized((size) => "\u{1F600}".repeat(size))],
  ["s.array(s.null())", ["min", "max"], sized((size) => Array(size).fill(null))],
  ["s.object({})", ["minProperties", "maxProperties"], sized((size) => ({ ..."a".repeat(size) }))],
])("the bounds of %s keep their messages", (base, bounds, values) => {
  const calls = [
    ['0, "A"'],
    ['3, "A"'],
    ['1, "A"', '4, "B"'],
    ['4, "A"', '1, "B"'],
    ['1, "A"', "4"],
    ['4, "A"', "1"],
    ['3, "A"', "1", '2, "B"', "4"],
  ];
  for (const bound of bounds) {
    for (const each of calls) {
      const source = base + each.map((given) => `.${bound}(${given})`).join("");
      expect(compare(build(source), values, source)).toBe(true);
      const nested = build(`s.object({ key: ${source}.nullable().label("Key") })`);
      compare(
        nested,
        values.map((key) => ({ key })),
        source,
      );
    }
  }
});
