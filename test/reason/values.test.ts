import { describe, expect, test } from "vitest";
import { loadDocument } from "../../src/engine/index.js";
import { ValueFinder } from "../../src/reason/values/finder.js";
import { all, invalid, valid } from "../../src/reason/values/goals.js";
import { samplePattern } from "../../src/reason/values/patterns.js";

function witnesses(document: unknown, count = 1) {
  const validator = loadDocument(document, { assertFormats: true });
  const found = new ValueFinder(validator).of(validator.root, count);
  expect(found.every(validator.test)).toBe(true);
  return found;
}

describe("a witness is found for", () => {
  test.each<object>([
    { type: "integer", minimum: 10, multipleOf: 7 },
    { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
    { type: "number", exclusiveMinimum: 1e300 },
    { type: "number", minimum: 0.25, allOf: [{ multipleOf: 0.1 }, { multipleOf: 0.03 }] },
    { type: "string", minLength: 12, pattern: "^[A-Z]{2}-\\d+$" },
    { type: "string", allOf: [{ pattern: "^ab" }, { pattern: "yz$" }] },
    { type: "string", format: "uuid" },
    { type: "string", pattern: "^(.)(.)\\2\\1!$", examples: ["abba!"] },
    { type: "array", items: { type: "integer" }, minItems: 30, uniqueItems: true },
    { type: "array", prefixItems: [{ const: 1 }], contains: { const: 2 }, minContains: 2 },
    { type: "object", minProperties: 3, propertyNames: { pattern: "^k\\d$" } },
    { type: "object", not: { propertyNames: { enum: ["a"] } } },
    { type: "object", required: ["__proto__", "constructor"] },
    { oneOf: [{ type: "number" }, { type: "integer" }] },
    {
      oneOf: ["a", "b"].map((key) => ({
        type: "object",
        properties: { [key]: true },
        additionalProperties: false,
      })),
    },
    {
      type: "object",
      required: ["next"],
      properties: { next: { anyOf: [{ $ref: "#" }, { const: 0 }] } },
    },
    {
      type: "object",
      required: ["code"],
      properties: { code: { type: "string", pattern: "^(.)(.)\\2\\1!$" } },
      examples: [{ code: "abba!" }],
    },
  ])("%j", (document) => expect(witnesses(document)).toHaveLength(1));
});

test("values differ, and a finite schema gives all that it has", () => {
  expect(witnesses({ type: ["boolean", "null"] }, 10)).toEqual([true, false, null]);
  expect(new Set(witnesses({ type: "string", format: "email" }, 10)).size).toBe(10);
});

test.each<unknown>([
  false,
  { type: "integer", minimum: 2, maximum: 1 },
  { type: "object", required: ["next"], properties: { next: { $ref: "#" } } },
  { type: "string", minLength: 1e9 },
  { type: "array", minItems: 1e9 },
])("the search ends without one for %j", (document) => expect(witnesses(document)).toEqual([]));

test("a contradiction behind 2^60 choices ends the search", () => {
  const pairs = Array.from({ length: 60 }, (_, index) => ({
    oneOf: [{ required: [`a${index}`] }, { required: [`b${index}`] }],
  }));
  expect(witnesses({ type: "object", allOf: pairs })).toHaveLength(1);
  const never = { anyOf: [false, false] };
  expect(witnesses({ type: "object", allOf: [...pairs, never] })).toEqual([]);
});

test("goals combine", () => {
  const validator = loadDocument({ anyOf: [{ enum: [1, 2, 3] }, { maximum: 2 }] });
  const [listed, small] = [0, 1].map((index) => validator.root.child("anyOf", index)!);
  expect(new ValueFinder(validator).find(all([valid(listed), invalid(small)]), 5)).toEqual([3]);
});

test.each([
  "^(?:ab|cd){2,3}\\.[^a-z0-9]$",
  "^\\p{Lu}\\p{Ll}+$",
  "^[\\u0600-\\u06ff]+$",
  "^a\\:b{$",
  "^(?=.*\\d)(?=.*[A-Z])\\w{8,}$",
  "^(?<year>\\d{4})-x*?$",
])("samples match %s", (pattern) => expect(samplePattern(pattern)).not.toEqual([]));
