import * as s from "proviso";
import { expect, test } from "vitest";
import { issuesOf } from "../support/issues.js";

const has = (...required) => ({ required });
const on = (key, schema, ...more) => ({ properties: { [key]: schema }, required: [key, ...more] });
const is = (key, value, ...more) => on(key, { const: value }, ...more);
const maybe = (key, value) => ({ properties: { [key]: { const: value } } });
const underA = (then, rest = {}) => ({ if: is("k", "a"), then, ...rest });
const xOrY = { oneOf: [has("x"), has("y")] };

function messages(schema, value) {
  const built = "validate" in schema ? schema : s.fromJsonSchema(schema);
  return issuesOf(built, value).map(({ message }) => message);
}

const text = s.string().optional();
const Address = s.object({ host: text, port: text }).requireTogether(["host", "port"]);

test.each([
  [
    {
      dependentSchemas: {
        pet: { oneOf: [maybe("pet", false), { ...maybe("pet", true), ...has("age") }] },
      },
    },
    { pet: true },
    '"age" is required when "pet" is true',
  ],
  [underA(xOrY), { k: "a" }, 'exactly one of "x" or "y" is required when "k" is "a"'],
  [
    underA({ $ref: "#/$defs/one" }, { $defs: { one: xOrY } }),
    { k: "a" },
    'exactly one of "x" or "y" is required when "k" is "a"',
  ],
  [underA(xOrY), { k: "a", x: 1, y: 1 }, '"y" cannot be used together with "x" when "k" is "a"'],
  [underA(true, { else: xOrY }), {}, 'exactly one of "x" or "y" is required unless "k" is "a"'],
  [
    underA({ dependentRequired: { x: ["y"] } }),
    { k: "a", x: 1 },
    '"y" is required because "x" is present and "k" is "a"',
  ],
  [
    underA({ if: is("j", 1), then: has("x") }),
    { k: "a", j: 1 },
    '"x" is required when "k" is "a" and "j" is 1',
  ],
  [
    underA({ if: is("j", 1), else: has("x") }),
    { k: "a" },
    '"x" is required when "k" is "a", unless "j" is 1',
  ],
  [
    underA(true, { else: { if: is("k", "b"), then: has("x") } }),
    { k: "b" },
    '"x" is required when "k" is "b"',
  ],
  [
    underA(on("m", { if: is("j", 1), then: has("x") })),
    { k: "a", m: { j: 1 } },
    '"x" is required when "k" is "a" and "m.j" is 1',
  ],
  [
    { if: maybe("k", "a"), else: has("x") },
    { k: "b" },
    '"x" is required unless "k" is "a" or absent',
  ],
  [
    { if: on("n", { type: "integer", minimum: 5 }), then: has("x") },
    { n: 5 },
    '"x" is required when "n" is an integer and at least 5',
  ],
  [
    underA({ anyOf: [on("p", { type: "string" }, "x"), on("q", { type: "string" })] }),
    { k: "a", p: "" },
    '"x" is required when "k" is "a" and "q" is absent',
  ],
  // A guessed branch, and an outer condition that has no words.
  [
    underA({ anyOf: [on("p", true, "x"), { minProperties: 9 }] }),
    { k: "a", p: 1 },
    '"x" is required',
  ],
  [
    { if: { propertyNames: { maxLength: 1 } }, then: underA(has("x")) },
    { k: "a" },
    '"x" is required',
  ],
  [
    s.object({ a: text, b: text, c: text }).atLeastOneOf([["a", "b"], "c"]),
    { a: "" },
    '"b" is required because "a" is present and "c" is absent',
  ],
  [
    s.object({ k: text, db: s.unknown() }).ifThen({ k: "a" }, { db: Address }),
    { k: "a", db: { host: "" } },
    '"port" is required because "host" is present and "k" is "a"',
  ],
  [
    s.anyOf([Address.extend({ k: s.literal("a") }), s.object({ k: s.literal("b") })]),
    { k: "a", host: "" },
    '"port" is required because "host" is present and "k" is "a"',
  ],
  [Address.nullable(), { host: "" }, '"port" is required because "host" is present'],
])("a reason is whole: %#", (schema, value, expected) => {
  expect(messages(schema, value)).toEqual([expected]);
});

test("a builder's rule keeps its code in a branch that was guessed", () => {
  const schema = s.anyOf([Address, s.object({}).minProperties(9)]);
  expect(issuesOf(schema, { host: "" })).toMatchObject([
    { code: "requireTogether", message: '"port" is required', params: { conditions: [] } },
  ]);
});

const deep = (tag, key) => on("m", on("n", on("k", tag)), key);
const Tagged = (k, key) => s.object({ m: s.object({ k }), [key]: s.number() });

test.each([
  [{ anyOf: [on("m", is("k", "a"), "x"), on("m", is("k", "b"), "y")] }, { m: { k: "b" } }],
  [{ anyOf: [on("k", { pattern: "^a" }, "x"), on("k", { pattern: "^b" }, "y")] }, { k: "b" }],
  [{ oneOf: [deep({ enum: [1, 2] }, "x"), deep({ const: 3 }, "y")] }, { m: { n: { k: 3 } } }],
  [
    { oneOf: [deep({ type: "string" }, "x"), deep({ type: "null" }, "y")] },
    { m: { n: { k: null } } },
  ],
  [{ oneOf: [deep({ const: 1 }, "x"), deep({ type: "string" }, "y")] }, { m: { n: { k: "b" } } }],
  [{ oneOf: [deep({ const: 1 }, "x"), deep({ const: 2 }, "y")] }, { m: { n: { k: 2 } }, x: 1 }],
  [
    {
      anyOf: [on("m", { $ref: "#/$defs/a" }, "x"), on("m", { $ref: "#/$defs/b" }, "y")],
      $defs: { a: is("k", "a"), b: on("k", { pattern: "^b" }) },
    },
    { m: { k: "b" } },
  ],
  [
    { anyOf: [deep({ anyOf: [{ const: 1 }, { const: 2 }] }, "x"), deep({ const: 3 }, "y")] },
    { m: { n: { k: 3 } } },
  ],
  [s.anyOf([Tagged(s.literal("a"), "x"), Tagged(s.literal("b"), "y")]), { m: { k: "b" } }],
])("a nested key, a pattern or a type tells branches apart: %#", (schema, value) => {
  expect(messages(schema, value)).toEqual(['"y" is required']);
});

test.each([
  [
    { oneOf: [on("a", { minimum: 5 }), on("b", { minLength: 5 })] },
    { a: 1, b: "x" },
    'either "a" must be at least 5, or "b" must have at least 5 characters',
  ],
  [
    s.anyOf([
      s.object({ a: s.object({ n: s.number().min(5) }) }),
      s.object({ b: s.object({ c: s.null() }) }),
    ]),
    { a: { n: 1 }, b: {} },
    'either "a.n" must be at least 5, or "b" must have "c"',
  ],
  [
    underA({ anyOf: [on("a", { minimum: 5 }), on("b", { maximum: 0 })] }),
    { k: "a", a: 1, b: 1 },
    'either "a" must be at least 5, or "b" must be at most 0, when "k" is "a"',
  ],
  [
    { anyOf: [{ enum: ["box"] }, { type: "object" }, { enum: ["bar", "line"] }] },
    "barr",
    'the value must be "box", an object, "bar" or "line", but is "barr"; did you mean "bar"?',
  ],
  [
    s.anyOf([s.literal("box"), s.enum(["bar", "line"])]),
    "lnie",
    'the value must be "box", "bar" or "line", but is "lnie"; did you mean "line"?',
  ],
])("alternatives say what each lacks: %#", (schema, value, expected) => {
  expect(messages(schema, value)).toEqual([expected]);
});
