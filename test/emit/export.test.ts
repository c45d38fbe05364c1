import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { exportOf, load, TARGETS } from "./targets.js";

function body(schema, target, options = {}) {
  const { $schema, ...rest } = s.toJsonSchema(schema, { target, ...options });
  return rest;
}

const optional = s.unknown().optional();
const Pair = s.object({ a: optional, b: optional });
const pair = { type: "object", properties: { a: {}, b: {} } };
const Even = s.integer().refine((n) => n % 2 === 0);

describe("spellings", () => {
  test.each([
    [
      "draft-2019-09",
      s.tuple([s.null()]),
      { type: "array", items: [{ type: "null" }], additionalItems: false, minItems: 1 },
    ],
    [
      "draft-07",
      Pair.requireTogether(["a", "b"]),
      { ...pair, dependencies: { a: ["b"], b: ["a"] } },
    ],
    ["draft-07", Pair.unevaluatedProperties(false), { ...pair, additionalProperties: false }],
    [
      "draft-06",
      Pair.ifThen(["a"], ["b"]),
      { ...pair, anyOf: [{ not: { required: ["a"] } }, { required: ["b"] }] },
    ],
    ["draft-04", s.literal(1), { type: "number", enum: [1] }],
    [
      "draft-04",
      s.number().min(0).gt(0).lt(9).max(5),
      { type: "number", minimum: 0, exclusiveMinimum: true, maximum: 5 },
    ],
    ["draft-04", s.array(s.never()), { type: "array", items: { not: {} } }],
    [
      "openapi-3.0",
      s.enum(["a"]).nullable(),
      { type: "string", nullable: true, enum: ["a", null] },
    ],
    ["openapi-3.0", s.null(), { type: "string", nullable: true, enum: [null] }],
    [
      "openapi-3.0",
      s.tuple([s.number(), s.number()]),
      { type: "array", items: { type: "number" }, minItems: 2, maxItems: 2 },
    ],
    [
      "openapi-3.0",
      s.unknown().meta({ examples: [1, 2], $comment: "c" }),
      { example: 1, "x-comment": "c" },
    ],
    [
      "openapi-3.0",
      Pair.dependentRequired({ a: ["b"] }),
      { ...pair, anyOf: [{ not: { required: ["a"] } }, { required: ["b"] }] },
    ],
  ])("%s, row %#", (target, schema, expected) => {
    expect(body(schema, target)).toEqual(expected);
  });

  test("keywords beside a reference still apply in draft-07", () => {
    const Id = s.integer().named("Id");
    expect(body(s.object({ a: Id.default(1) }), "draft-07")).toEqual({
      type: "object",
      properties: { a: { allOf: [{ $ref: "#/definitions/Id" }], default: 1 } },
      definitions: { Id: { type: "integer" } },
    });
  });

  test.each(TARGETS)("a raw reference follows its target to %s", (target) => {
    const schema = s.tuple([s.string(), s.unknown().raw({ $ref: "#/prefixItems/0" })]);
    const { is } = load(exportOf(schema, target).document, target);
    expect([is(["a", "b"]), is(["a", 1])]).toEqual([true, false]);
  });

  test.each(TARGETS)("odd keys and names survive in %s", (target) => {
    const Odd = s.integer().named("a/b ~%");
    const keys = ["__proto__", "toJSON", "$ref", "if"];
    const shape = Object.fromEntries(keys.map((key) => [key, Odd.optional()]));
    const { is } = load(s.toJsonSchema(s.object(shape).requireTogether(keys), { target }), target);
    const filled = (value) => Object.fromEntries(keys.map((key) => [key, value]));
    expect([{}, filled(1), filled("1"), { ["__proto__"]: 1 }].map(is)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test("draft-04 keeps only the annotations that it has", () => {
    const schema = s.string().meta({ title: "T", deprecated: true, readOnly: true });
    expect(body(schema, "draft-04")).toEqual({ type: "string", title: "T" });
    expect(body(schema, "openapi-3.0")).toMatchObject({ deprecated: true, readOnly: true });
  });

  test("io chooses the side", () => {
    const schema = s.object({ a: s.number().default(1) }).strip();
    const input = { type: "object", properties: { a: { type: "number", default: 1 } } };
    expect(body(schema, "draft-07")).toEqual(input);
    expect(body(schema, "draft-07", { io: "output" })).toEqual({
      ...input,
      required: ["a"],
      additionalProperties: false,
    });
  });

  test("filling does not make the branches of a oneOf overlap on the output side", () => {
    const inner = s.oneOf([s.object({ b: s.unknown().default(1) }), s.object({})]);
    const schema = s.oneOf([inner, s.object({})]);
    expect(s.fromJsonSchema(s.toJsonSchema(schema, { io: "output" })).is(schema.parse({}))).toBe(
      true,
    );
  });

  test("a result shares nothing with the schema", () => {
    const schema = s.object({ a: s.array(s.number()).default([1]) });
    s.toJsonSchema(schema).properties.a.default.push(2);
    expect(schema.parse({})).toEqual({ a: [1] });
  });
});

describe("size", () => {
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, { required: ["z"] });
  test.each([
    [
      "conditions",
      (inner) => ({ if: inner, then: { required: ["a"] }, else: { required: ["b"] } }),
    ],
    [
      "closed unions",
      (inner) => ({
        anyOf: [{ properties: { a: inner, b: true } }, { properties: { c: true } }],
        unevaluatedProperties: false,
      }),
    ],
    [
      "remainders",
      (inner) => ({
        anyOf: [{ properties: { a: true, b: true } }, true],
        unevaluatedProperties: inner,
      }),
    ],
  ])("nested %s do not grow exponentially", (_, wrap) => {
    const size = (depth) =>
      JSON.stringify(body(s.fromJsonSchema(nest(depth, wrap)), "draft-04")).length;
    expect(size(40)).toBeLessThan(size(20) * 3);
  });
});

describe("losses", () => {
  test("a refusal names the keyword and the place", () => {
    const schema = s.object({ list: s.array(s.number()).contains(s.literal(1), { min: 2 }) });
    const attempt = () => s.toJsonSchema(schema, { target: "draft-07" });
    expect(attempt).toThrow(s.UnrepresentableError);
    expect(attempt).toThrow(/"minContains" to draft-07 \(at #\/properties\/list\)/);
    expect(exportOf(schema, "draft-07").losses).toMatchObject([
      { keyword: "minContains", pointer: "/properties/list" },
    ]);
  });

  test.each(TARGETS)("a refinement or a custom format is a loss in %s", (target) => {
    expect(() => s.toJsonSchema(Even, { target })).toThrow(s.UnrepresentableError);
    const { document, losses } = exportOf(
      s.string().format("email", () => true),
      target,
    );
    expect(losses).toMatchObject([{ keyword: "format" }]);
    expect(document).not.toHaveProperty("format");
    expect(body(s.string().format("email"), target)).toEqual({ type: "string", format: "email" });
  });

  const Named = Even.named("Even");
  describe.each([
    ["not", s.not(s.lazy(() => Named)), 1],
    ["oneOf", s.oneOf([Named, s.literal(1)]), 1],
    ["if", Pair.ifThen({ a: Named }, ["b"]), { a: 1 }],
    ["else", Pair.ifThen({ a: Named }, ["b"], { else: { b: s.absent } }), { a: 1 }],
    ["maxContains", s.array(s.unknown()).contains(Named, { max: 1 }), [1, 2]],
    ["contains", s.array(s.unknown()).contains(Named), [2]],
    [
      "unevaluatedProperties",
      s.anyOf([s.object({}), s.object({ a: Named })]).unevaluatedProperties(false),
      { a: 2 },
    ],
  ])("under %s", (_, schema, value) => {
    test.each(TARGETS)("a loss only loosens %s", (target) => {
      const { document, losses } = exportOf(schema, target);
      expect(losses.filter(({ keyword }) => keyword === "refine")).toHaveLength(1);
      expect([schema.is(value), load(document, target).is(value)]).toEqual([true, true]);
    });
  });

  test("Standard JSON Schema takes onLoss among its library options", () => {
    const { input } = Even["~standard"].jsonSchema;
    expect(() => input({ target: "draft-07" })).toThrow(s.UnrepresentableError);
    expect(() => input({ target: "draft-99" })).toThrow(/draft-99/);
    expect(input({ target: "openapi-3.0", libraryOptions: { onLoss() {} } })).toEqual({
      type: "integer",
    });
  });
});

test.each([
  [{ target: "constructor" }],
  [{ io: "both" }],
  [{ onLoss: true }],
  [{ taget: "draft-07" }],
  ["draft-07"],
])("the options %j are refused", (options) =>
  expect(() => s.toJsonSchema(Pair, options)).toThrow(s.SchemaError),
);

test("one name cannot stand for two schemas", () => {
  const both = (second) => s.object({ a: s.string().named("X"), b: second.named("X") });
  expect(() => s.toJsonSchema(both(s.number()))).toThrow(/two different .* "X"/);
  expect(s.toJsonSchema(both(s.string())).$defs).toEqual({ X: { type: "string" } });
});

describe("OpenAPI components", () => {
  const at = (name) => ({ $ref: `#/components/schemas/${name}` });

  test("refer to one another, and to what they name", () => {
    const Owner = s.object({ id: s.integer().named("Owner id") }).describe("A person");
    const Pet = s.object({ owner: Owner, mother: s.lazy(() => Pet).optional() });
    const { schemas } = s.toOpenApiComponents(
      { Pet, Owner, Keeper: Owner },
      { target: "openapi-3.0" },
    );
    expect(Object.keys(schemas)).toEqual(["Pet", "Owner", "Keeper", "Owner_id"]);
    expect(schemas).toEqual({
      Pet: {
        type: "object",
        properties: { owner: at("Owner"), mother: at("Pet") },
        required: ["owner"],
      },
      Owner: {
        type: "object",
        properties: { id: at("Owner_id") },
        required: ["id"],
        description: "A person",
      },
      Keeper: at("Owner"),
      Owner_id: { type: "integer" },
    });
  });

  test("hold a document under the given name", () => {
    const List = s.fromJsonSchema({ items: { $ref: "#" } });
    expect(s.toOpenApiComponents({ List })).toEqual({ schemas: { List: { items: at("List") } } });
    expect(s.toOpenApiComponents({})).toEqual({ schemas: {} });
  });

  test("travel with a lone 3.0 schema that needs them", () => {
    const List = s.array(s.lazy(() => List));
    expect(s.toJsonSchema(List, { target: "openapi-3.0" })).toEqual({
      allOf: [at("Schema")],
      components: { schemas: { Schema: { type: "array", items: at("Schema") } } },
    });
  });

  test.each([
    [{ "a b": Pair }, {}, /name/],
    [{ A: Pair, B: s.string().named("A") }, {}, /two different/],
    [{ A: s.array(s.unknown().raw({ $ref: "#" })) }, {}, /raw \$ref/],
    [{ A: Pair }, { target: "draft-07" }, /openapi-3.1/],
  ])("refuse mistake %#", (schemas, options, message) => {
    expect(() => s.toOpenApiComponents(schemas, options)).toThrow(message);
  });
});
