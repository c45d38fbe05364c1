import * as s from "proviso";
import { expect, test } from "vitest";
import { exportOf, load, TARGETS } from "./targets.js";

function convert(document, from, target = "draft-2020-12", options = {}) {
  const { $schema, ...rest } = s.toJsonSchema(
    s.fromJsonSchema(document, { defaultDialect: from, ...options }),
    { target },
  );
  return rest;
}

test("an upgrade keeps annotations, unknown keywords, unused definitions and their order", () => {
  const old = {
    id: "https://example.com/old#",
    title: "Old",
    minimum: 0,
    exclusiveMinimum: true,
    items: [{ $ref: "#/definitions/b" }],
    additionalItems: false,
    dependencies: { a: ["b"], c: { required: ["d"] } },
    markdownDescription: "*old*",
    "x-data": { $ref: "#/definitions/b" },
    definitions: { unused: { default: { id: 1 } }, b: { type: "string" } },
  };
  expect(JSON.stringify(convert(old, "draft-04"))).toBe(
    JSON.stringify({
      $id: "https://example.com/old",
      title: "Old",
      exclusiveMinimum: 0,
      prefixItems: [{ $ref: "#/$defs/b" }],
      items: false,
      dependentRequired: { a: ["b"] },
      dependentSchemas: { c: { required: ["d"] } },
      markdownDescription: "*old*",
      "x-data": old["x-data"],
      $defs: old.definitions,
    }),
  );
});

test.each([
  [
    "draft-07",
    "draft-2020-12",
    { $ref: "#/definitions/a", type: "null", title: "T", definitions: { a: {} } },
    { $ref: "#/$defs/a", title: "T", $defs: { a: {} } },
  ],
  [
    "draft-04",
    "draft-2020-12",
    { const: 1, if: true, then: false, examples: "some" },
    { "x-examples": "some" },
  ],
  [
    "draft-07",
    "draft-2020-12",
    { prefixItems: [false], unevaluatedItems: false, $dynamicRef: "#x" },
    {},
  ],
  ["draft-2020-12", "draft-04", { additionalItems: false, id: "x" }, {}],
  ["draft-2020-12", "draft-2019-09", { $recursiveRef: "#" }, {}],
  ["draft-07", "openapi-3.0", { type: "string", nullable: true }, { type: "string" }],
  [
    "openapi-3.0",
    "openapi-3.1",
    { type: "string", nullable: true, example: "a" },
    { type: ["string", "null"], examples: ["a"] },
  ],
])("from %s to %s, what was ignored stays so", (from, target, document, expected) => {
  expect(convert(document, from, target)).toEqual(expected);
});

test("other documents are bundled, under names that give no path away", () => {
  const schemas = {
    "file:///home/me/port.schema.json": {
      $ref: "#n",
      $defs: { n: { $anchor: "n", type: "integer" }, unused: {} },
    },
  };
  const document = { items: { $ref: "file:///home/me/port.schema.json" }, $defs: { n: true } };
  expect(convert(document, "draft-2020-12", "draft-2020-12", { schemas })).toEqual({
    items: { $ref: "#/$defs/port" },
    $defs: { n: true, port: { $ref: "#/$defs/n2" }, n2: { type: "integer" } },
  });
});

test.each(TARGETS)("documents inside a builder keep their own references in %s", (target) => {
  const list = (type) =>
    s.fromJsonSchema({
      $id: "https://example.com/list",
      anyOf: [{ $ref: "#/$defs/leaf" }, { type: "array", items: { $ref: "#" } }],
      $defs: { leaf: { type } },
    });
  const Words = list("string");
  const schema = s.object({
    a: Words,
    b: Words.optional(),
    c: list("integer"),
    d: s.fromJsonSchema(false).optional(),
  });
  const { is } = load(s.toJsonSchema(schema, { target }), target);
  const valid = { a: [["x"]], b: "x", c: [1, [2]] };
  const changes = [{}, { a: [1] }, { b: [[1]] }, { c: ["x"] }, { d: 1 }];
  expect(changes.map((change) => is({ ...valid, ...change }))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test("a loss is placed in the document that has it", () => {
  const schemas = { "other.json": { properties: { a: { contains: true, maxContains: 1 } } } };
  const schema = s.object({ x: s.fromJsonSchema({ $ref: "other.json" }, { schemas }) });
  expect(exportOf(schema, "draft-07").losses).toMatchObject([
    { keyword: "maxContains", pointer: "/properties/a", documentUri: "other.json" },
  ]);
});

test("deep documents and long chains of references convert", () => {
  const deep = Array.from({ length: 200 }).reduce((inner) => ({ properties: { a: inner } }), {});
  expect(convert(deep, "draft-07", "draft-04")).toEqual(deep);
  const links = Array.from({ length: 5000 }, (_, at) => [
    at,
    { items: { $ref: `#/$defs/${(at + 1) % 5000}` } },
  ]);
  const { definitions } = convert(
    { $defs: Object.fromEntries(links) },
    "draft-2020-12",
    "draft-07",
  );
  expect(definitions[4999]).toEqual({ items: { $ref: "#/definitions/0" } });
});

test.each([
  ["propertyNames", { propertyNames: { pattern: "^a" } }],
  ["items", { items: [{ type: "string" }, { type: "null" }] }],
])("a loss names %s, as the document does", (keyword, document) => {
  const schema = s.fromJsonSchema(document, { defaultDialect: "draft-07" });
  expect(() => s.toJsonSchema(schema, { target: "openapi-3.0" })).toThrow(`this "${keyword}"`);
});
