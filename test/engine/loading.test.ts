import { describe, expect, test } from "vitest";
import {
  subschemasUnder,
  draftsWithKeyword,
  loadDocument,
  loadEmitted,
  SchemaError,
} from "../../src/engine/index.js";
import { judge, judgeOf } from "./paths.js";

const DRAFT_07 = "http://json-schema.org/draft-07/schema#";

function errorOf(load) {
  try {
    load();
  } catch (error) {
    expect(error).toBeInstanceOf(SchemaError);
    return error;
  }
  return expect.unreachable("it loaded");
}

describe("a malformed schema is refused with its pointer", () => {
  test.each([
    [5, ""],
    [{ type: "text" }, "/type"],
    [{ type: "constructor" }, "/type"],
    [{ properties: { "a/b": { minLength: -1 } } }, "/properties/a~1b/minLength"],
    [{ properties: { a: "string" } }, "/properties/a"],
    [{ properties: { a: { required: true } } }, "/properties/a/required"],
    [{ pattern: "(" }, "/pattern"],
    [{ patternProperties: { "[": {} } }, "/patternProperties"],
    [{ anyOf: [] }, "/anyOf"],
    [{ allOf: [{}, null] }, "/allOf/1"],
    [{ items: [{}] }, "/items"],
    [{ multipleOf: 0 }, "/multipleOf"],
    [{ exclusiveMinimum: true }, "/exclusiveMinimum"],
    [{ dependentRequired: { a: "b" } }, "/dependentRequired"],
    [{ $defs: { unused: { enum: 1 } } }, "/$defs/unused/enum"],
    [{ $ref: "#/$defs/missing" }, "/$ref"],
    [{ $ref: "#/constructor" }, "/$ref"],
    [{ $ref: "#nowhere" }, "/$ref"],
    [{ $ref: "#" }, "/$ref"],
    [{ allOf: [{ $ref: "#" }] }, "/allOf/0/$ref"],
    [
      { $defs: { a: { not: { $ref: "#/$defs/b" } }, b: { $ref: "#/$defs/a" } } },
      "/$defs/a/not/$ref",
    ],
  ])("%j", (document, pointer) => {
    expect(errorOf(() => loadDocument(document)).pointer).toBe(pointer);
    expect(errorOf(() => loadEmitted(document, new Map())).pointer).toBe(pointer);
  });

  test("what is not JSON, an unknown $schema, and a mistake in another document", () => {
    expect(errorOf(() => loadDocument({ enum: [1, NaN] })).pointer).toBe("/enum/1");
    expect(errorOf(() => loadDocument({ $schema: "https://example.com/meta" })).pointer).toBe(
      "/$schema",
    );
    expect(
      errorOf(() => loadDocument({ $ref: "b.json" }, { schemas: { "b.json": { type: 1 } } })),
    ).toMatchObject({ pointer: "/type", documentUri: "b.json" });
  });

  test("an unresolved reference says how to supply it", () => {
    const { message } = errorOf(() => loadDocument({ $id: "https://example.com/a", $ref: "b#/c" }));
    expect(message).toContain('{ schemas: { "https://example.com/b": document } }');
  });
});

test("a definition that lists itself in allOf is passed over only behind a condition", () => {
  const reference = { $ref: "#/$defs/a" };
  const $defs = { a: { allOf: [reference, { minimum: 5 }] } };
  expect([4, 5].map(judgeOf({ $defs, if: { type: "number" }, then: reference }))).toEqual([
    false,
    true,
  ]);
  expect(() => loadDocument({ $defs, items: reference })).toThrow(/loop/);
});

test.each(["http://json-schema.org/draft-07/schema", "https://json-schema.org/draft-07/schema#"])(
  "%s names its draft",
  ($schema) => {
    expect(loadDocument({ $schema }).root.dialect.name).toBe("draft-07");
    expect([{ type: "string" }, { type: 1 }, { enum: [] }].map(judgeOf({ $ref: $schema }))).toEqual(
      [true, false, true],
    );
  },
);

test("other documents are found by name, by $id and through the callback", () => {
  const schemas = {
    "any-name": { $defs: { inner: { $id: "https://example.com/text", type: "string" } } },
    unused: { type: 1 },
  };
  expect(["a", 1].map(judgeOf({ $ref: "https://example.com/text" }, { schemas }))).toEqual([
    true,
    false,
  ]);

  const files = {
    "file:///s/parts/a.json": { $ref: "../b.json" },
    "file:///s/b.json": { minimum: 2 },
  };
  const surroundings = { baseUri: "file:///s/main.json", supply: (uri) => files[uri] };
  expect([1, 2].map(judge(loadDocument({ $ref: "parts/a.json" }, {}, surroundings)))).toEqual([
    false,
    true,
  ]);
});

test("changing the document after loading changes nothing", () => {
  const other = { enum: [{ a: 1 }] };
  const document = { required: ["x"], properties: { x: { $ref: "other" } } };
  const validator = loadDocument(document, { schemas: { other } });
  document.required.push("y");
  other.enum[0].a = 2;
  expect(judge(validator)({ x: { a: 1 } })).toBe(true);
});

test("nullable adds null to the type in OpenAPI 3.0 alone", () => {
  const document = { type: "integer", nullable: true, minimum: 1, exclusiveMinimum: true };
  expect([null, 1, 2].map(judgeOf(document, { defaultDialect: "openapi-3.0" }))).toEqual([
    true,
    false,
    true,
  ]);
  expect(
    judgeOf(
      { type: "string", nullable: true, enum: ["a"] },
      { defaultDialect: "openapi-3.0" },
    )(null),
  ).toBe(false);
  expect(judgeOf({ type: "string", nullable: true }, { defaultDialect: "openapi-3.1" })(null)).toBe(
    false,
  );
  expect(() => loadDocument({}, { defaultDialect: "draft-7" })).toThrow(/draft-07/);
});

test("formats are asserted on request, and can be added or replaced", () => {
  const formats = { even: (text) => text.length % 2 === 0, date: /^today$/g };
  const verdicts = (format, options) =>
    ["today", "today", "2024-02-29"].map(judgeOf({ format }, options));
  expect(verdicts("date", { formats })).toEqual([true, true, true]);
  expect(verdicts("date", { assertFormats: true })).toEqual([false, false, true]);
  expect(verdicts("date", { assertFormats: true, formats })).toEqual([true, true, false]);
  expect(verdicts("even", { assertFormats: true, formats })).toEqual([false, false, true]);
  expect(verdicts("toString", { assertFormats: true })).toEqual([true, true, true]);
});

test("the graph can be walked", () => {
  const { root } = loadDocument({
    $schema: DRAFT_07,
    items: { $ref: "#", type: "string" },
    prefixItems: 1,
  });
  expect(root.keywords).toEqual(["$schema", "items"]);
  expect(root.child("items").keyword("type")).toBeUndefined();
  expect(subschemasUnder(root.child("items"))).toEqual([
    { keyword: "$ref", key: undefined, subschema: root, inPlace: true },
  ]);
  expect(draftsWithKeyword("if")).toEqual(["draft-2020-12", "draft-2019-09", "draft-07"]);
});
