import * as s from "proviso";
import { describe, expect, test } from "vitest";

const text = s.string().optional();
const base = s.object({
  a: text,
  b: text,
  mode: s.enum(["x", "y"]).default("x"),
  n: s.integer().min(1).optional(),
  o: s.object({ p: text, q: s.string().default("") }).optional(),
});
const filling = s.object({ d: s.number().default(0) });
const stripping = s.object({ a: text }).strip();

const mistakes = {
  '"z" is not a property': [
    () => base.requireTogether(["a", "z"]),
    () => base.dependentRequired({ z: ["a"] }),
    () => base.ifThen(["a"], {}, { else: ["z"] }),
    () => base.switchOn("z", { x: {} }),
    () => base.pick(["z"]),
    () => base.required(["z"]),
    () => s.object({ l: s.lazy(() => base) }).atLeastOneOf(["l", "z"]),
  ],
  '"o.z" is not a property': [() => base.ifThen({ o: { z: 1 } }, ["a"])],
  '"toString" is not a property': [() => base.atLeastOneOf(["toString"])],
  "can never be": [
    () => base.ifThen({ mode: "z" }, ["a"]),
    () => base.ifThen({ n: [1, 0] }, ["a"]),
    () => base.switchOn("mode", { z: {} }),
    () => base.switchOn("n", { 1: {} }),
    () => base.ifThen({ a: "v" }, ["b"]).extend({ a: s.number() }),
  ],
  "is never an object": [() => base.ifThen({ a: { p: 1 } }, ["b"])],
  "is in two groups": [
    () => base.exclusiveGroups([["a", "b"], "a"]),
    () => base.exactlyOneOf(["a", "a"]),
  ],
  "cannot be empty": [
    () => base.requireTogether([]),
    () => base.atLeastOneOf([]),
    () => base.exclusiveGroups(["a", []]),
    () => base.dependentRequired({ a: [] }),
  ],
  'cannot drop "b"': [
    () => base.exactlyOneOf(["a", "b"]).omit(["b"]),
    () => base.ifThen(["a"], ["b"]).pick(["a"]),
  ],
  "refine or raw": [
    () => base.refine(() => true).partial(),
    () => s.object({ a: text }).raw({}).pick(["a"]),
  ],
  "rejects its own default": [
    () => s.integer().default(1.5),
    () => s.string().default("").refine(Boolean),
    () => s.object({ a: text, b: text }).atLeastOneOf(["a", "b"]).default({}),
    () => s.object({ l: s.lazy(() => s.null()).default(1) }).is({}),
  ],
  "has a default, so it is always present": [
    () => base.exclusiveGroups(["a", "mode"]),
    () => base.ifThen(["a"], { mode: s.absent }),
    () => base.ifThen({ o: { q: s.present } }, ["a"]),
    () => base.requireTogether(["a", "b"]).extend({ b: s.string().default("") }),
  ],
  "could change the verdict": [
    () => filling.maxProperties(1),
    () => stripping.minProperties(1),
    () => s.array(filling).unique(),
    () => s.array(s.object({ deep: stripping })).unique(),
    () => s.array(filling).contains(s.object({ d: s.number() }), { max: 1 }),
    () => s.oneOf([filling, s.object({ d: s.number() })]),
    () => s.oneOf([stripping, s.object({ a: text }).strict()]),
    () => s.allOf([filling, s.object({}).strict()]),
    () => s.allOf([stripping, s.object({ b: s.string() })]),
    () => s.not(filling),
    () => s.anyOf([stripping, filling]).unevaluatedProperties(false),
    () => s.object({ o: s.object({}).default({}) }).patternProperties({ o: filling }),
    () => filling.raw({ maxProperties: 1 }),
    () =>
      s
        .array(s.lazy(() => filling))
        .unique()
        .is([]),
  ],
  "the object rejects": [
    () => filling.propertyNames(s.literal("e")),
    () => filling.patternProperties({ d: s.number().min(1) }),
  ],
  "the clause's schema can see": [() => base.ifThen({ o: s.object({ q: s.string() }) }, ["a"])],
  "is tested by a schema that has defaults or strips": [
    () => base.ifThen(["a"], { b: s.object({}).strip() }),
  ],
  "filling never ends": [
    () => {
      const Endless = s.object({ next: s.lazy(() => Endless).default({}) });
      Endless.is({});
    },
  ],
  "the schema never ends": [
    () => {
      const fresh = () => s.object({ next: s.lazy(fresh).optional() });
      fresh().is({});
    },
  ],
  "a name without a lone surrogate": [
    () => base.named("a\ud800"),
    () => base.atLeastOneOf(["a", "b"], { name: "\udc00" }),
  ],
  "in two branches": [() => s.discriminatedUnion("mode", [base, base.strict()])],
  "has no literal or enum": [() => s.discriminatedUnion("a", [base])],
  "not a known format": [() => s.string().format("e-mail")],
  'cannot carry the flag "i"': [() => s.string().pattern(/a/i)],
  "required items come first": [() => s.tuple([text, s.string()])],
  "not inside it": [() => s.lazy(() => text).is("")],
  "can only count": [
    () => s.object({}).patternProperties({ x: text }).additionalProperties(text, { max: 1 }),
  ],
  expected: [
    () => s.object({ a: s.string }),
    () => s.object(base),
    () => s.array("string"),
    () => s.string().min(-1),
    () => s.number().max(NaN),
    () => s.number().multipleOf(0),
    () => s.literal(undefined),
    () => s.unknown().default(new Date()),
    () => s.string().meta({ minLength: 1 }),
    () => s.string().named(""),
    () => base.ifThen(["a"], ["b"], { otherwise: {} }),
    () => base.ifThen({ a: [] }, ["b"]),
    () => base.ifThen({ a: undefined }, ["b"]),
    () => base.requireTogether("a"),
  ],
  minLength: [() => s.string().raw({ minLength: "1" })],
};

describe.each(Object.entries(mistakes))("%s", (message, attempts) => {
  test.each(attempts.map((attempt) => [String(attempt), attempt]))("%s", (_, attempt) => {
    expect(attempt).toThrow(s.SchemaError);
    expect(attempt).toThrow(message);
  });
});

test("filling and stripping that can change no verdict are allowed", () => {
  const tagged = (tag) => filling.extend({ k: s.literal(tag) });
  expect(s.oneOf([tagged(1).strip(), tagged(2).strict(), s.string()]).parse({ k: 2 })).toEqual({
    k: 2,
    d: 0,
  });
  expect(
    s.oneOf([filling.extend({ a: s.null() }), s.object({ b: s.null() })]).is({ a: null }),
  ).toBe(true);
  expect(s.object({ o: filling }).minProperties(1).parse({ o: {} })).toEqual({ o: { d: 0 } });
  expect(s.array(filling).min(1).parse([{}])).toEqual([{ d: 0 }]);
  expect(s.allOf([filling, filling.extend({ a: text })]).parse({})).toEqual({ d: 0 });
});
