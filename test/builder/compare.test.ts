import { describe, expect, it } from "vitest";
import * as s from "proviso";
import { validatorOf } from "../../src/builder/index.js";
import { generateModule } from "../../src/engine/index.js";

const issuesOf = (schema, value) => {
  const result = schema.validate(value);
  return result.valid ? [] : result.issues.map(({ code, path, message }) => [code, path, message]);
};
const compiled = (schema) =>
  new Function(`${generateModule(validatorOf(schema)).replace("export ", "")} return is;`)();
const formatted = (format) => s.string().format(format);
const pair = (field) => s.object({ a: field, b: field });

const OPERATORS = {
  "<": [true, false, false],
  "<=": [true, true, false],
  ">": [false, false, true],
  ">=": [false, true, true],
  "==": [false, true, false],
  "!=": [true, false, true],
};

describe("compare", () => {
  // Each row is a value, another spelling of it, and a later one.
  it.each([
    [s.number(), 9, 9, 10],
    [s.number(), -0, 0, 1e-300],
    [formatted("date"), "0099-12-31", "0099-12-31", "2024-02-29"],
    [formatted("time"), "10:00:00+02:00", "08:00:00.0z", "09:00:00Z"],
    [
      formatted("date-time"),
      "2030-01-01T01:00:00+05:00",
      "2029-12-31t20:00:00z",
      "2029-12-31T21:00:00Z",
    ],
    [
      formatted("date-time"),
      "2030-01-01T00:00:00.0001Z",
      "2030-01-01T00:00:00.00010Z",
      "2030-01-01T00:00:00.0002Z",
    ],
    [
      formatted("date-time"),
      "2016-12-31T23:59:60Z",
      "2016-12-31T15:59:60-08:00",
      "2017-01-01T00:00:00Z",
    ],
  ])("orders row %#, in the library and in a compiled module", (field, value, same, later) => {
    for (const [operator, verdicts] of Object.entries(OPERATORS)) {
      const X = pair(field).compare("a", operator, "b");
      const values = [
        { a: value, b: later },
        { a: value, b: same },
        { a: later, b: value },
      ];
      expect(values.map(X.is), operator).toEqual(verdicts);
      expect(values.map(compiled(X)), operator).toEqual(verdicts);
    }
  });

  it("is told at its key, in its own words, while other keys fail", () => {
    const X = s
      .object({ name: s.string(), from: formatted("date").label("Start"), to: formatted("date") })
      .compare("to", ">=", "from", { name: "range" });
    const value = { from: "2030-01-02", to: "2030-01-01" };
    expect(issuesOf(X, value)).toEqual([
      ["required", ["name"], '"name" is required'],
      ["compare", ["to"], '"to" must not be before Start'],
    ]);
    expect(X.validate(value).issues[1]).toMatchObject({
      rule: "range",
      params: { key: "to", operator: ">=", other: "from", format: "date" },
    });
    expect(
      issuesOf(X, { name: "n", from: "soon", to: "2030-01-01" }).map(([code]) => code),
    ).toEqual(["format"]);
    expect(issuesOf(X, null).map(([code]) => code)).toEqual(["type"]);
  });

  it("takes a message, or one by code, and never shows the values", () => {
    const Form = s.object({ pin: s.string(), again: s.string().messages({ compare: "No match" }) });
    const value = { pin: "1234", again: "4321" };
    expect(issuesOf(Form.compare("again", "==", "pin"), value)[0][2]).toBe("No match");
    expect(issuesOf(Form.compare("again", "==", "pin", "Retype"), value)[0][2]).toBe("Retype");
    expect(JSON.stringify(Form.compare("pin", "==", "again").validate(value))).not.toMatch(
      /1234|4321/,
    );
  });

  it("holds for an absent key, sees a default, and orders no null", () => {
    const X = s
      .object({ a: s.number().nullable().optional(), b: s.number().default(5) })
      .compare("a", "<", "b");
    const values = [{}, { a: null }, { a: 4 }, { a: 5 }, { a: 5, b: 6 }, { a: 5, b: "" }];
    const Blanked = X.absentWhen([""]);
    for (const is of [Blanked.is, compiled(Blanked)])
      expect(values.map(is)).toEqual([true, true, true, false, true, false]);
    expect(issuesOf(Blanked, values[5])).toEqual([["compare", ["a"], '"a" must be less than "b"']]);
    const Equal = pair(s.string().nullable()).compare("a", "==", "b");
    expect(
      [
        { a: null, b: null },
        { a: null, b: "x" },
      ].map(Equal.is),
    ).toEqual([true, false]);
  });

  it("takes no text for an instant that is none", () => {
    const Own = pair(s.string().format("date", () => true)).compare("a", "==", "b");
    expect(
      [
        { a: "x", b: "y" },
        { a: "x", b: "x" },
      ].map(Own.is),
    ).toEqual([false, true]);
    expect(() => pair(s.string().min(1).meta({ format: "date" })).compare("a", "<", "b")).toThrow(
      "needs numbers",
    );
  });

  it("is explained inside a branch of a union", () => {
    const Range = pair(s.number())
      .extend({ kind: s.literal("range") })
      .compare("a", "<", "b");
    const X = s.discriminatedUnion("kind", [Range, s.object({ kind: s.literal("all") })]);
    expect(issuesOf(X, { kind: "range", a: 2, b: 1 })).toEqual([
      ["compare", ["a"], '"a" must be less than "b"'],
    ]);
  });

  const Mixed = s.object({
    n: s.integer(),
    text: s.string(),
    other: s.enum(["x"]),
    day: formatted("date"),
    at: formatted("date-time"),
    list: s.array(s.number()),
    either: s.anyOf([s.string(), s.number()]),
    made: s.number().transform(String),
  });
  it.each([
    [["n", "<", "day"], '"n" is a number, but "day" is a date'],
    [["n", "==", "text"], '"n" is a number, but "text" is a string'],
    [["day", "<", "at"], '"day" is a date, but "at" is a date-time'],
    [["text", "<", "other"], "< needs numbers, or strings in the format"],
    [["list", "==", "n"], '"list" must hold scalars of one type'],
    [["n", "==", "either"], '"either" must hold scalars of one type'],
    [["n", "<", "made"], '"made" is transformed'],
    [["n", "<", "n"], '"n" is compared with itself'],
    [["n", "<", "m"], '"m" is not a property'],
    [["text", "===", "other"], 'expected one of < <= > >= == !=, but got "==="'],
    [["text", "==", "other", { export: true }], 'expected export to be "describe"'],
  ])("refuses %j", (given, sentence) => {
    expect(() => Mixed.compare(...given)).toThrow(s.SchemaError);
    expect(() => Mixed.compare(...given)).toThrow(sentence);
  });

  it("is checked again by reshaping", () => {
    const X = pair(s.number()).extend({ c: s.null() }).compare("a", "<", "b");
    expect(X.omit(["c"]).is({ a: 2, b: 1 })).toBe(false);
    expect(() => X.omit(["b"])).toThrow('cannot drop "b", as compare names it');
    expect(() => X.extend({ b: s.string() })).toThrow('"b" is a string');
    expect([{ a: 2 }, { a: 2, b: 1 }].map(X.patch().is)).toEqual([true, false]);
  });
});

describe("refine with keys", () => {
  const shape = {
    name: s.string().transform((text) => text.trim()),
    a: s.string().transform(Number),
    b: s.number().default(1),
    c: s.number().optional(),
  };

  it("sees just its keys, parsed, and runs whenever they pass", () => {
    const seen = [];
    const X = s
      .object(shape)
      .refine((value) => !seen.push(value), { keys: ["a", "b", "c"], path: "a", message: "No" });
    expect(issuesOf(X, { name: 5, a: "2", extra: 0 }).map(([code, path]) => [code, path])).toEqual([
      ["type", ["name"]],
      ["refine", ["a"]],
    ]);
    expect(seen).toEqual([{ a: 2, b: 1 }]);
    for (const value of [{ name: "n" }, { name: "n", a: "2", c: "3" }, []]) X.validate(value);
    expect(seen).toHaveLength(1);
  });

  it("lets the object be reshaped, and is never shown less than its type promised", () => {
    const X = s
      .object(shape)
      .refine(({ a, b, c = 0 }) => a.toFixed() > b + c, { keys: ["a", "b", "c"] });
    expect(X.omit(["name"]).is({ a: "1" })).toBe(false);
    expect(() => X.pick(["a"])).toThrow('cannot drop "b", as refine names it');
    const values = [{ b: 1 }, { a: "1", b: 1 }, { a: "1", b: 1, c: 1 }];
    expect(values.map(X.partial().is)).toEqual([true, false, false]);
    expect(values.map(X.patch().is)).toEqual([true, true, false]);
  });

  it("refuses keys that are not there", () => {
    expect(() => s.object(shape).refine(Boolean, { keys: ["z"] })).toThrow('"z" is not a property');
    expect(() => s.object(shape).refine(Boolean, { keys: [] })).toThrow(
      "the list of keys is empty",
    );
    expect(() => s.string().refine(Boolean, { keys: ["a"] })).toThrow("only an object has keys");
  });
});

describe('export: "describe"', () => {
  const described = { export: "describe" };
  const Range = pair(s.number()).compare("a", "<=", "b", described);

  it("is named by the error for the loss", () => {
    expect(() => s.toJsonSchema(pair(s.number()).compare("a", "<", "b"))).toThrow(
      /comparison of "a" and "b".*onLoss.*give compare the option \{ export: "describe" \}/,
    );
    expect(() => s.toJsonSchema(s.string().refine(Boolean))).toThrow('{ export: "describe" }');
    expect(() => s.toJsonSchema(Range.refine(Boolean))).toThrow("a refinement");
  });

  it.each(["draft-2020-12", "draft-07", "openapi-3.0"])("adds the sentences in %s", (target) => {
    const X = Range.describe("A range").refine(Boolean, { ...described, message: "Not too wide" });
    expect(X["~standard"].jsonSchema.input({ target }).description).toBe(
      'A range\n"a" must be at most "b"\nNot too wide',
    );
  });

  it("leaves the export looser, never stricter", () => {
    const X = s.object({ range: s.oneOf([Range, s.not(Range.strict())]) });
    const Exported = s.fromJsonSchema(s.toJsonSchema(X));
    for (const range of [
      { a: 2, b: 1 },
      { a: 1, b: 2 },
      { a: 2, b: 1, c: 0 },
    ])
      expect([X.is({ range }), Exported.is({ range })]).toEqual([true, true]);
  });
});
