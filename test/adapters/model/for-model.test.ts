import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { spellingsOf } from "./answers.js";
import { faultsIn, PROVIDERS } from "./subsets.js";

const text = s.string().optional();
const openai = (schema) => s.forModel(schema, { provider: "openai" });
const lost = (schema, provider) =>
  s.forModel(schema, { provider }).losses.map((at) => `${at.keyword} ${at.pointer}`);
const issues = (model, answer) =>
  model.validate(answer).issues.map((at) => `${at.path.join(".")}: ${at.message}`);
const keyed = (count, schema) =>
  s.object(Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, schema])));
const Tree = s.object({ name: s.string(), children: s.array(s.lazy(() => Tree)) });

describe.each(PROVIDERS)("%s", (provider) => {
  const Json = s.lazy(() => s.anyOf([s.number(), s.object({ list: s.array(Json).optional() })]));
  const samples: [string, s.Schema, unknown[]][] = [
    ["a root that is no object", s.array(s.integer()).nullable(), [[1], null]],
    [
      "a key named value",
      s.object({ value: s.object({ value: text }) }),
      [{ value: { value: "x" } }, { value: {} }],
    ],
    [
      "nullable and optional",
      s.object({ a: s.string().nullable().default("x") }),
      [{}, { a: null }],
    ],
    [
      "null in one branch",
      s.anyOf([s.object({ a: text }), s.object({ a: s.null() })]),
      [{}, { a: null }],
    ],
    [
      "a record or a list",
      s.anyOf([s.record(s.number()), s.array(s.number())]),
      [{}, [], JSON.parse('{"__proto__":1}')],
    ],
    [
      "extra keys",
      s.object({ a: text }).additionalProperties(s.number()),
      [{ a: "x", b: 1 }, { b: 1 }],
    ],
    [
      "tuples",
      s.fromJsonSchema({
        type: "array",
        prefixItems: [{ type: "string" }, { const: [1] }],
        items: { type: "null" },
      }),
      [[], ["a"], ["a", [1], null]],
    ],
    [
      "unknown",
      s.object({ a: s.unknown().optional() }),
      [{}, { a: null }, { a: { b: [1, { c: null }] } }],
    ],
    [
      "a transform",
      s.object({ at: s.string().transform((at) => new Date(at)) }),
      [{ at: "2020-01-01" }],
    ],
    [
      "numbered keys",
      s.object({ 1: s.string(), a: text, b: text }).exactlyOneOf(["a", "b"]),
      [{ 1: "x", b: "y" }],
    ],
    ...(provider === "anthropic"
      ? []
      : ([
          ["recursion", Tree, [{ name: "a", children: [{ name: "b", children: [] }] }]],
          ["a recursive union", Json, [1, { list: [{}, 2] }]],
        ] as never)),
  ];
  test.each(samples)("%s can be written and read back", (_, schema, values) => {
    const model = s.forModel(schema, { provider });
    expect(faultsIn(model.jsonSchema, provider)).toEqual([]);
    for (const value of values) {
      const answers = spellingsOf(value, model.jsonSchema).filter(
        s.fromJsonSchema(model.jsonSchema).is,
      );
      expect(answers.map((answer) => model.parse(answer))).toContainEqual(schema.parse(value));
    }
  });

  test("comparisons and refinements are described, listed and enforced", () => {
    const Range = s.object({ min: s.number(), max: s.number().refine((n) => n !== 3, "Not 3") });
    for (const options of [{}, { export: "describe" }] as const) {
      const schema = Range.compare("min", "<", "max", options);
      const model = s.forModel(schema, { provider });
      expect(model.jsonSchema).toMatchObject({
        description: '"min" must be less than "max"',
        properties: { max: { description: "Not 3" } },
      });
      expect(lost(schema, provider).sort()).toEqual(["compare ", "refine /properties/max"]);
      expect(() => model.parse({ min: 2, max: 1 })).toThrow(s.ValidationError);
    }
    expect(() => s.toJsonSchema(Range)).toThrow(s.UnrepresentableError);
  });
});

test("each provider loses what it has no keyword for, and is told it in words", () => {
  const schema = s.object({
    name: s
      .string()
      .min(2)
      .pattern(/^(?!x)/)
      .describe("Full name"),
    tags: s.array(s.string().format("uri")).min(2).unique(),
    age: s.integer().raw({ exclusiveMinimum: 0 }),
  });
  const keywords = (provider) =>
    lost(schema, provider)
      .map((at) => at.split(" ")[0])
      .sort()
      .join();
  expect(keywords("openai")).toBe("format,minLength,pattern,uniqueItems");
  expect(keywords("anthropic")).toBe("exclusiveMinimum,minItems,minLength,pattern,uniqueItems");
  expect(keywords("gemini")).toBe("format,minLength,pattern,uniqueItems");
  expect(s.forModel(schema, { provider: "gemini" }).jsonSchema.properties).toMatchObject({
    name: {
      description: 'Full name\nMust have at least 2 characters.\nMust match the pattern "^(?!x)".',
    },
    age: { minimum: 1 },
  });
  const barred = s.object({ a: s.never().optional() }).additionalProperties(s.number());
  expect(lost(barred, "gemini")).toEqual(["properties "]);
  expect(lost(Tree, "gemini")).toEqual([expect.stringMatching(/^required /)]);
});

test("a tag leads, and one is added only where none tells the objects apart", () => {
  const starts = (schema) =>
    openai(schema).jsonSchema.properties.value.anyOf.map((at) => at.required[0]);
  const base = s.object({ id: s.string(), kind: s.enum(["a", "b"]), a: text, b: text });
  expect(starts(base.switchOn("kind", { a: ["a"], b: ["b"] }))).toEqual(["kind", "kind"]);
  expect(starts(base.exactlyOneOf(["a", "b"]))).toEqual(["variant", "variant"]);
  expect(starts(base.extend({ variant: text }).exactlyOneOf(["a", "b"]))).toEqual([
    "variant2",
    "variant2",
  ]);
});

test("a key of the schema is never taken for spelling", () => {
  const model = openai(
    s
      .object({ entries: s.array(s.number()), absent: s.boolean() })
      .additionalProperties(s.number()),
  );
  const answer = { entries: [1], absent: true, entries2: [{ key: "a", value: 2 }] };
  expect(model.parse(answer)).toEqual({ entries: [1], absent: true, a: 2 });
});

test("under absentWhen, null needs no mark beside it", () => {
  const model = openai(s.object({ a: text }).absentWhen([null]));
  expect(JSON.stringify(model.jsonSchema)).not.toContain("absent");
  expect(model.parse({ a: null })).toEqual({});
});

test("issues lead into the answer as it was written", () => {
  const pair = s.tuple([s.string(), s.number().min(1)]);
  const model = openai(
    s.array(s.object({ a: text }).additionalProperties(pair).propertyNames(s.string().max(2))),
  );
  const entry = (key, item1 = 1) => ({ key, value: { item0: "", item1 } });
  const withEntries = (...entries) => issues(model, { value: [{ a: null, entries }] });
  expect(withEntries(entry("b"), entry("c", 0), entry("long")).sort()).toEqual([
    'value.0.entries.1.value.item1: item 1 of "c" must be at least 1, but is 0',
    'value.0.entries.2.key: the key "long" must have at most 2 characters',
  ]);
  expect(withEntries(entry("b"), entry("b"))).toEqual([
    'value.0.entries.1.key: "b" is given more than once',
  ]);
  expect(withEntries(entry("a"))).toEqual([
    'value.0.entries.0.key: "a" must be given as a key, not as an entry',
  ]);
  expect(withEntries({ key: "b" })).toEqual(['value.0.entries.0.value: "value" is required']);
  expect(withEntries({ key: "b", value: { item1: 1 } })).toEqual([
    'value.0.entries.0.value.item0: "item0" is required',
  ]);
  expect(issues(model, [])).toEqual([": the value must be an object, but is an array"]);
  expect(issues(model, { value: [], more: 1 })).toEqual(['more: unknown key "more"']);
  expect(
    model.validate({ value: [1] }, { messages: ({ path }) => path.join() }).issues[0].message,
  ).toBe("value,0");

  const loose = s.forModel(s.object({ a: s.unknown() }), { provider: "anthropic" });
  expect(issues(loose, { a: { json: "{" } })).toEqual(['a.json: "json" must be valid JSON text']);
});

test("a cyclic answer is an issue", () => {
  const answer = { name: "a", children: [] as unknown[] };
  answer.children.push(answer, answer);
  expect(openai(Tree).validate(answer).issues[0].code).toBe("limit");
});

const nested = (depth) => (depth === 0 ? s.string() : s.object({ a: nested(depth - 1) }));
const words = (count, length) =>
  s.object({ a: s.enum(Array.from({ length: count }, (_, at) => `${at}`.padEnd(length, "x"))) });

test.each([
  [
    "openai",
    nested,
    10,
    /at most 10 levels of nested objects, and this schema needs 11 \(at #(\/properties\/a){10}\)/,
  ],
  ["openai", (count) => keyed(count, s.null()), 5000, /at most 5000 properties/],
  ["openai", (count) => words(count, 4), 1000, /at most 1000 enum values.*#\/properties\/a/],
  ["openai", (count) => words(count, 100), 250, /at most 15000 characters in an enum/],
  ["openai", (count) => words(count, 1000), 119, /at most 120000 characters/],
  ["anthropic", (count) => keyed(count, text), 24, /at most 24 optional keys/],
  [
    "anthropic",
    (count) => keyed(count, s.string().nullable()),
    16,
    /at most 16 keys that hold a union/,
  ],
])("a limit of %s is named with its place (%#)", (provider, make, most, message) => {
  expect(faultsIn(s.forModel(make(most), { provider }).jsonSchema, provider)).toEqual([]);
  expect(() => s.forModel(make(most + 1), { provider })).toThrow(message);
});

test("what a provider refuses outright is an error, as is a wrong argument", () => {
  const Lists = s.array(s.lazy(() => Lists));
  expect(() => s.forModel(Tree, { provider: "anthropic" })).toThrow(
    /anthropic takes no recursion \(at #.*children/,
  );
  expect(() => s.forModel(Lists, { provider: "gemini" })).toThrow(
    /gemini takes no recursion unless/,
  );
  expect(() => openai(s.never())).toThrow(/no value/);
  expect(() => s.forModel(Tree, { provider: "toString" })).toThrow(
    /a provider of openai, anthropic, gemini/,
  );
  expect(() => openai({})).toThrow(/forModel: expected a schema/);
});

test("an SDK may change the schema that it is given", () => {
  const model = openai(Tree);
  const given = () => model["~standard"].jsonSchema.input({ target: "draft-07" });
  delete given().properties;
  expect(given()).toEqual(model.jsonSchema);
  expect(given().properties).toBeDefined();
});
