import * as s from "proviso";
import { expect, test } from "vitest";
import { randomRuleSet } from "../support/random-rules.js";
import { issuesOf, told } from "../support/issues.js";
import { runs } from "../support/runs.js";

const has = (...required) => ({ required });
const is = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });
const isNot = (key, value) => ({ properties: { [key]: { not: { enum: [value] } } } });
const NEEDS_B = '/b ifThen: "b" is required when "a" is 1';

test.each([
  [{ anyOf: [isNot("a", 1), has("b")] }, { a: 1 }, NEEDS_B],
  [{ anyOf: [has("b"), { ...isNot("a", 1), ...has("a") }] }, { a: 1 }, NEEDS_B],
  [{ oneOf: [{ ...is("a", 1), ...has("a", "b") }, isNot("a", 1)] }, { a: 1 }, NEEDS_B],
  [
    {
      oneOf: [
        { ...isNot("a", 1), ...has("c") },
        { ...is("a", 1), ...has("a", "b") },
      ],
    },
    { a: 1 },
    NEEDS_B,
  ],
  [{ not: { ...is("a", 1), not: has("b") } }, { a: 1 }, NEEDS_B],
  [{ not: { allOf: [is("a", 1), { not: has("b", "c") }] } }, { a: 1, c: 1 }, NEEDS_B],
  [{ if: { anyOf: [is("c", 1), is("a", 1)] }, then: has("b") }, { a: 1, c: 2 }, NEEDS_B],
  [{ if: { not: is("a", 1) }, else: has("b") }, { a: 1 }, NEEDS_B],
  [
    { if: { not: is("a", 1) }, then: has("b") },
    { a: 2 },
    '/b ifThen: "b" is required unless "a" is 1',
  ],
  [
    { anyOf: [{ not: is("a", 1) }, isNot("c", 2), has("b")] },
    { a: 1, c: 2 },
    `${NEEDS_B} and "c" is 2`,
  ],
  [
    { anyOf: [{ properties: { a: false } }, is("b", 1)] },
    { a: 1, b: 2 },
    '/b ifThen: "b" must be 1 when "a" is present, but is 2',
  ],
  [{ oneOf: [has("a"), has("b")] }, {}, 'exactlyOneOf: exactly one of "a" or "b" is required'],
  [
    { oneOf: [has("a", "b"), has("c")] },
    { a: 1, b: 1, c: 1 },
    '/c exactlyOneOf: "c" cannot be used together with "a"',
  ],
  [{ anyOf: [has("a"), has("b")] }, {}, 'atLeastOneOf: at least one of "a" or "b" is required'],
  [
    { not: has("a", "b") },
    { a: 1, b: 1 },
    '/b exclusiveGroups: "b" cannot be used together with "a"',
  ],
  [{ not: has("a") }, { a: 1 }, '/a not: "a" is not allowed'],
  [
    { not: has("a", "b", "c") },
    { a: 1, b: 1, c: 1 },
    '/c ifThen: "c" is not allowed when "a" is present and "b" is present',
  ],
  [
    { not: { ...is("a", 1), required: ["a", "b"] } },
    { a: 1, b: 1 },
    '/b ifThen: "b" is not allowed when "a" is 1',
  ],
  [
    { dependencies: { a: ["b"], b: ["a"] } },
    { b: 1 },
    '/a requireTogether: "a" is required because "b" is present',
  ],
  [
    { dependentSchemas: { a: { properties: { b: false } }, b: { not: has("a") } } },
    { a: 1, b: 1 },
    '/b exclusiveGroups: "b" cannot be used together with "a"',
  ],
  [{ if: is("a", 1), then: has("b") }, { a: 1 }, '/b ifThen: "b" is required when "a" is 1'],
  [
    { if: { properties: { a: { const: 1 } } }, then: has("b") },
    {},
    '/b ifThen: "b" is required when "a" is 1 or absent',
  ],
  [
    { ...has("a"), if: { properties: { a: { const: 1 } } }, then: has("b") },
    {},
    '/a required: "a" is required',
  ],
  [{ if: is("a", 1), then: false }, { a: 1 }, '/a not: "a" must not be 1'],
  [
    { anyOf: [{ not: is("a", 1) }, has("b")] },
    { a: 1 },
    '/b ifThen: "b" is required when "a" is 1',
  ],
  [{ anyOf: [is("a", 1), has("b")] }, { a: 2 }, '/b ifThen: "b" is required unless "a" is 1'],
  [
    { if: is("a", 1), else: { if: is("a", 2), else: false } },
    { a: 3 },
    '/a switchOn: "a" must be 1 or 2, but is 3',
  ],
  [
    { properties: { a: {} }, oneOf: [{ ...is("a", 1), required: ["a", "b"] }, is("a", 2)] },
    { a: 1 },
    '/b switchOn: "b" is required when "a" is 1',
  ],
  [
    { not: { propertyNames: { enum: ["a"] } } },
    { a: 1 },
    "minProperties: the value must have at least 1 extra key, but has 0",
  ],
  [
    { patternProperties: { "^x": {} }, additionalProperties: false },
    { a: 1 },
    '/a additionalProperties: unknown key "a"; keys must match "^x"',
  ],
  [
    { $schema: "http://json-schema.org/draft-04/schema#", minimum: 1, exclusiveMinimum: true },
    1,
    "exclusiveMinimum: the value must be greater than 1, but is 1",
  ],
  [{ type: "object", not: has("a") }, 1, "type: the value must be an object, but is 1"],
  [false, 1, "not: the value is not allowed"],
])("%j", (document, value, expected) => {
  const schema = s.fromJsonSchema(document);
  expect(told(schema, value)).toEqual([expected]);
  expect(issuesOf(s.array(schema), [value]).map(({ code }) => code)).toEqual(
    issuesOf(schema, value).map(({ code }) => code),
  );
});

test("a condition that only picks a schema is not repeated inside it", () => {
  const schema = s.fromJsonSchema({
    if: is("v", 1),
    then: { $ref: "#/$defs/v1" },
    $defs: { v1: { properties: { n: { type: "null" } } } },
  });
  expect(told(schema, { v: 1, n: 1 })).toEqual(['/n type: "n" must be null, but is 1']);
});

test("an export read back as a document is explained by rules too, never by a bare union", () => {
  for (let seed = 0; seed < runs(80); seed++) {
    const { source, rows } = randomRuleSet(seed, { presenceOnly: true });
    if (!rows.some((row) => row.valid)) continue;
    const document = s.fromJsonSchema(s.toJsonSchema(new Function("s", `return ${source}`)(s)));
    const codes = rows.flatMap(({ value }) => issuesOf(document, value)).map(({ code }) => code);
    expect(
      codes.filter((code) => /^(anyOf|oneOf|refine)$/.test(code)),
      source,
    ).toEqual([]);
  }
});
