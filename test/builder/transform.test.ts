import fc from "fast-check";
import * as s from "proviso";
import { fromZod, toZod } from "proviso/zod";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { builderSource, smallValue } from "../support/random-builders.js";
import { runs } from "../support/runs.js";

const day = s
  .string()
  .format("date")
  .transform((text) => new Date(text));
const length = s.string().transform((text) => text.length);

test("it runs once, and only when the whole value has passed", () => {
  const change = vi.fn((text) => text.toUpperCase());
  const Pair = s
    .object({ a: s.string().transform(change).optional(), b: s.number().optional() })
    .requireTogether(["a", "b"]);
  expect([Pair.validate({ a: "x" }).valid, Pair.is({ a: "x", b: 1 })]).toEqual([false, true]);
  expect(change).not.toHaveBeenCalled();
  expect(Pair.parse(Object.freeze({ a: "x", b: 1 }))).toEqual({ a: "X", b: 1 });
  expect(change.mock.calls).toEqual([["x"]]);
});

test("a default is an input, on either side of the call, and is transformed afresh", () => {
  const before = s
    .string()
    .default("2030-01-01")
    .transform((text) => new Date(text));
  for (const key of [before, day.default("2030-01-01")]) {
    const Holder = s.object({ key });
    expect(Holder.parse({})).toEqual({ key: new Date("2030-01-01") });
    expect(Holder.parse({}).key).not.toBe(Holder.parse({}).key);
    expect(key.parse(undefined)).toEqual(new Date("2030-01-01"));
    expect(toZod(key).parse(undefined)).toEqual(new Date("2030-01-01"));
    expect(s.toJsonSchema(Holder).properties.key.default).toBe("2030-01-01");
  }
});

test("it is not given an absent value, nor a null that is allowed after it", () => {
  expect(s.object({ a: length.optional() }).parse({ a: undefined })).toEqual({});
  expect(s.string().optional().transform(String).parse(undefined)).toBe(undefined);
  expect(length.nullable().parse(null)).toBe(null);
  expect(s.string().nullable().transform(String).parse(null)).toBe("null");
  const gone = s
    .string()
    .default("a")
    .transform(() => undefined);
  expect(s.object({ gone }).parse({ gone: "b" })).toStrictEqual({ gone: undefined });
});

test("inner ones run first, in unions and through recursion", () => {
  const Tree = s
    .object({ name: s.anyOf([length, s.number()]), below: s.array(s.lazy(() => Tree)).default([]) })
    .transform(({ name, below }) => below.reduce((sum, each) => sum + each, name));
  expect(Tree.parse({ name: "abc", below: [{ name: 4 }, { name: "d" }] })).toBe(8);
});

test("a refinement sees what its type says", () => {
  const Span = s
    .object({ from: day, to: day })
    .refine(({ from, to }) => from.getTime() < to.getTime());
  expect(Span.is({ from: "2030-01-01", to: "2030-01-02" })).toBe(true);
  expect(Span.is({ from: "2030-01-03", to: "2030-01-02" })).toBe(false);
  const Even = s
    .string()
    .refine((text) => text !== "no")
    .transform((text) => text.length)
    .refine((n) => n === 2);
  expect(["ab", "no", "abc"].map(Even.is)).toEqual([true, false, false]);
});

test("the input export is exact, and the output export is a loss", () => {
  const Event = s.object({ on: day.describe("When").default("2030-01-01") });
  expect(s.toJsonSchema(Event).properties.on).toEqual({
    type: "string",
    format: "date",
    description: "When",
    default: "2030-01-01",
  });
  expect(() => s.toJsonSchema(Event, { io: "output" })).toThrow(/transform.*\/properties\/on/);
  const onLoss = vi.fn();
  expect(s.toJsonSchema(Event, { io: "output", onLoss }).properties.on).toEqual({
    description: "When",
  });
  expect(onLoss.mock.calls.map(([{ keyword }]) => keyword)).toEqual(["transform"]);
});

test.each([
  [() => s.object({ a: length, b: length }).ifThen({ a: "x" }, ["b"]), /"a" is transformed/],
  [() => s.object({ a: length.nullable() }).switchOn("a", { x: [] }), /"a" is transformed/],
  [() => s.array(length).unique(), /a transform could change the verdict/],
  [() => s.allOf([length, s.string()]), /a transform could change the verdict/],
  [() => s.record(s.number()).propertyNames(length), /would never run/],
  [() => s.string().transform("upper"), /expected a function/],
])("what could not agree is refused: %s", (make, message) => {
  expect(make).toThrow(message);
});

test("in any schema that is not refused, it changes only the numbers of the result", () => {
  const values = fc.sample(smallValue, { seed: 1, numRuns: 80 });
  // A nullable transform is spelt with `anyOf`, so the keyword may lie elsewhere.
  const unbox = (key, value) => (key === "keywordLocation" ? undefined : (value?.boxed ?? value));
  let changed = 0;
  for (const source of fc.sample(builderSource, { seed: 4, numRuns: runs(1500) })) {
    const boxing = source.replaceAll("s.number()", "$&.transform((boxed) => ({ boxed }))");
    if (boxing === source) continue;
    let plain, schema;
    try {
      [plain, schema] = [source, boxing].map((each) => new Function("s", `return ${each}`)(s));
      schema.is(null);
    } catch (error) {
      if (error instanceof s.SchemaError) continue;
      throw error;
    }
    const exported = s.fromJsonSchema(s.toJsonSchema(schema));
    for (const value of values) {
      const [expected, result] = [plain.validate(value), schema.validate(value)];
      if (JSON.stringify(result).includes("boxed")) changed++;
      const isRight =
        exported.is(value) === expected.valid &&
        JSON.stringify(result, unbox) === JSON.stringify(expected, unbox);
      if (!isRight) expect.unreachable(`${boxing}\n${JSON.stringify([value, result, expected])}`);
    }
  }
  expect(changed).toBeGreaterThan(runs(500));
});

describe("from Zod", () => {
  test.each([
    [z.string().transform(Number), ["1", 1]],
    [z.email().toLowerCase(), ["A@B.CO", "A"]],
    [
      z
        .string()
        .trim()
        .refine((text) => text.length > 0),
      [" a ", " "],
    ],
    [z.string().default("7").transform(Number), ["1", undefined]],
    [
      z.iso
        .date()
        .transform((text) => new Date(text))
        .prefault("2030-01-01"),
      [undefined],
    ],
    [
      z
        .string()
        .optional()
        .transform((text) => text?.length),
      ["ab", undefined],
    ],
    [
      z
        .string()
        .optional()
        .transform((text) => text ?? "none"),
      ["ab", undefined],
    ],
  ])("results agree: case %#", (key, values) => {
    const theirs = z.object({ key });
    for (const value of values.map((held) => (held === undefined ? {} : { key: held }))) {
      expect(fromZod(theirs).validate(value).value).toEqual(theirs.safeParse(value).data);
    }
  });

  test.each([
    [z.string().trim().min(1), /the check min_length on a changed value at key/],
    [z.string().transform((text, context) => [text, context]), /with a context at key/],
    [z.string().transform(async (text) => text), /an async \.transform\(\) at key/],
    [
      z
        .string()
        .transform((text) => `${text}!`)
        .default("a"),
      /\.default\(\) at key/,
    ],
  ])("what would differ is refused: case %#", (key, message) => {
    expect(() => fromZod(z.object({ key }))).toThrow(message);
  });
});
