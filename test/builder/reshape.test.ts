import * as s from "proviso";
import { expect, test } from "vitest";

const text = s.string().optional();
const Pair = s.object({ a: text, b: text, note: s.string().default("") }).exactlyOneOf(["a", "b"]);

test("every reshaping keeps the rules, and the shape alone sheds them", () => {
  const reshaped = [
    Pair.extend({ c: text }),
    Pair.pick(["a", "b"]),
    Pair.omit(["note"]),
    Pair.partial(),
  ];
  expect(reshaped.map((schema) => [schema.is({}), schema.is({ a: "" })])).toEqual(
    Array(4).fill([false, true]),
  );
  expect(s.object(Pair.shape).is({})).toBe(true);
});

test("extend holds the rules of both, replaces keys, and takes the argument's policy", () => {
  const Other = s.object({ c: text, d: text, note: s.null() }).requireTogether(["c", "d"]);
  const both = Pair.strict().extend(Other);
  expect(both.is({ a: "", note: null })).toBe(true);
  expect(
    [{ note: null }, { a: "", c: "", note: null }, { a: "", note: null, z: 1 }].some(both.is),
  ).toBe(false);
  expect(Pair.strict().extend(Other.strip()).parse({ a: "", note: null, z: 1 })).toEqual({
    a: "",
    note: null,
  });
});

test("extend keeps the other constraints and refinements of both", () => {
  const both = s
    .object({})
    .maxProperties(1)
    .extend(s.object({ n: s.number() }).refine(({ n }) => n > 0));
  expect([{ n: 1 }, { n: 0 }, { n: 1, z: 1 }].map(both.is)).toEqual([true, false, false]);
});

test("a tag takes its meaning from the key as it is declared last", () => {
  const schema = s.object({ k: s.string(), a: text }).switchOn("k", { 1: ["a"] });
  const renumbered = schema.extend({ k: s.enum([1, 2]) });
  expect([schema.is({ k: "1", a: "" }), renumbered.is({ k: 1, a: "" })]).toEqual([true, true]);
});

test("partial and required remove defaults", () => {
  expect(Pair.partial().parse({ a: "" })).toEqual({ a: "" });
  expect(Pair.required(["note"]).is({ a: "" })).toBe(false);
  expect(Pair.required(["note"]).shape.note.min(1).is("")).toBe(false);
});

test("reshaping drops the name", () => {
  expect(s.toJsonSchema(Pair.named("Pair").omit(["note"])).$defs).toBeUndefined();
});

test("an empty patch of a union is told of the keys of every branch", () => {
  const branch = (pay, keys) => s.object({ pay: s.literal(pay), ...keys }).strict();
  const Payment = s.discriminatedUnion("pay", [
    branch("card", { pan: text }),
    branch("bank", { iban: text, account: text }).exactlyOneOf(["iban", "account"]),
    branch("cash", {}),
  ]);
  expect(() => Payment.patch({ nonEmpty: true }).parse({})).toThrow(
    /^at least one of "pay", "pan", "iban" or "account" is required$/,
  );
});
