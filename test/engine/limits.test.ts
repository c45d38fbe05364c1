import { describe, expect, test } from "vitest";
import * as s from "proviso";
import { generateTest } from "../../src/engine/generate/in-process.js";
import { loadDocument, loadEmitted, specOutput } from "../../src/engine/index.js";
import { judge, judgeOf, nest, standalone } from "./paths.js";

const arrays = (levels, innermost = []) => nest(levels - 1, (item) => [item], innermost);
const self = { $ref: "#" };
const codes = (document, value) =>
  s
    .fromJsonSchema(document)
    .validate(value)
    .issues?.map(({ code }) => code);

describe("depth of data", () => {
  test("512 levels pass and 513 do not, on every path", () => {
    const validator = loadDocument({ items: self });
    for (const path of [judge(validator), standalone(validator)]) {
      expect([511, 512, 513, 100_000].map((levels) => path(arrays(levels)))).toEqual([
        true,
        true,
        false,
        false,
      ]);
    }
    expect(validator.examine(arrays(600))).toEqual({ limitAt: Array(512).fill(0) });
  });

  test("a cyclic value is one limit issue, however it branches", () => {
    const value = {};
    Object.assign(value, { a: value, b: value, c: [value, value] });
    const json = {
      anyOf: [
        { type: "array", items: self },
        { type: "object", additionalProperties: self },
      ],
    };
    expect(judgeOf(json)(value)).toBe(false);
    expect(codes(json, value)).toEqual(["limit"]);
    expect(specOutput(loadDocument(json), value, "basic").errors).toHaveLength(1);
  });

  test.each([
    { not: { $ref: "#/$defs/deep" } },
    { not: { not: { $ref: "#/$defs/deep" } } },
    { if: { $ref: "#/$defs/deep" }, then: false },
    { oneOf: [true, { $ref: "#/$defs/deep" }] },
    { contains: { $ref: "#/$defs/deep" }, minContains: 0, maxContains: 0 },
  ])("the limit is never turned into a pass by %j", (schema) => {
    const document = { ...schema, $defs: { deep: { items: { $ref: "#/$defs/deep" } } } };
    expect(judgeOf(document)(arrays(600))).toBe(false);
    expect(standalone(loadDocument(document))(arrays(600))).toBe(false);
    expect(codes(document, arrays(600))).toEqual(["limit"]);
  });

  test("it counts only where validation descends", () => {
    expect(judgeOf({ type: "array", items: { type: "array" } })(arrays(5000))).toBe(true);
  });

  test("a verdict that does not depend on the deep part stands, whatever the order of keywords", () => {
    const deep = { $ref: "#/$defs/deep" };
    const $defs = { deep: { items: deep } };
    const value = { a: arrays(600), b: 1 };
    expect(
      judgeOf({ $defs, anyOf: [{ properties: { a: deep } }, { required: ["b"] }] })(value),
    ).toBe(true);
    expect(judgeOf({ $defs, not: { properties: { a: deep, b: false } } })(value)).toBe(true);
  });

  test("comparing items respects it", () => {
    const [first, second] = [[], []];
    first.push(first);
    second.push(second);
    for (const padding of [[], [...Array(40).keys()]]) {
      const value = [first, second, ...padding];
      expect(judgeOf({ not: { uniqueItems: true } })(value)).toBe(false);
      expect(codes({ uniqueItems: true }, value)).toEqual(["limit"]);
    }
  });

  test("the stack holds when each level passes through many subschemas", () => {
    const $defs = {
      step40: { type: "array", items: { $ref: "#/$defs/step0" }, unevaluatedItems: false },
    };
    for (let step = 0; step < 40; step++) {
      $defs[`step${step}`] = {
        anyOf: [{ allOf: [{ not: { not: { $ref: `#/$defs/step${step + 1}` } } }] }],
      };
    }
    const verdict = judgeOf({ $defs, $ref: "#/$defs/step0" });
    expect([arrays(512), arrays(512, [1]), arrays(513)].map(verdict)).toEqual([true, false, false]);
  });
});

describe("work stays linear in a recursive union", () => {
  test.each(["anyOf", "oneOf"])("%s", (keyword) => {
    let visits = 0;
    const branch = (key) => ({
      type: "object",
      properties: { next: self },
      allOf: [{ not: { required: [key] } }],
    });
    const counted = {};

    const count = () => ++visits < 50_000 || expect.unreachable("exponential work");
    // As a condition, the counter runs before the union does.
    const guarded = { if: counted, then: { [keyword]: ["a", "b", "c"].map(branch) } };
    const validator = loadEmitted(guarded, new Map([[counted, { refinements: [count] }]]));
    const value = nest(400, (next) => ({ next }), 1);
    expect(validator.test(value)).toBe(false);
    expect(generateTest(validator.root, () => expect.unreachable())(value)).toBe(false);
    expect(specOutput(validator, value, "basic").errors.length).toBeLessThan(10_000);
    expect(visits).toBeGreaterThan(400);
  });
});

describe("size of schemas", () => {
  test("nesting is limited", () => {
    const nested = (levels) =>
      nest(levels, (items) => ({ type: "array", items }), { type: "string" });
    expect(judgeOf(nested(512))(arrays(512, ["a"]))).toBe(true);
    expect(judgeOf(nest(500, (schema) => ({ not: schema }), { minimum: 1 }))(0)).toBe(false);
    for (const levels of [513, 100_000])
      expect(() => loadDocument(nested(levels))).toThrow(/nested more than 512/);
  });

  test("so is a chain of references on one value, but not one that descends", () => {
    const chain = (wrap) => ({
      $ref: "#/$defs/0",
      $defs: {
        ...Array.from({ length: 5000 }, (_, index) => wrap({ $ref: `#/$defs/${index + 1}` })),
        5000: true,
      },
    });
    expect(() => loadDocument(chain((reference) => reference))).toThrow(/nested more than 512/);
    const verdict = judgeOf(chain((items) => ({ items })));
    expect([arrays(512), arrays(513)].map(verdict)).toEqual([true, false]);
  });

  test("a document that contains itself is refused", () => {
    const document = { properties: {} };
    document.properties.a = document;
    expect(() => loadDocument(document)).toThrow(s.SchemaError);
  });

  test("wide schemas and values work", () => {
    const names = Array.from({ length: 10_000 }, (_, index) => `key${index}`);
    const value = Object.fromEntries(names.map((name) => [name, name]));
    const properties = Object.fromEntries(names.map((name) => [name, { const: name }]));
    for (const required of [[], names]) {
      const verdict = judgeOf({ properties, required, additionalProperties: false });
      expect([value, { ...value, key77: 1 }, { ...value, other: 1 }].map(verdict)).toEqual([
        true,
        false,
        false,
      ]);
    }
    expect(["key9999", "key"].map(judgeOf({ enum: names }))).toEqual([true, false]);
    const items = names.map((name) => ({ name, tags: [1] }));
    const listed = loadDocument({ enum: items });
    const candidates = [{ tags: [1], name: "key5" }, { name: "key5" }, arrays(600), null];
    for (const path of [judge(listed), standalone(listed)])
      expect(candidates.map(path)).toEqual([true, false, false, false]);
    expect(
      [items, [...items, { tags: [1], name: "key5" }]].map(judgeOf({ uniqueItems: true })),
    ).toEqual([true, false]);
  });
});

test("an examination keeps only so many failing parts", () => {
  const items = Array(5000).fill(1);
  const validator = loadDocument({ items: { type: "string" }, contains: { type: "string" } });
  const counts = validator
    .examine(items, 3)
    .failures()
    .map(({ outcomes }) => outcomes.length);
  expect(counts).toEqual([3, 0]);
  const Texts = s.array(s.string());
  expect([2, 1500].map((maxIssues) => Texts.validate(items, { maxIssues }).issues.length)).toEqual([
    2, 1500,
  ]);
});
