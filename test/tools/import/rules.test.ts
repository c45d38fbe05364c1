import { describe, expect, test } from "vitest";
import * as s from "../../../src/index.js";
import { compileModule, rowsType } from "../../support/assignability.js";
import { imported } from "./run-source.js";

const string = { type: "string" };
const has = (...required) => ({ required });
const is = (key, value) => ({ properties: { [key]: { enum: [value] } }, required: [key] });
const properties = { a: string, b: string, c: string, kind: { enum: ["x", "y", "z"] } };
const ruled = (keywords) => ({ type: "object", properties, ...keywords });

const ROWS = Object.entries({
  a: ["v"],
  b: ["v"],
  c: ["v", 1],
  kind: ["x", "y", "z"],
  extra: ["v", 1],
}).reduce(
  (rows, [key, values]) =>
    rows.flatMap((row) => [row, ...values.map((v) => ({ ...row, [key]: v }))]),
  [{}],
);

function importedFaithfully(document, standard = document) {
  const result = imported(document);
  const original = s.fromJsonSchema(standard);
  expect(ROWS.filter((row) => result.schema.is(row) !== original.is(row))).toEqual([]);
  return result;
}

const callsAfterShape = ({ text }) => /"z"\]\)(?:\.optional\(\))? \}\)(.*);/.exec(text)[1];

const PAIR_OR_THIRD = '.requireTogether(["a", "b"]).exclusiveGroups([["a", "b"], "c"])';

test.each([
  [{ dependentRequired: { a: ["b"], b: ["a"] }, not: has("a", "c") }, PAIR_OR_THIRD],
  [
    { oneOf: [{ ...has("a", "b"), not: has("c") }, { not: { anyOf: [has("a"), has("b")] } }] },
    PAIR_OR_THIRD,
  ],
  [
    {
      if: { anyOf: [has("a"), has("b")] },
      then: { ...has("a", "b"), properties: { c: false } },
    },
    PAIR_OR_THIRD,
  ],
  [{ oneOf: [has("a"), has("b")] }, '.exactlyOneOf(["a", "b"])'],
  [
    { oneOf: ["a", "b"].map((key) => ({ properties: { [key]: string }, ...has(key) })) },
    '.exactlyOneOf(["a", "b"])',
  ],
  [{ anyOf: [has("a", "b"), has("c")] }, '.atLeastOneOf([["a", "b"], "c"])'],
  [{ dependentRequired: { a: ["b"] } }, '.dependentRequired({ a: ["b"] })'],
  [{ anyOf: [{ not: is("kind", "x") }, has("a")] }, '.ifThen({ kind: "x" }, ["a"])'],
  [
    { if: is("kind", "x"), then: has("a"), else: { not: has("a") } },
    '.ifThen({ kind: "x" }, ["a"], { else: { a: s.absent } })',
  ],
  // Without `required`, the condition also holds where its key is missing.
  [
    { if: { properties: { kind: { const: "x" } } }, then: has("a") },
    '.ifThen({ kind: s.literal("x").optional() }, ["a"])',
  ],
  // A branch that repeats the shape is cut to what it adds.
  [{ if: is("kind", "x"), then: { properties, ...has("a") } }, '.ifThen({ kind: "x" }, ["a"])'],
  [
    { oneOf: [{ allOf: [is("kind", "x"), has("a")] }, { allOf: [is("kind", "y"), has("b")] }] },
    '.switchOn("kind", { x: ["a"], y: ["b"] })',
  ],
  [
    {
      if: is("kind", "x"),
      then: has("a"),
      else: { if: is("kind", "y"), then: has("b"), else: has("c") },
    },
    '.switchOn("kind", { x: ["a"], y: ["b"] }, { otherwise: ["c"] })',
  ],
  [
    { allOf: [{ $ref: "#/$defs/one" }], $defs: { one: { oneOf: [has("a"), has("b")] } } },
    '.exactlyOneOf(["a", "b"], { name: "one" })',
  ],
])("%j is %s", (keywords, calls) => {
  expect(callsAfterShape(importedFaithfully(ruled(keywords)))).toBe(calls);
});

test("a rule's description becomes a comment", () => {
  const { source } = imported(ruled({ allOf: [{ description: "Pick one.", not: has("a", "b") }] }));
  expect(source).toContain('  // Pick one.\n  .exclusiveGroups(["a", "b"])');
});

test("a choice among forty keys needs no truth table", () => {
  const keys = Array.from({ length: 40 }, (_, index) => `k${index}`);
  const { calls, schema } = imported({ type: "object", oneOf: keys.map((key) => has(key)) });
  expect(calls.get("exactlyOneOf")).toBe(1);
  expect([{}, { k39: 1 }, { k0: 1, k39: 1 }].map((row) => schema.is(row))).toEqual([
    false,
    true,
    false,
  ]);
});

test.each([
  {},
  { additionalProperties: false },
  { additionalProperties: { type: "number" } },
  { unevaluatedProperties: false },
])("a key that only `then` declares keeps its verdicts beside %j", (policy) => {
  importedFaithfully(
    ruled({ if: is("kind", "x"), then: { properties: { extra: string } }, ...policy }),
  );
});

test.each([[["kind"]], [[]]])(
  "whole schemas chosen by a tag are a union, with %j required",
  (required) => {
    const variant = (key) => ({
      properties: { kind: true, [key]: string },
      ...has(key),
      additionalProperties: false,
    });
    const { source, calls } = importedFaithfully({
      type: "object",
      properties: { kind: properties.kind },
      required,
      allOf: [
        { if: is("kind", "x"), then: variant("a") },
        { if: is("kind", "y"), then: variant("b") },
      ],
    });
    expect(["raw", "not"].filter((method) => calls.has(method))).toEqual([]);
    const rows = [{ kind: "x", a: "v" }, { kind: "z" }, { kind: "y", a: "v" }];
    expect(compileModule(source + rowsType(rows)).accepts("Schema")).toEqual([true, true, false]);
  },
);

describe("old Ajv's", () => {
  const constant = (value) => ({ properties: { kind: { constant: value } }, required: ["kind"] });
  const when = (value, then) => ({ if: is("kind", value), then });

  test("switch stops at the first case that applies", () => {
    const cases = [
      { if: constant("x"), then: has("a") },
      { if: constant("y"), then: has("b") },
      { then: false },
    ];
    const result = imported(ruled({ switch: cases }));
    expect(callsAfterShape(result)).toBe('.switchOn("kind", { x: ["a"], y: ["b"] })');
    expect(result.legacyKeywords).toEqual(["constant", "switch"]);
  });

  test("switch goes on after a case with continue", () => {
    importedFaithfully(
      ruled({ switch: [{ ...when("x", has("a")), continue: true }, { then: has("b") }] }),
      ruled({ ...when("x", has("a")), ...has("b") }),
    );
  });

  test("select chooses nothing where its key is missing", () => {
    importedFaithfully(
      ruled({ select: { $data: "0/kind" }, selectCases: { x: has("a") }, selectDefault: has("b") }),
      ruled({ dependentSchemas: { kind: { ...when("x", has("a")), else: has("b") } } }),
    );
  });

  test("keywords are only names under properties", () => {
    const { legacyKeywords, schema } = imported({ properties: { constant: string, switch: true } });
    expect(legacyKeywords).toEqual([]);
    expect(schema.is({ constant: 1 })).toBe(false);
  });

  test.each([
    [{ constant: { $data: "1/b" } }, "#/properties/a/constant"],
    [{ select: { $data: "1/b" }, selectCases: {} }, "#/properties/a/select"],
  ])("%j has no standard form, and is refused", (a, place) => {
    expect(() => imported({ properties: { a } })).toThrow(place);
  });
});
