import { Ajv } from "ajv";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import * as s from "../../../src/index.js";
import { imported } from "./run-source.js";

const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const a = { $data: "1/a" };
const [number, string] = [{ type: "number" }, { type: "string" }];
const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const pair = (type, keywords, more = {}) => object({ a: type, b: { ...type, ...keywords } }, more);
const ref = (name) => ({ $ref: `#/definitions/${name}` });
const formatted = (format, type: unknown = "string") => ({ type, format });
const range = pair(number, { minimum: a });

const SCALARS = [undefined, null, true, false, 1, 1.5, 2, "x", "y", []];
const INSTANTS = [
  ...[undefined, null, 1, "x", "2030-01-01", "2030-01-02", "10:00:00Z", "11:00:00+02:00"],
  ...["2030-01-01T10:00:00Z", "2030-01-01T11:00:00+02:00", "2030-01-01T09:00:00Z"],
];

const options = { $data: true, strict: false, validateSchema: false };
const [ajv, ajv04] = [addFormats(new Ajv(options)), new Ajv04(options)];

/** Holds the module to Ajv on each pair of values, and gives its source. */
function agreed(given, values: unknown[] = SCALARS, wrap = (value): unknown => value): string {
  const document = { $schema: DRAFT_07, ...given };
  const validate = (document.$schema === DRAFT_04 ? ajv04 : ajv).compile(document);
  const { schema, text } = imported(document);
  const rows = values.flatMap((a) => values.map((b) => JSON.parse(JSON.stringify(wrap({ a, b })))));
  expect(rows.filter((row) => schema.is(row))).toEqual(rows.filter((row) => validate(row)));
  expect(rows.some((row) => schema.is(row))).toBe(true);
  return text;
}

describe("$data between two keys has Ajv's verdicts", () => {
  const requirements = [[], ["a"], ["b"]];
  test.each([
    [{ minimum: a }, ">="],
    [{ maximum: a }, "<="],
    [{ exclusiveMinimum: a }, ">"],
    [{ exclusiveMaximum: { $data: "/a" } }, "<"],
    [{ const: a }, "=="],
    [{ not: { const: a } }, "!="],
  ])("%j", (keywords, operator) => {
    for (const type of [number, { type: ["integer", "null"] }]) {
      for (const required of requirements)
        expect(agreed(pair(type, keywords, { required }))).toContain(`("b", "${operator}", "a")`);
    }
  });

  test.each(["date", "time", "date-time"])("the format %s", (format) => {
    for (const limit of ["Minimum", "Maximum", "ExclusiveMinimum", "ExclusiveMaximum"]) {
      for (const type of ["string", ["string", "null"]])
        agreed(pair(formatted(format, type), { [`format${limit}`]: a }), INSTANTS);
    }
  });

  test.each([true, false])("draft-04's flag %s", (exclusiveMinimum) => {
    const text = agreed({ $schema: DRAFT_04, ...pair(number, { minimum: a, exclusiveMinimum }) });
    expect(text).toContain(exclusiveMinimum ? '">"' : '">="');
  });

  const above = { properties: { b: { minimum: a } } };
  test.each([
    ["booleans", pair({ type: "boolean" }, { not: { const: a } })],
    ["dates with a length", pair({ ...formatted("date"), minLength: 1 }, { const: a })],
    ["enums", pair({ enum: ["x", "y"] }, { const: a })],
    ["no type on the object", { properties: range.properties }],
    ["a nullable object", { ...range, type: ["object", "null"] }],
    ["a union with null", { anyOf: [range, { type: "null" }] }],
    ["types by $ref", { ...pair(ref("n"), { minimum: a }), definitions: { n: number } }],
    ["a key by $ref", object({ a: number, b: ref("b") }, { definitions: range.properties })],
    ["a base", { allOf: [ref("base"), above], definitions: { base: pair(number, {}) } }],
    ["two members", { allOf: [range, pair(number, { not: { const: a } })] }],
    ["branches", pair(number, {}, { oneOf: [above, { required: ["a"] }] })],
    ["the key's type left out", object({ a: string, b: { const: a } }, { required: ["a"] })],
    ["the other's left out", object({ b: { ...number, minimum: a } }, { required: ["b"] })],
  ])("%s", (_, document) => {
    expect(agreed(document)).toContain(".compare(");
  });

  test("below arrays, definitions and tagged branches, and with formats by $ref", () => {
    const definitions = { range, day: formatted("date") };
    agreed({ type: "array", items: ref("range"), definitions }, SCALARS, (value) => [value]);
    agreed({ ...pair(ref("day"), { format: "date", formatMinimum: a }), definitions }, INSTANTS);
    const nullable = { anyOf: [ref("day"), { type: "null" }] };
    const b = { ...definitions.day, formatMaximum: a };
    agreed(object({ a: nullable, b }, { definitions }), INSTANTS);
    const oneOf = [range, {}].map((r, k) => ({ properties: { k: { const: k }, r } }));
    const tagged = object({ k: number, r: { type: "object" } }, { required: ["k"], oneOf });
    agreed(tagged, SCALARS, (r) => ({ k: 0, r }));
  });

  test("escapes, and old Ajv's constant", () => {
    const { text } = imported(
      object({ "a/~": string, b: { ...string, constant: { $data: "1/a~1~0" } } }),
    );
    expect(text).toContain('.compare("b", "==", "a/~")');
  });
});

test.each([
  [pair(number, { minimum: { $data: "2/a" } }), "b/minimum", "no key of the same object"],
  [pair(number, { minimum: { $data: "1/a/c" } }), "b/minimum", "no key of the same object"],
  [object({ r: pair(number, { const: { $data: "/a" } }) }), "b/const", "no key of the same"],
  [pair(number, { minimum: { $data: "1/b" } }), "b/minimum", "with itself"],
  [pair(string, { maxLength: a }), "b/maxLength", 'not "maxLength"'],
  [pair(string, { enum: ["x", a] }), "b/enum", 'not "enum"'],
  [pair(string, { minimum: a }), "b/minimum", 'the type "number"'],
  [pair({ type: "array" }, { const: a }), "b/const", "a string, a number or a boolean"],
  [object({ a: string, b: { const: a } }), "b/const", '"b" to have the type "string"'],
  [pair(string, { formatMinimum: a }), "b/formatMinimum", "the format date"],
  [{ if: { required: ["a"] }, then: range }, "b/minimum", "under a condition"],
  [{ not: ref("r"), definitions: { r: range } }, "b/minimum", "under a condition"],
  [object({ b: { items: { const: a } } }), "items/const", "must stand on a key"],
  [object({ b: { anyOf: [{ const: a }, string] } }), "0/const", "must stand on a key"],
  [{ $ref: "#/store/r", store: { r: pair(string, { const: a }) } }, "b/const", "unknown keyword"],
  [
    { ...range, type: ["object", "array"], anyOf: [{}], unevaluatedItems: false },
    "b/minimum",
    "s.object",
  ],
])("any other reference is refused with its place: %j", (document, place, problem) => {
  expect(() => imported(document)).toThrow(`${place})`);
  expect(() => imported(document)).toThrow(problem);
});

test("three keys that must not meet are notTogether", () => {
  const document = object(
    { a: string, b: string, c: string },
    { not: { required: ["a", "b", "c"] } },
  );
  expect(imported(document).text).toContain('.notTogether(["a", "b", "c"])');
});

test("the export of a default in a clause keeps its verdicts", () => {
  const Config = s
    .object({ a: s.enum(["x", "y"]).default("y"), b: s.unknown().optional() })
    .ifThen({ a: "x" }, ["b"], { else: { b: s.string().default("local") } });
  const { schema } = imported(s.toJsonSchema(Config));
  const rows = SCALARS.flatMap((a) => SCALARS.map((b) => ({ a, b })));
  expect(rows.filter((row) => schema.is(row))).toEqual(rows.filter((row) => Config.is(row)));
});
