import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { told } from "../support/issues.js";

const frozen = (value) => JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));

describe("filling", () => {
  const Server = s.object({ port: s.integer().default(80), tags: s.array(s.string()).default([]) });
  const filled = { port: 80, tags: [] };

  test("reaches every place where an object can be, and leaves the input alone", () => {
    const schema = s.object({
      one: Server.default({}),
      list: s.array(Server),
      pair: s.tuple([Server, s.number().default(1)]),
      map: s.record(Server),
      patterned: s.object({}).patternProperties({ "^x": Server }),
      maybe: Server.nullable(),
      later: s.lazy(() => Server),
    });
    const input = {
      list: [{}],
      pair: [{}],
      map: { a: {} },
      patterned: { x: {}, y: {} },
      maybe: {},
      later: {},
    };
    expect(schema.parse(frozen(input))).toEqual({
      one: filled,
      list: [filled],
      pair: [filled, 1],
      map: { a: filled },
      patterned: { x: filled, y: {} },
      maybe: filled,
      later: filled,
    });
  });

  test("gives fresh copies", () => expect(Server.parse({}).tags).not.toBe(Server.parse({}).tags));

  test("returns the input itself when there is nothing to do", () => {
    const input = [{ port: 1, tags: [], extra: NaN }];
    expect(s.array(Server).parse(input)).toBe(input);
  });

  test("treats undefined as absent, and null as present", () => {
    expect(Server.parse({ port: undefined })).toEqual(filled);
    expect(s.object({ a: s.string().nullable().default("x") }).parse({ a: null })).toEqual({
      a: null,
    });
    expect(s.string().default("x").parse(undefined)).toBe("x");
    expect(s.string().optional().parse(undefined)).toBe(undefined);
  });

  test("follows the later of default and optional", () => {
    const schema = s.object({
      a: s.number().default(1).optional(),
      b: s.number().optional().default(2),
    });
    expect(schema.parse({})).toEqual({ b: 2 });
  });

  test("uses the first passing branch of anyOf, and every branch of allOf", () => {
    const [a, b] = ["a", "b"].map((key) => s.object({ [key]: s.number().default(0) }));
    expect(s.anyOf([a, b]).parse({})).toEqual({ a: 0 });
    expect(s.anyOf([a, b]).parse({ a: "no" })).toEqual({ a: "no", b: 0 });
    expect(s.allOf([a, b]).parse({})).toEqual({ a: 0, b: 0 });
  });

  test("works in a recursive schema", () => {
    const Node = s.object({ n: s.number().default(0), next: s.lazy(() => Node).optional() });
    expect(Node.parse({ next: { next: {} } })).toEqual({ n: 0, next: { n: 0, next: { n: 0 } } });
  });

  test("keeps __proto__ a key", () => {
    const result = s
      .object({ a: s.null().default(null) })
      .parse(JSON.parse('{"__proto__":{"x":1}}'));
    expect([Object.keys(result), result.x]).toEqual([["__proto__", "a"], undefined]);
  });

  test("leaves a document's default, and an annotated one, alone", () => {
    expect(s.fromJsonSchema({ properties: { a: { default: 1 } } }).parse({})).toEqual({});
    expect(s.object({ a: s.number().meta({ default: 1 }).optional() }).parse({})).toEqual({});
  });
});

test("strip leaves out what neither the shape nor a pattern has", () => {
  const schema = s.object({ a: s.null() }).patternProperties({ "^x": s.null() }).strip();
  expect(schema.parse(frozen({ a: null, x: null, y: null }))).toEqual({ a: null, x: null });
});

describe("in a clause an absent key counts as its default", () => {
  const text = s.string().optional();

  test("also in a nested map, and under a default of the whole object", () => {
    const inner = s.object({ mode: s.enum(["a", "b"]).default("a") });
    const schema = s.object({ o: inner.default({}), x: text }).ifThen({ o: { mode: "a" } }, ["x"]);
    expect([{}, { o: {} }, { o: { mode: "b" } }].map(schema.is)).toEqual([false, false, true]);
  });

  test("also as the tag of a union", () => {
    const schema = s.discriminatedUnion("k", [
      s.object({ k: s.literal("a").default("a"), n: s.number().default(1) }),
      s.object({ k: s.literal("b"), n: s.number().default(2) }),
    ]);
    expect([{}, { k: "b" }].map(schema.parse)).toEqual([
      { k: "a", n: 1 },
      { k: "b", n: 2 },
    ]);
  });
});

describe("refine", () => {
  const Span = s
    .object({ from: s.number().default(0), to: s.number() })
    .refine(({ from, to }) => from < to, { message: "ends too early", path: ["to"] });

  test("sees the filled value, wherever the schema is nested", () => {
    expect(told(s.array(Span), [{ to: 1 }, { to: 0 }])).toEqual(["/1/to refine: ends too early"]);
    expect(s.array(Span).is([{ to: 0 }])).toBe(false);
  });

  test("does not run until its schema has passed, nor on an absent key or an added null", () => {
    const never = () => expect.unreachable();
    expect(s.object({ a: s.null() }).refine(never).is({})).toBe(false);
    expect(s.object({ a: s.null().optional().refine(never) }).is({})).toBe(true);
    expect(s.string().refine(never).nullable().is(null)).toBe(true);
  });

  test("counts in a union, a negation and a condition", () => {
    const even = s.integer().refine((n) => n % 2 === 0);
    expect([1, 2].map(s.oneOf([even, s.integer()]).is)).toEqual([true, false]);
    expect([1, 2].map(s.not(even).is)).toEqual([true, false]);
    const ruled = s
      .object({ n: s.integer(), why: s.string().optional() })
      .ifThen({ n: even }, ["why"]);
    expect([{ n: 1 }, { n: 2 }].map(ruled.is)).toEqual([true, false]);
  });

  test("keeps namesakes apart", () => {
    const [low, high] = [(n) => n < 0, (n) => n > 0].map((test) =>
      s.number().refine(test).named("N"),
    );
    expect(
      [
        [-1, 1],
        [-1, -1],
      ].map(s.tuple([low, high]).is),
    ).toEqual([true, false]);
  });

  test("refuses a promise", () => {
    expect(() =>
      s
        .string()
        .refine(async () => true)
        .is(""),
    ).toThrow(/synchronous/);
  });

  test("is not run exponentially often in a recursive union that fills", () => {
    let calls = 0;
    const Link = s
      .object({ n: s.number().default(0), next: s.lazy(() => Chain) })
      .refine(() => ++calls);
    const Chain = s.anyOf([s.null(), Link]);
    let value = null;
    for (let depth = 0; depth < 40; depth++) value = { next: value };
    expect(Chain.parse(value).n).toBe(0);
    expect(calls).toBeLessThan(40 ** 3);
  });
});
