import * as s from "proviso";
import { fromZod, toZod } from "proviso/zod";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";

test("rules chain on an object, and Zod's policies on extra keys carry over", () => {
  const fields = { host: z.string().optional(), port: z.int().optional() };
  const Address = fromZod(z.object(fields)).requireTogether(["host", "port"]);
  expect(Address.validate({ host: "h" }).issues).toMatchObject([
    { code: "requireTogether", path: ["port"] },
  ]);
  expect(Address.parse({ other: 1 })).toEqual({});
  expect(fromZod(z.looseObject(fields)).parse({ other: 1 })).toEqual({ other: 1 });
  expect(fromZod(z.strictObject(fields)).is({ other: 1 })).toBe(false);
});

test("Zod Mini is Zod", () => {
  const Name = fromZod(
    mini.object({ name: mini.optional(mini.string().check(mini.minLength(2))) }),
  );
  expect([{}, { name: "ab" }, { name: "a" }].map(Name.is)).toEqual([true, true, false]);
});

describe("refusals name the cause and the place", () => {
  let count = 0;
  const endless = () => z.lazy(() => z.array(endless()));
  test.each([
    [".transform()", z.transform(Number)],
    ["z.preprocess()", z.preprocess(String, z.string())],
    ["z.codec()", z.stringbool()],
    ["the check min_length on a changed value", z.string().trim().min(1).optional()],
    [".overwrite() on an object", z.object({}).overwrite((value) => value)],
    ["z.coerce.number()", z.coerce.number()],
    [".catch()", z.string().catch("x")],
    ["regex flags", z.string().regex(/a/i)],
    ["regex flags", z.email({ pattern: /a/m })],
    ["regex flags", z.stringFormat("word", /a/y)],
    ["the regex /\\p{L}/", z.string().regex(/\p{L}/)],
    ["the regex /😀+/", z.string().regex(new RegExp("😀+"))],
    [".includes() with a position", z.string().includes("a", { position: 1 })],
    ["z.url({ normalize })", z.url({ normalize: true })],
    ["z.date()", z.date()],
    ["z.bigint()", z.bigint()],
    ["z.map()", z.map(z.string(), z.string())],
    ["z.undefined()", z.string().or(z.undefined())],
    ["the bigint literal 1", z.literal(1n)],
    ["z.custom()", z.instanceof(Date)],
    [".superRefine()", z.string().superRefine(() => {})],
    [".refine() with when", z.string().refine(Boolean, { when: () => true })],
    ["the check min_length with when", z.string().min(3, { when: () => false })],
    ["the check length_equals with when", z.array(z.null()).length(1, { when: () => false })],
    ["the check greater_than with when", z.number().gt(0, { when: () => false })],
    ["the check number_format with when", z.int({ when: () => false })],
    ["the check string_format with when", z.email({ when: () => false })],
    ["the check string_format with when", z.string().regex(/a/, { when: () => false })],
    ["an async .refine()", z.string().refine(async () => true)],
    [".default() with a function", z.number().default(() => count++)],
    [".default() with a function", z.number().default(Date.now)],
    [".default()", z.string().min(3).default("")],
    [".default()", z.object({ a: z.number().default(1) }).default({})],
    ["z.tuple() with a rest", z.tuple([z.any()], z.number())],
    ["z.record()", z.record(z.number(), z.string())],
    ["the key __proto__", z.object({ ["__proto__"]: z.string() })],
    ["an intersection", z.object({}).refine(Boolean).and(z.object({}))],
    ["a schema that never ends", endless()],
  ])("%s", (name, schema) => {
    const convert = () => fromZod(z.object({ users: z.array(z.object({ field: schema })) }));
    expect(convert).toThrow(s.SchemaError);
    expect(convert).toThrow(`fromZod: cannot carry ${name}`);
    expect(convert).toThrow(" at users[].field");
  });

  test.each([undefined, {}, s.string(), { a: z.string() }])("what is no Zod schema", (value) => {
    expect(() => fromZod(value)).toThrow("expected a schema of Zod 4");
  });
});

test("a format's own test is not run on what an aborting check has refused", () => {
  const Json = z.string().startsWith("[]", { abort: true });
  const List = fromZod(Json.check(z.stringFormat("list", (text) => text.match(/]/).index === 1)));
  expect(["[]", "x"].map(List.is)).toEqual([true, false]);
  expect(List.validate("x").issues).toHaveLength(1);
});

test.each([
  [z.email({ pattern: z.regexes.unicodeEmail }), undefined, "é@x.com"],
  [z.email({ pattern: z.regexes.html5Email }), undefined, "a..b@x"],
  [z.string().email({ pattern: z.regexes.rfc5322Email }), undefined, "é@x.com"],
  [z.uuid({ pattern: /^[\da-f]{32}$/ }), undefined, "0".repeat(32)],
  [z.guid({ pattern: /^\{.+\}$/ }), undefined, "{0}"],
  [z.ipv4({ pattern: /^[\d.]+$/ }), undefined, "01.2"],
  [z.iso.date({ pattern: /^\d{8}$/ }), undefined, "20240102"],
  [z.iso.datetime({ local: true }), undefined, "2024-01-02T03:04"],
  [z.iso.datetime({ precision: -1 }), undefined, "2024-01-02T03:04Z"],
  [z.iso.time(), undefined, "03:04"],
  [z.iso.duration(), undefined, "PT0.5S"],
  [z.hostname(), undefined, "example.com."],
  [z.url(), undefined, "https://example.com/é"],
  [z.email({ pattern: z.regexes.email }), "email", "a@x.com"],
  [z.uuidv7(), "uuid", "123e4567-e89b-72d3-a456-426614174000"],
  [z.iso.datetime({ offset: true, precision: 1 }), "date-time", "2024-01-02T03:04:05.6+01:00"],
])("the exported format takes what Zod takes, case %#", (schema, format, text) => {
  const document = s.toJsonSchema(fromZod(schema), { onLoss: () => {} });
  expect(document.format).toBe(format);
  expect(schema.parse(text)).toBe(text);
  expect(s.fromJsonSchema(document, { assertFormats: true }).is(text)).toBe(true);
});

test("a prefault is parsed, and each result has a copy of its own", () => {
  const Options = fromZod(
    z.object({
      retry: z.object({ times: z.int().default(3) }).prefault({}),
      tags: z.array(z.string()).default(() => []),
    }),
  );
  expect(Options.parse({})).toEqual({ retry: { times: 3 }, tags: [] });
  expect(Options.parse({}).tags).not.toBe(Options.parse({}).tags);
});

test("a refinement keeps its message and path, and does not run after one that aborts", () => {
  const Range = fromZod(
    z
      .object({ ends: z.array(z.object({ at: z.number() })) })
      .refine(({ ends }) => ends.length > 0, { message: "empty", abort: true })
      .refine(({ ends }) => ends[0].at > 0, { error: "too early", path: ["ends", 0] }),
  );
  expect(Range.validate({ ends: [] }).issues).toMatchObject([{ message: "empty", path: [] }]);
  expect(Range.validate({ ends: [{ at: 0 }] }).issues).toMatchObject([
    { code: "refine", message: "too early", path: ["ends", 0] },
  ]);
});

test("recursion by getters and by z.lazy", () => {
  const Tree = z.object({
    name: z.string().default("leaf"),
    get children() {
      return z.array(Tree).default([]);
    },
    next: z.lazy(() => Tree.optional()),
  });
  const value = { children: [{ extra: 1, next: { name: "n" } }] };
  expect(fromZod(Tree).parse(value)).toEqual(Tree.parse(value));
  expect(fromZod(Tree).validate({ next: { children: [{ name: 1 }] } }).issues).toMatchObject([
    { path: ["next", "children", 0, "name"] },
  ]);
  expect([{ a: [1, null] }, { a: [NaN] }].map(fromZod(z.json()).is)).toEqual([true, false]);
});

test("descriptions, metadata and ids reach the export", () => {
  const Id = z.string().meta({ id: "Id", title: "An id" });
  const Item = z.object({ id: Id, note: z.string().optional().describe("Free text") });
  expect(s.toJsonSchema(fromZod(Item.meta({ owner: "shop", render: () => "" })))).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    "x-owner": "shop",
    properties: { id: { $ref: "#/$defs/Id" }, note: { type: "string", description: "Free text" } },
    required: ["id"],
    $defs: { Id: { type: "string", title: "An id" } },
  });
});

test("a schema from toZod comes back with its rules", () => {
  const Pair = s
    .object({ a: s.null().optional(), b: s.null().optional() })
    .exactlyOneOf(["a", "b"]);
  const Back = fromZod(z.object({ pair: toZod(Pair).optional() }));
  expect([{}, { pair: { a: null } }, { pair: {} }].map(Back.is)).toEqual([true, true, false]);
});

test("the documented differences", () => {
  const differs = (schema, value) => [schema.safeParse(value).success, fromZod(schema).is(value)];
  expect(differs(z.url(), " https://example.com")).toEqual([true, false]);
  expect(differs(z.number().multipleOf(0.1), 0.1 + 0.2)).toEqual([true, false]);
  expect(differs(z.string().regex(/^.$/), "😀")).toEqual([false, true]);
  expect(differs(z.strictObject({}), { a: undefined })).toEqual([false, true]);
  expect(differs(z.object({ toString: z.string().optional() }), {})).toEqual([false, true]);
});

test("an older Zod is refused", () => {
  const schema = z.string();
  schema._zod.version = { major: 4, minor: 1, patch: 0 };
  expect(() => fromZod(schema)).toThrow("needs Zod 4.6 or a later 4.x, but found 4.1");
});
