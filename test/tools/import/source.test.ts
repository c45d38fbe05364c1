import { describe, expect, test } from "vitest";
import * as s from "../../../src/index.js";
import { compileModule, rowsType } from "../../support/assignability.js";
import { imported, runSource } from "./run-source.js";

const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const string = { type: "string" };
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const verdicts = (schema, values) => values.map((value) => schema.is(value));

describe("the module", () => {
  test("has a constant and a type for each definition, after those that it uses", () => {
    const document = {
      title: "Route",
      description: "Stops, in order.",
      type: "array",
      items: ref("bus-stop"),
      $defs: {
        "bus-stop": object({ name: string, zone: ref("zone") }, { required: ["name"] }),
        zone: { type: "integer", minimum: 1, default: 1 },
      },
    };
    const before = structuredClone(document);
    expect(imported(document).source).toBe(`import * as s from "proviso";

export const Zone = s.integer().min(1).meta({ default: 1 }).named("zone");
export type Zone = s.Infer<typeof Zone>;

export const BusStop = s.object({ name: s.string(), zone: Zone.optional() }).named("bus-stop");
export type BusStop = s.Infer<typeof BusStop>;

export const Route = s.array(BusStop).describe("Stops, in order.").meta({ title: "Route" });
export type Route = s.Infer<typeof Route>;

export default Route;
`);
    expect(document).toEqual(before);
  });

  test("breaks a long expression into lines", () => {
    const document = object({ a: string, b: string, c: string }, { additionalProperties: false });
    expect(imported(document).source).toContain(`export const Schema = s
  .object({
    a: s.string().optional(),
    b: s.string().optional(),
    c: s.string().optional(),
  })
  .strict();
`);
  });

  test("gives distinct constants to names that collide, and hides no global", () => {
    const names = ["a-b", "a_b", "AB", "s", "class", "Object", "1st", "!"];
    const { source } = imported({ $defs: Object.fromEntries(names.map((one) => [one, string])) });
    expect(Object.keys(runSource(source)).sort()).toEqual(
      "AB AB2 AB3 Class ObjectSchema S Schema Schema1st Schema2 default".split(" "),
    );
  });

  test("takes from other documents only what it needs", () => {
    const schemas = { "urn:shared": { $defs: { id: string, unused: { type: "null" } } } };
    const { text } = imported(object({ id: { $ref: "urn:shared#/$defs/id" } }), { schemas });
    expect(text).toContain("s.object({ id: Id.optional() })");
    expect(text).not.toContain("unused");
  });

  test("follows a chain of a thousand definitions", () => {
    const links = Array.from({ length: 1000 }, (_, at) => [
      `n${at}`,
      object({ next: ref(`n${at + 1}`) }),
    ]);
    const { schema } = imported({
      ...ref("n0"),
      $defs: { ...Object.fromEntries(links), n1000: string },
    });
    expect(verdicts(schema, [{ next: { next: {} } }, { next: { next: 1 } }])).toEqual([
      true,
      false,
    ]);
  });
});

describe("cycles", () => {
  test("go through s.lazy, and keep their types", () => {
    const { source, text } = imported(
      object({ name: string, children: { type: "array", items: { $ref: "#" } } }),
    );
    expect(text).toContain("s.array(s.lazy(() => Schema))");
    const rows = [{ children: [{ name: "a" }] }, { children: [{ children: [{ name: 1 }] }] }];
    const compiled = compileModule(source + rowsType(rows));
    expect(compiled.errors).toEqual([]);
    expect(compiled.accepts("Schema")).toEqual([true, false]);
  });

  test.each([
    ["a tuple", { type: "array", prefixItems: [{ $ref: "#" }] }, [[[]]], [[1]]],
    ["a not", object({ a: { not: { $ref: "#" } } }), { a: 1 }, { a: {} }],
    [
      "a clause",
      object(
        { b: string },
        { if: { required: ["b"] }, then: { properties: { a: { $ref: "#" } } } },
      ),
      { b: "", a: {} },
      { b: "", a: { b: 1 } },
    ],
  ])("through %s are annotated, so that they compile", (_, document, valid, invalid) => {
    const { source, schema } = imported(document);
    expect(source).toContain("s.lazy((): s.Schema => Schema)");
    expect(compileModule(source).errors).toEqual([]);
    expect(verdicts(schema, [valid, invalid])).toEqual([true, false]);
  });
});

describe("keywords", () => {
  test.each([
    [{ type: ["string", "null"], maxLength: 3 }, "s.string().max(3).nullable()"],
    [{ type: "string", pattern: "^\\d+$" }, "s.string().pattern(/^\\d+$/)"],
    [{ type: "string", enum: ["a", 1, "b"] }, 's.enum(["a", "b"])'],
    [{ type: "object", additionalProperties: string }, "s.record(s.string())"],
    [{ $schema: DRAFT_04, type: "number", minimum: 0, exclusiveMinimum: true }, "s.number().gt(0)"],
    [
      {
        $schema: DRAFT_07,
        type: "array",
        items: [string, string],
        minItems: 1,
        additionalItems: false,
      },
      "s.tuple([s.string(), s.string().optional()])",
    ],
    [
      { allOf: [object({ a: string }), { properties: { b: string }, required: ["a"] }] },
      "s.object({ a: s.string(), b: s.string().optional() })",
    ],
    [
      { oneOf: ["x", "y"].map((tag) => object({ t: { const: tag } }, { required: ["t"] })) },
      's.discriminatedUnion("t", [s.object({ t: s.literal("x") }), s.object({ t: s.literal("y") })])',
    ],
    [
      { ...string, markdownDescription: "*a*" },
      's.string().meta({ "x-markdownDescription": "*a*" })',
    ],
    [
      { if: { type: "object" }, then: object({ a: string }), else: { ...string, minLength: 1 } },
      "s.anyOf([s.object({ a: s.string().optional() }), s.string().min(1)])",
    ],
    [false, "s.never()"],
  ])("%j is %s", (document, expression) => {
    expect(imported(document).text).toContain(`const Schema = ${expression};`);
  });

  test("default and format change no verdict, and fill nothing in", () => {
    const mail = { ...string, format: "email", default: 7 };
    const document = object({ mail, port: { default: 80 } }, { required: ["port"] });
    const { schema } = imported(document);
    expect(verdicts(schema, [{}, { port: 1, mail: "nonsense" }])).toEqual([false, true]);
    expect(schema.parse({ port: 1 })).toEqual({ port: 1 });
    expect(s.toJsonSchema(schema).properties.mail).toEqual(mail);
    const asserting = imported(document, { assertFormats: true }).schema;
    expect(asserting.is({ port: 1, mail: "nonsense" })).toBe(false);
  });

  test("without a type let every other kind of value pass", () => {
    const { schema } = imported({ required: ["a"], minLength: 2 });
    expect(verdicts(schema, [{ a: 1 }, "ab", 1, null, []])).not.toContain(false);
    expect(verdicts(schema, [{}, "a"])).not.toContain(true);
  });

  test("for arrays evaluate no key of an object", () => {
    const { schema } = imported({ items: string, unevaluatedProperties: false });
    expect(verdicts(schema, [{}, ["a"], { a: 1 }])).toEqual([true, true, false]);
  });

  test("under an inner unevaluatedProperties count as evaluated for an outer one", () => {
    const inner = { type: "object", unevaluatedProperties: string };
    const { schema } = imported({ allOf: [inner], unevaluatedProperties: false });
    expect(verdicts(schema, [{ a: "a" }, { a: 1 }])).toEqual([true, false]);
  });

  test("that have no builder stay enforced", () => {
    const raw = imported({ allOf: [{ prefixItems: [true] }], unevaluatedItems: false });
    expect(raw.calls.get("raw")).toBe(1);
    expect(verdicts(raw.schema, [[1], [1, 2]])).toEqual([true, false]);
    const whole = imported({
      ...ref("a"),
      unevaluatedItems: false,
      $defs: { a: { prefixItems: [true] } },
    });
    expect(whole.calls.get("fromJsonSchema")).toBe(1);
    expect(verdicts(whole.schema, [[1], [1, 2]])).toEqual([true, false]);
  });

  test("that the draft ignores are left out, and reported", () => {
    const { schema, ignored } = imported({
      $schema: DRAFT_07,
      properties: { a: { $ref: "#/definitions/a", maxLength: 1 } },
      definitions: { a: string },
    });
    expect(schema.is({ a: "long" })).toBe(true);
    expect(ignored).toMatchObject([{ keyword: "maxLength", pointer: "/properties/a" }]);
  });
});

test.each([
  '"); throw 1; ("',
  "'); throw 1; ('\"\"",
  "`${1}`",
  "*/ throw 1; /*",
  "\nthrow 1;",
  "\u2028throw 1;\r",
  "@ts-expect-error",
  '/ <reference path="missing" />',
  "ends in \\",
  "\u001b[2J\u202e\u0000",
  "\ud800",
  "__proto__",
  "a/b~c%20#?",
  "",
])("the text %j stays text", (text) => {
  const pattern = `^${text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}$`;
  const name = text.toWellFormed();
  const pointer = encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"));
  const document = object(
    { [text]: ref(pointer), other: { enum: [text, 1] } },
    {
      title: text,
      description: text,
      allOf: [{ description: text, if: { required: [text] }, then: { required: ["other"] } }],
      $defs: { [name]: { ...string, pattern, [`x-${text}`]: { [text]: text } } },
    },
  );
  const { source, schema } = imported(document, { name: text });
  expect(source.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Surrogate}\u2028\u202e]/u);
  expect(compileModule(source).errors).toEqual([]);
  const values = [{ [text]: text, other: text }, { [text]: text }, { [text]: "x", other: 1 }];
  expect(verdicts(schema, values)).toEqual([true, false, false]);
  expect(s.toJsonSchema(schema)).toMatchObject({ title: text, description: text });
});
