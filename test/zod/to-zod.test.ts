import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import Ajv04 from "ajv-draft-04";
import * as s from "proviso";
import { toZod } from "proviso/zod";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const Address = s
  .object({
    host: s.string().optional(),
    port: s.integer().optional(),
    tls: s.boolean().default(false),
  })
  .requireTogether(["host", "port"], { name: "HostAndPort" });

test("issues keep their paths and messages when nested, time after time", () => {
  const [{ message }] = Address.validate({ host: "h" }).issues;
  const Servers = z.object({ servers: z.array(toZod(Address)) });
  for (let round = 0; round < 2; round++) {
    expect(Servers.safeParse({ servers: [{}, { host: "h" }] }).error.issues).toMatchObject([
      {
        code: "custom",
        path: ["servers", 1, "port"],
        message,
        params: { code: "requireTogether", rule: "HostAndPort" },
      },
    ]);
  }
});

test("transforms and refinements see the parsed value, and only a valid one", async () => {
  const Scheme = toZod(Address)
    .refine(({ tls }) => tls.toString())
    .transform(({ tls }) => (tls === false ? "http" : "https"));
  expect(Scheme.parse({})).toBe("http");
  expect(await Scheme.parseAsync({ tls: true })).toBe("https");
  expect(Scheme.safeParse(null).error.issues).toHaveLength(1);
});

test("optional and defaulted schemas are so as keys of a Zod object", () => {
  const Outer = z.object({
    needed: toZod(s.unknown()),
    maybe: toZod(s.string().optional()),
    address: toZod(Address.default({})),
  });
  expect(Outer.parse({ needed: 1 })).toEqual({ needed: 1, address: { tls: false } });
  expect(Outer.safeParse({}).error.issues).toMatchObject([{ path: ["needed"] }]);
  expect(z.toJSONSchema(Outer, { io: "input" }).required).toEqual(["needed"]);
});

test("Zod's compiler keeps the rules and the result", () => {
  const Compiled = z.compile(z.object({ address: toZod(Address) }));
  expect(Compiled.parse({ address: {} })).toEqual({ address: { tls: false } });
  expect(Compiled.safeParse({ address: { port: 1 } }).success).toBe(false);
});

test("what is no schema is refused", () => {
  expect(() => toZod(z.string())).toThrow("toZod: expected a schema");
});

describe.each([
  ["draft-2020-12", Ajv2020],
  ["draft-07", Ajv],
  ["draft-04", Ajv04],
])("z.toJSONSchema for %s", (target, Validator) => {
  function expectAgreement(schema, valid, invalid, options = {}) {
    const document = z.toJSONSchema(schema, { target, io: "input", ...options });
    const check = new Validator({ strict: false }).compile(document);
    for (const value of [...valid, ...invalid]) {
      expect(schema.safeParse(value).success).toBe(valid.includes(value));
      expect(check(value), JSON.stringify({ value, document })).toBe(valid.includes(value));
    }
    return document.$defs ?? document.definitions;
  }

  const Chain = s
    .object({ end: s.null().optional(), next: s.lazy(() => Chain).optional() })
    .exactlyOneOf(["end", "next"]);

  test.each([
    ["unnamed", Chain],
    ["named", Chain.named("a/b ~c")],
    ["with an $id", Chain.meta({ $id: "https://example.com/chain" })],
  ])("a recursive schema, %s, at the root and nested", (_, schema) => {
    const [good, bad] = [{ next: { end: null } }, { next: { next: {} } }];
    const bridged = toZod(schema);
    for (const reused of ["inline", "ref"]) {
      expectAgreement(bridged, [good], [bad], { reused });
      const Outer = z.object({
        a: bridged,
        b: bridged.describe("again").nullable().optional(),
        c: toZod(schema).meta({ id: "Mine" }).optional(),
      });
      const invalid = [
        { a: bad },
        { a: good, b: bad },
        { a: good, c: bad },
        { a: { next: { a: good } } },
      ];
      expectAgreement(Outer, [{ a: good, b: null, c: good }], invalid, { reused });
    }
  });

  const text = s.string();
  const List = s.array(s.lazy(() => List)).named("List");
  const short = z.maxLength(1);
  test.each([
    [toZod(text).check(z.minLength(3)), ["abc"], ["ab"]],
    [toZod(text.min(2)).check(z.minLength(1)).describe("d"), ["ab"], ["a"]],
    [toZod(text.pattern(/a/)).check(z.regex(/b/)).check(z.endsWith("c")), ["abc"], ["ac", "ab"]],
    [toZod(text.named("Text")).check(z.e164()), ["+14155550123"], ["a"]],
    [toZod(text).meta({ id: "Plain" }).check(short), ["a"], ["ab", 1]],
    [toZod(text.optional()).check(short), ["a"], ["ab"]],
    [toZod(text.default("")).check(short).readonly(), ["a"], ["ab"]],
    [toZod(text).nullable().check(short).optional(), ["a", null], ["ab"]],
    [z.lazy(() => toZod(text)).check(short), ["a"], ["ab"]],
    [toZod(s.anyOf([text, s.array(text)])).check(short), ["a", ["a"]], ["ab", ["a", "b"]]],
    [toZod(s.fromJsonSchema({ type: "array" })).check(z.length(1)), [[1]], [[], [1, 2]]],
    [toZod(List).check(short), [[[[], []]]], [[[], []]]],
    [toZod(s.number()).check(z.gt(1), z.gte(3), z.lt(5)), [3, 4.5], [2, 5]],
    [toZod(s.integer().multipleOf(2)).check(z.multipleOf(3)), [6], [2, 3]],
    [toZod(s.number()).check(z.int32()), [1], [1.5, 2 ** 31]],
  ])("checks on top are exported, case %#", (schema, valid, invalid) => {
    const twice = (a) => ({ a, b: a });
    for (const reused of ["inline", "ref"]) {
      expectAgreement(schema, valid, invalid, { reused });
      expectAgreement(z.object(twice(schema)), valid.map(twice), invalid.map(twice), { reused });
    }
  });

  test("a check leaves the schema that it was put on as it was", () => {
    const Text = toZod(text.named("Text"));
    const Outer = z.object({ a: Text.check(short), b: Text });
    for (const reused of ["inline", "ref"]) {
      expectAgreement(Outer, [{ a: "a", b: "ab" }], [{ a: "ab", b: "" }], { reused });
    }
  });

  test("equal definitions share a name, and different ones never do", () => {
    const holder = (inner) => toZod(s.object({ id: inner.named("Key") }).named("Holder"));
    const Outer = z.object({
      a: holder(s.string()),
      b: holder(s.string()),
      c: holder(s.integer()),
      d: z.boolean().meta({ id: "Key" }),
    });
    const good = { a: { id: "" }, b: { id: "" }, c: { id: 1 }, d: true };
    const definitions = expectAgreement(
      Outer,
      [good],
      [
        { ...good, c: good.a },
        { ...good, a: good.c },
      ],
    );
    expect(Object.keys(definitions).sort()).toEqual(["Holder", "Holder2", "Key", "Key2", "Key3"]);
  });

  test("data that looks like a reference stays as it is", () => {
    const Odd = s.object({ $ref: s.literal({ $ref: "#" }), default: s.string().named("Text") });
    const good = { $ref: { $ref: "#" }, default: "" };
    expectAgreement(z.array(toZod(Odd)), [[good]], [[{ ...good, default: 1 }]]);
  });

  test("a hand-written document keeps its references", () => {
    const List = s.fromJsonSchema({
      $id: "https://example.com/list",
      type: "array",
      items: {
        anyOf: [{ $ref: "#" }, { $ref: "#leaf" }, { $ref: "https://example.com/list#/$defs/b" }],
      },
      $defs: { a: { $anchor: "leaf", type: "integer" }, b: { type: "null" } },
    });
    expectAgreement(z.object({ list: toZod(List) }), [{ list: [[1, null]] }], [{ list: [["x"]] }]);
  });
});

test("io chooses the side", () => {
  const Outer = z.object({ address: toZod(Address) });
  expect(z.toJSONSchema(Outer, { io: "input" }).properties.address.required).toBeUndefined();
  expect(z.toJSONSchema(Outer).properties.address.required).toEqual(["tls"]);
});

test("a named schema at the root shows its type", () => {
  expect(z.toJSONSchema(toZod(Address.named("Address")), { target: "draft-7" }).type).toBe(
    "object",
  );
});

test("a registry puts definitions among its shared schemas", () => {
  const registry = z.registry();
  registry.add(z.object({ address: toZod(Address.named("Address")) }), { id: "Server" });
  const { schemas } = z.toJSONSchema(registry, {
    io: "input",
    uri: (id) => `https://example.com/${id}`,
  });
  const ajv = new Ajv2020({ strict: false }).addSchema(
    schemas.__shared,
    "https://example.com/__shared",
  );
  const check = ajv.compile(schemas.Server);
  expect([check({ address: {} }), check({ address: { port: 1 } })]).toEqual([true, false]);
});

test("what cannot be exported throws, unless Zod is told to let it pass", () => {
  const Even = toZod(s.integer().refine((number) => number % 2 === 0));
  expect(() => z.toJSONSchema(Even)).toThrow(/refine/);
  expect(() => z.toJSONSchema(Even, { unrepresentable: () => "throw" })).toThrow(/refine/);
  expect(z.toJSONSchema(Even, { unrepresentable: "any" })).toMatchObject({ type: "integer" });
});

test("checks and metadata on top stand beside the schema's own keywords", () => {
  const Name = toZod(s.string()).check(z.minLength(3), z.describe("d")).meta({ title: "t" });
  expect(z.toJSONSchema(Name, { target: "openapi-3.0" })).toEqual({
    type: "string",
    minLength: 3,
    description: "d",
    title: "t",
  });
});

test.each([
  toZod(s.string()).check(z.regex(/a/i)),
  toZod(s.string()).check(z.url()),
  toZod(s.string()).check(z.minLength(1, { when: () => false })),
  toZod(s.object({ length: s.number() })).check(z.minLength(1)),
  toZod(Address).check(z.property("host", z.string())),
])("a check on top that has no keyword is unrepresentable, case %#", (schema) => {
  expect(() => z.toJSONSchema(schema)).toThrow("toZod: cannot export");
  expect(z.toJSONSchema(schema, { unrepresentable: "any" })).toHaveProperty("type");
});

test("a refinement on top is remarked on", () => {
  const Refined = toZod(s.string()).refine(Boolean).refine(Boolean);
  expect(z.toJSONSchema(Refined).$comment).toMatch(/^Zod also runs code[^.]*\.$/);
  expect(() => z.toJSONSchema(Refined, { unrepresentable: () => "throw" })).toThrow("runs code");
});

describe("Zod never gets hold of the input", () => {
  const Nested = toZod(s.object({ a: s.array(s.object({})) }));
  test.each([
    Nested.readonly(),
    z.compile(Nested.readonly()),
    Nested.pipe(z.object({ a: z.array(z.unknown().readonly()) })),
    Nested.transform(({ a }) => a).readonly(),
    Nested.overwrite((value) => (value.a.pop(), value)),
    toZod(s.object({ missing: s.string() })).readonly(),
    toZod(s.unknown()).readonly(),
  ])("case %#", (schema) => {
    const input = { a: [{}] };
    schema.safeParse(input);
    expect(input).toEqual({ a: [{}] });
    expect([input, input.a, input.a[0]].some(Object.isFrozen)).toBe(false);
  });

  test("the copy keeps cycles, prototypes and what is not data", () => {
    const input = Object.assign(new (class Row {})(), {
      odd: JSON.parse('{"__proto__": {"a": 1}}'),
      day: new Date(),
      loop: [],
    });
    input.loop.push(input.loop);
    const result = toZod(s.object({})).readonly().parse(input);
    expect(result).toStrictEqual(input);
    expect(result.day).toBe(input.day);
    expect(result.loop[0]).toBe(result.loop);
    expect([result, input].map(Object.isFrozen)).toEqual([true, false]);
  });
});

test("OpenAPI 3.0 has its definitions where Zod puts its own", () => {
  const Outer = z.object({ note: toZod(s.string().nullable().named("Note")) });
  const document = z.toJSONSchema(Outer, { target: "openapi-3.0" });
  expect(document.properties).toEqual({ note: { allOf: [{ $ref: "#/definitions/Note" }] } });
  expect(document.definitions).toEqual({ Note: { type: "string", nullable: true } });
});
