import * as s from "proviso";
import { describe, expect, test } from "vitest";

const text = s.string().optional();
const Tree = s.object({ kids: s.array(s.lazy(() => Tree)) });

const cases = {
  string: [s.string().min(2).max(3), ["ab", "🦊🦊🦊"], ["a", "abcd", 1, null, undefined]],
  "repeated bounds": [s.string().min(3).min(1).max(4).max(9), ["abc"], ["ab", "abcde"]],
  "repeated patterns": [s.string().pattern(/^a/).pattern("z$"), ["az"], ["a", "z"]],
  "a global pattern": [s.string().pattern(/a/g), ["a", "a"], ["b"]],
  format: [s.string().format("date"), ["2024-02-29"], ["2023-02-29"]],
  "repeated formats": [
    s.string().format("uri-reference").format("uuid"),
    [crypto.randomUUID()],
    ["a"],
  ],
  number: [s.number().gt(0).lt(1), [0.5], [0, 1, NaN, Infinity, "0.5"]],
  integer: [s.integer().min(1).max(3), [1, 3], [0, 4, 1.5]],
  "repeated multiples": [s.integer().multipleOf(2).multipleOf(3), [6], [2, 3]],
  "decimal multiples": [s.number().multipleOf(0.01), [19.99, 0.07], [19.995]],
  boolean: [s.boolean(), [false], [0, "true"]],
  null: [s.null(), [null], [undefined, 0]],
  literal: [s.literal({ a: [1] }), [{ a: [1] }], [{ a: [2] }, {}]],
  enum: [s.enum(["a", 1, null, "a"]), ["a", 1, null], ["1", true]],
  unknown: [s.unknown(), [null, 0, {}], [undefined]],
  never: [s.never(), [], [null, {}]],
  array: [s.array(s.number()).min(1).max(2).unique(), [[1, 2]], [[], [1, 1], [1, 2, 3], ["1"]]],
  contains: [
    s.array(s.number()).contains(s.literal(1), { min: 2, max: 3 }).contains(s.literal(2)),
    [[1, 1, 2]],
    [
      [1, 2],
      [1, 1],
      [1, 1, 1, 1, 2],
    ],
  ],
  tuple: [s.tuple([s.string(), s.number().optional()]), [["a"], ["a", 1]], [[], ["a", 1, 2], [1]]],
  "empty tuple": [s.tuple([]), [[]], [[1]]],
  rest: [s.tuple([s.string()]).rest(s.number()), [["a", 1, 2]], [["a", "b"], []]],
  "open object": [s.object({ a: s.string() }), [{ a: "", b: 1 }], [{}, [], null, { a: undefined }]],
  "strict object": [s.object({ a: text }).strict(), [{}, { b: undefined }], [{ b: 1 }]],
  "inherited keys": [s.object({ a: s.string() }), [], [Object.create({ a: "x" })]],
  record: [s.record(s.number()), [{}, { a: 1 }], [{ a: "1" }, []]],
  patternProperties: [
    s.object({}).patternProperties({ "^x-": s.string() }).strict(),
    [{ "x-a": "" }],
    [{ "x-a": 1 }, { y: "" }],
  ],
  propertyNames: [
    s.record(s.null()).propertyNames(s.string().max(1)),
    [{ a: null }],
    [{ ab: null }],
  ],
  "key counts": [s.object({}).minProperties(1).maxProperties(1), [{ a: 1 }], [{}, { a: 1, b: 1 }]],
  anyOf: [s.anyOf([s.string(), s.integer()]), ["", 1], [1.5]],
  oneOf: [s.oneOf([s.number(), s.integer()]), [1.5], [1]],
  allOf: [s.allOf([s.number().min(1), s.integer()]), [1], [0, 1.5]],
  not: [s.not(s.string()), [1, null], [""]],
  discriminatedUnion: [
    s.discriminatedUnion("k", [
      s.object({ k: s.literal(1), a: s.null() }),
      s.object({ k: s.enum([2, 3]) }),
    ]),
    [{ k: 1, a: null }, { k: 3 }],
    [{ k: 1 }, { k: 4 }, {}],
  ],
  lazy: [Tree, [{ kids: [{ kids: [] }] }], [{ kids: [{}] }]],
  optional: [s.object({ a: s.string().optional().nullable() }), [{}, { a: null }], [{ a: 1 }]],
  "nullable with rules": [
    s.object({ a: text, b: text }).exclusiveGroups(["a", "b"]).nullable(),
    [null, { a: "" }],
    [{ a: "", b: "" }],
  ],
  "nullable literal": [s.literal("a").nullable(), [null, "a"], ["b"]],
  raw: [s.object({ a: text }).raw({ additionalProperties: false }), [{ a: "" }], [{ b: "" }]],
  "raw beside the same keyword": [
    s.object({ a: s.string(), b: text }).raw({ required: ["b"] }),
    [{ a: "", b: "" }],
    [{ a: "" }, { b: "" }],
  ],
  "raw never loosens": [
    s
      .object({})
      .strict()
      .raw({ properties: { a: true } }),
    [{}],
    [{ a: 1 }],
  ],
  "raw with its own definitions": [
    s.array(s.unknown().raw({ $ref: "#/$defs/n", $defs: { n: { type: "null" } } })),
    [[null]],
    [[1]],
  ],
  document: [
    s.object({
      pair: s
        .fromJsonSchema({ items: [{ type: "null" }] }, { defaultDialect: "draft-07" })
        .nullable(),
    }),
    [{ pair: [null, 1] }, { pair: null }],
    [{ pair: [1] }, {}],
  ],
};

describe.each(Object.entries(cases))("%s", (_, [schema, valid, invalid]) => {
  test("is and validate give its verdicts", () => {
    for (const value of valid)
      expect([schema.is(value), schema.parse(value)]).toEqual([true, value]);
    for (const value of invalid) {
      expect(schema.is(value), JSON.stringify(value)).toBe(false);
      expect(schema.validate(value).issues.length).toBeGreaterThan(0);
    }
  });

  test("so does its export", () => {
    const exported = s.fromJsonSchema(s.toJsonSchema(schema), { assertFormats: true });
    expect(valid.filter((value) => !exported.is(value))).toEqual([]);
    expect(invalid.filter((value) => exported.is(value))).toEqual([]);
  });
});

test("extra keys are counted for every mix of optional keys and bounds", () => {
  const shape = { r: s.null(), a: text, b: text, c: text, d: s.string().default("") };
  for (const bounds of [{ min: 1 }, { min: 2 }, { max: 0 }, { max: 1 }, { min: 1, max: 2 }]) {
    for (const keys of [["r"], ["r", "a"], Object.keys(shape)]) {
      const schema = s.object(shape).pick(keys).additionalProperties(s.string(), bounds);
      for (let row = 0; row < 2 ** 7; row++) {
        const present = ["a", "b", "c", "d", "x", "y", "z"].filter((_, at) => row & (1 << at));
        const extras = present.filter((key) => !keys.includes(key)).length;
        const value = { r: null, ...Object.fromEntries(present.map((key) => [key, ""])) };
        expect(schema.is(value)).toBe(extras >= (bounds.min ?? 0) && extras <= (bounds.max ?? 9));
      }
    }
  }
});

test("a schema never changes, and does not hold on to its arguments", () => {
  const keys = ["a", "b"];
  const fallback = { list: [1] };
  const base = s.object({ a: text, b: text, c: s.unknown().default(fallback) });
  const ruled = base.requireTogether(keys);
  keys.pop();
  fallback.list.push(2);
  s.toJsonSchema(base).properties.c.default.list.push(3);
  expect([base.is({ a: "" }), ruled.is({ a: "" })]).toEqual([true, false]);
  expect(base.parse({})).toEqual({ c: { list: [1] } });
  expect([Object.isFrozen(base), Object.isFrozen(base.shape)]).toEqual([true, true]);
  expect(base.shape.a).toBe(text);
});

test("is and parse can be passed around", () => {
  expect(["a", 1].filter(s.string().is)).toEqual(["a"]);
  expect(["a", "b"].map(s.string().parse)).toEqual(["a", "b"]);
});

test("matches tests a clause of any form", () => {
  const schema = s.object({
    a: text,
    n: s.number().default(1),
    o: s.object({ b: text }).optional(),
  });
  const value = schema.parse({ a: "foo", o: {} });
  expect(
    schema.matches(value, { a: ["foo", "bar"], n: s.number().max(1), o: { b: s.absent } }),
  ).toBe(true);
  expect(schema.matches(value, ["a", "n"])).toBe(true);
  expect(schema.matches(value, { a: "bar" })).toBe(false);
  expect(() => schema.matches(value, { z: 1 })).toThrow('"z" is not a property');
});

test("an enum of TypeScript gives its members, and not the names of its numbers", () => {
  enum Mixed {
    Low = 1,
    Negative = -0.5,
    Text = "text",
    Alias = "Low",
  }
  expect(s.enum(Mixed).options).toEqual([1, -0.5, "text", "Low"]);
  expect([1, "Low", "Negative"].map(s.enum(Mixed).is)).toEqual([true, true, false]);
});

test("options are a copy, and outlast annotations and reshaping", () => {
  const Size = s.enum(["s", "m"]).describe("Size");
  Size.options.pop();
  expect(s.object({ size: Size.optional() }).required().shape.size.options).toEqual(["s", "m"]);
  expect(s.boolean().options).toEqual([true, false]);
});

test("the format url is the standard's uri, unless it has a test of its own", () => {
  const Link = s.string().format("url");
  expect(["https://example.com/a?b", "example.com"].map(Link.is)).toEqual([true, false]);
  expect(s.toJsonSchema(Link).format).toBe("uri");
  expect(
    s
      .string()
      .format("url", (text) => text === "x")
      .is("x"),
  ).toBe(true);
});

test("a brand changes nothing at run time", () => {
  expect(s.toJsonSchema(s.string().min(1).brand())).toEqual(s.toJsonSchema(s.string().min(1)));
});
