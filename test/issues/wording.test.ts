import fc from "fast-check";
import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { issuesOf } from "../support/issues.js";
import { builderSource, smallValue } from "../support/random-builders.js";
import { runs } from "../support/runs.js";

const said = (schema, value, options?) =>
  issuesOf(schema, value, options).map(({ message }) => message);
const text = (label) => s.string().label(label).optional();
const untyped = (schema): any => schema;

describe("a constraint's message", () => {
  test.each<[string, (message) => unknown, unknown]>([
    ["minLength", (m) => s.string().min(2, m), "a"],
    ["maxLength", (m) => s.string().max(0, m), "a"],
    ["pattern", (m) => s.string().pattern(/b/, m), "a"],
    ["format", (m) => s.string().format("url", m), "a"],
    ["format", (m) => s.string().format("email", undefined, m), "a"],
    ["format", (m) => s.string().format("own", () => false, m), "a"],
    ["minimum", (m) => s.number().min(2, m), 1],
    ["maximum", (m) => s.number().max(0, m), 1],
    ["exclusiveMinimum", (m) => s.number().gt(1, m), 1],
    ["exclusiveMaximum", (m) => s.number().lt(1, m), 1],
    ["multipleOf", (m) => s.number().multipleOf(2, m), 1],
    ["minItems", (m) => s.array(s.number()).min(1, m), []],
    ["maxItems", (m) => s.tuple([]).rest(s.number()).max(0, m), [1]],
    ["uniqueItems", (m) => s.array(s.number()).unique(m), [1, 1]],
    ["contains", (m) => s.array(s.number()).contains(s.literal(2), m), [1]],
    ["minProperties", (m) => s.object({}).minProperties(1, m), {}],
    ["maxProperties", (m) => s.object({}).maxProperties(0, m), { a: 1 }],
    ["propertyNames", (m) => s.object({}).propertyNames(s.string().min(2, m)), { a: 1 }],
    ["refine", (m) => s.number().refine(() => false, m), 1],
    ["atLeastOneOf", (m) => s.object({ a: text("A") }).atLeastOneOf(["a"], m), {}],
    ["ifThen", (m) => s.object({ a: text("A"), b: text("B") }).ifThen(["a"], ["b"], m), { a: "" }],
    ["switchOn", (m) => s.object({ a: text("A") }).switchOn("a", { x: [] }, m), { a: "" }],
  ])("%s takes text or an option, and nothing else", (code, build, value) => {
    for (const given of ["No", { message: "No" }]) {
      expect(issuesOf(build(given), value)).toMatchObject([{ code, message: "No" }]);
    }
    for (const wrong of [1, null, ["No"], { mesage: "No" }, { message: 1 }]) {
      expect(() => build(wrong)).toThrow(s.SchemaError);
    }
    const byCode = untyped(build(undefined)).messages({ [code]: "By code" });
    expect(said(byCode, value)).toEqual(["By code"]);
  });

  test("of repeated bounds, the first that is broken speaks", () => {
    const Password = s.string().min(1, "a").min(8, "b").min(10);
    expect(["", "abc", "12345678"].flatMap((value) => said(Password, value))).toEqual([
      "a",
      "b",
      "the value must have at least 10 characters, but has 8",
    ]);
    expect(said(s.number().max(5, "a").max(9, "b"), 10)).toEqual(["a"]);
  });

  test("other repeats each keep their own", () => {
    const Mixed = s.string().pattern(/\d/, "digit").pattern(/x/).pattern(/[A-Z]/, "capital");
    expect(said(Mixed, "x")).toEqual(["digit", "capital"]);
    expect(said(Mixed, "1A")).toEqual([expect.stringContaining('the pattern "x"')]);
    expect(said(s.string().format("email", "a").format("uuid", "b"), "x")).toEqual(["a", "b"]);
    const Both = s.array(s.number()).contains(s.literal(1), "a");
    expect(said(Both.contains(s.literal(2), { min: 2, message: "b" }), [1, 2])).toEqual(["b"]);
  });

  test("holds in a rule's clause, before the rule's own", () => {
    const Pay = s
      .object({ by: s.string(), cvv: text("Code") })
      .ifThen({ by: "card" }, { cvv: s.string().min(3, "Three digits") }, "Rule");
    expect(said(Pay, { by: "card", cvv: "1" })).toEqual(["Three digits"]);
    expect(said(Pay, { by: "card" })).toEqual(["Rule"]);
  });
});

test.each<[string, (schema) => any]>([
  ["optional", (x) => s.object({ k: x.optional() }).required()],
  ["nullable", (x) => s.object({ k: x.nullable() })],
  ["default", (x) => s.object({ k: x.default("ab") }).required()],
  ["named", (x) => s.object({ k: x.named("K").nullable() })],
  ["lazy", (x) => s.object({ k: s.lazy(() => x) })],
  ["transform", (x) => s.object({ k: x.transform(Number) })],
  ["reshaping", (x) => s.object({}).extend({ k: x }).partial().pick(["k"]).required()],
  ["absentWhen", (x) => s.object({ k: x }).absentWhen([""])],
  ["a union", (x) => s.anyOf([s.number(), s.object({ k: x })])],
])("wording survives %s", (_, wrap) => {
  const Key = s.string().min(2, "Short").max(3).label("Key").messages({ type: "Text" });
  expect([{ k: "a" }, { k: 1 }, { k: "abcd" }, {}].flatMap((v) => said(wrap(Key), v))).toEqual([
    "Short",
    "Text",
    "Key must have at most 3 characters, but has 4",
    "Key is required",
  ]);
});

describe("messages by code", () => {
  const a = text("A");
  const b = s.string().messages({ required: "Enter b" }).optional();

  test("refuses what is no code or no text", () => {
    for (const wrong of [{ min: "x" }, { title: "x" }, { toString: "x" }, { type: 1 }, "x"]) {
      expect(() => untyped(a).messages(wrong)).toThrow(s.SchemaError);
    }
    expect(() => untyped(a).label(1)).toThrow(s.SchemaError);
  });

  test("a rule's message, then the key's, then the object's, then the call's", () => {
    const options = { messages: () => "Call" };
    const own = { requireTogether: "Object", ifThen: "Object" };
    for (const rule of [
      (x, message?) => x.requireTogether(["a", "b"], message),
      (x, message?) => x.ifThen(["a"], ["b"], message),
    ]) {
      const schemas = [
        rule(s.object({ a, b }).messages(own), "Rule"),
        rule(s.object({ a, b }).messages(own)),
        rule(s.object({ a, b: a }).messages(own)),
        rule(s.object({ a, b: a })),
      ];
      const messages = schemas.flatMap((schema) => said(schema, { a: "" }, options));
      expect(messages).toEqual(["Rule", "Enter b", "Object", "Call"]);
    }
  });

  test("an object's own are not those of its keys", () => {
    const inner = s.object({ zip: s.string() }).strict();
    const Form = s.object({
      at: inner.messages({ required: "Where?", type: "Where?", additionalProperties: "Extra" }),
    });
    expect(said(Form, {})).toEqual(["Where?"]);
    expect(said(Form, { at: { x: 1 } })).toEqual(['"zip" is required', "Extra"]);
    expect(said(Form, { at: { zip: 1 } })).toEqual(['"zip" must be a string, but is 1']);
  });

  test("later calls add to earlier ones", () => {
    const Age = s.integer().min(0).messages({ type: "a", minimum: "b" }).messages({ type: "c" });
    expect([...said(Age, "x"), ...said(Age, -1)]).toEqual(["c", "b"]);
  });

  test("a recursive schema has them at the root, for that use alone", () => {
    const Tree = s.object({ below: s.array(s.lazy(() => Tree)) });
    const Root = Tree.messages({ type: "Root" });
    expect(said(Root, 1)).toEqual(["Root"]);
    expect(said(Root, { below: [1] })).toEqual(['item 0 of "below" must be an object, but is 1']);
  });

  test("a document takes them too", () => {
    const Port = s.fromJsonSchema({ type: "integer" }).messages({ type: "A port" });
    expect([...said(Port, ""), ...said(s.object({ Port }), { Port: "" })]).toEqual([
      "A port",
      "A port",
    ]);
  });
});

describe("labels", () => {
  const Contact = s.object({ a: text("Phone"), b: text("Email"), c: s.string().optional() });

  test("name keys in rules on presence, and leave paths and params alone", () => {
    expect(issuesOf(Contact.requireTogether(["a", "b"]), { a: "" })).toMatchObject([
      {
        message: "Email is required because Phone is present",
        path: ["b"],
        params: { key: "b", because: "a" },
      },
    ]);
    const One = Contact.exactlyOneOf(["a", ["b", "c"]]);
    expect(said(One, {})).toEqual(['exactly one of Phone or (Email and "c") is required']);
    expect(said(One, { a: "", b: "" })).toEqual(["Email cannot be used together with Phone"]);
  });

  test("name nested keys in conditions, at any depth", () => {
    const method = s.object({ value: s.string().label("Payment method") }).named("Method");
    const Pay = s
      .object({ method: method.nullable(), cvv: text("Card code") })
      .ifThen({ method: { value: "card" } }, { cvv: s.string().min(3) });
    const Order = s.object({ method: text("Other"), pays: s.array(Pay) }).nullable();
    expect(said(Order, { pays: [{ method: { value: "card" }, cvv: "1" }] })).toEqual([
      'Card code must have at least 3 characters when Payment method is "card", but has 1',
    ]);
  });

  test("come from the branch that was meant, or from all alike", () => {
    const branch = (by, id) => s.object({ by: s.literal(by).label("Method"), id });
    const Pay = s.discriminatedUnion("by", [
      branch("card", s.string().label("Card number")),
      branch("bank", s.string().messages({ required: "Enter an IBAN" })),
      branch("cash", s.string()),
    ]);
    const values = [{ by: "card" }, { by: "bank" }, { by: "cash" }, {}];
    expect(values.flatMap((pay) => said(s.object({ pay: Pay }), { pay }))).toEqual([
      "Card number is required",
      "Enter an IBAN",
      '"id" is required',
      "Method is required",
      '"id" is required',
    ]);
  });

  test("belong to one use of a named schema", () => {
    const Day = s.string().named("Day");
    const Trip = s.object({ from: Day.label("Start"), to: Day.label("End"), on: Day });
    expect(said(Trip, { from: 1, on: 1 })).toEqual([
      "End is required",
      "Start must be a string, but is 1",
      '"on" must be a string, but is 1',
    ]);
  });

  test("name arrays, items and the whole value, and are kept as written", () => {
    const Tags = s.object({ tags: s.array(s.string()).label("Tags") });
    expect(said(Tags, { tags: [1] })).toEqual(["item 0 of Tags must be a string, but is 1"]);
    expect(said(s.array(text("Tag")), [1])).toEqual(["Tag must be a string, but is 1"]);
    expect(said(s.null().label('be "$&" <b>'), 1)).toEqual(['be "$&" <b> must be null, but is 1']);
  });
});

test("wording changes no verdict, export, code, path or params", () => {
  const build = (source) => {
    try {
      const schema = new Function("s", `return ${source}`)(s);
      return { schema, exported: JSON.stringify(s.toJsonSchema(schema)) };
    } catch (error) {
      if (error instanceof s.SchemaError) return undefined;
      throw error;
    }
  };
  const wording = '.label("L").messages({ required: "R", type: "T", additionalProperties: "A" })';
  const withoutText = (issues) => issues.map((issue) => ({ ...issue, message: "" }));
  const values = fc.sample(smallValue, { seed: 1, numRuns: 30 });
  let reworded = 0;
  for (const source of fc.sample(builderSource, { seed: 3, numRuns: runs(600) })) {
    const plain = build(source);
    if (!plain) continue;
    const worded = build(
      source
        .replace(
          /s\.(?:number|string|unknown)\(\)|\.(?:strict|strip|nullable)\(\)/g,
          `$&${wording}`,
        )
        .replace(/Properties\(1\)/g, 'Properties(1, "M")')
        .replaceAll(".unique()", '.unique("U")') + wording,
    )!;
    expect(worded.exported, source).toBe(plain.exported);
    for (const value of values) {
      const [before, after] = [plain, worded].map(({ schema }) => issuesOf(schema, value));
      expect(withoutText(after), source).toEqual(withoutText(before));
      if (after[0]?.message !== before[0]?.message) reworded++;
    }
  }
  expect(reworded).toBeGreaterThan(runs(5000));
});
