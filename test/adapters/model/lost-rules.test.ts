import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { PROVIDERS } from "./subsets.js";

const text = s.string().optional();
const Order = s.object({ code: s.string(), approver: text });
const Pairs = s.object({ a: text, b: text, c: text, d: text });
const long = `^(${"abcdefghij|".repeat(20)}z)$`;

const descriptionsIn = (value: unknown): string[] =>
  Object.entries(typeof value === "object" ? (value ?? {}) : {}).flatMap(([key, member]) =>
    key === "description" ? member.split("\n") : descriptionsIn(member),
  );

const cases: [string, s.Schema, string][] = [
  [
    "the opposite of a format",
    Order.ifThen({ code: s.string().format("email") }, ["approver"]),
    'The value must not be in the format "email".',
  ],
  [
    "the opposite of a long pattern",
    Order.ifThen({ code: s.string().pattern(new RegExp(long)) }, ["approver"]),
    `The value must not match the pattern "${long}".`,
  ],
  [
    "the opposite of a type",
    s.fromJsonSchema({ type: "number", not: { type: "integer" } }),
    "The value must not be an integer.",
  ],
  [
    "a condition with a custom format",
    Order.ifThen({ code: s.string().format("late", (code) => code > "m") }, ["approver"]),
    'When "code" is in the format "late", "approver" must be present.',
  ],
  [
    "undeclared keys that depend on a branch",
    s.fromJsonSchema({
      type: "object",
      anyOf: [{ patternProperties: { "^a": { type: "string" } } }, { required: ["b"] }],
      unevaluatedProperties: false,
    }),
    "The value must have no undeclared key.",
  ],
  [
    "branches that overlap",
    s.oneOf([s.string().pattern(/a/), s.string().pattern(/b/)]),
    'Exactly one of these holds: the value matches the pattern "a"; or the value matches the pattern "b".',
  ],
  [
    "a second format",
    s.allOf([s.string().format("date"), s.string().format("hostname")]),
    'The value must be in the format "hostname".',
  ],
];

describe.each(PROVIDERS)("a loss of variants is described to %s", (provider) => {
  test.each(cases)("%s", (_, schema, sentence) => {
    expect(descriptionsIn(s.forModel(schema, { provider }).jsonSchema)).toContain(sentence);
  });

  test("past maxVariants, only the rules that were left out", () => {
    const schema = Pairs.exactlyOneOf(["a", "b"]).requireTogether(["c", "d"]).describe("Pairs");
    const { jsonSchema } = s.forModel(schema, { provider, maxVariants: 2 });
    expect(descriptionsIn(jsonSchema)).toEqual([
      "Pairs",
      '"c" and "d" must be present together or not at all.',
    ]);
  });
});
