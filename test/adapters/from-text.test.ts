import { describe, expect, test } from "vitest";
import * as s from "proviso";
import { issuesOf, told } from "../support/issues.js";

const query = (text: string) => new URLSearchParams(text);
function form(text: string) {
  const data = new FormData();
  for (const [name, value] of query(text)) data.append(name, value);
  return data;
}
const read = (schema, text: string, options?) => s.fromText(schema, options).parse(query(text));
const faults = (schema, text: string, options?) => told(s.fromText(schema, options), query(text));
const one = (schema, text: unknown, options?) =>
  s.fromText(s.object({ a: schema }), options).parse({ a: text }).a;
const faultsOfOne = (schema, text: unknown) =>
  told(s.fromText(s.object({ a: schema })), { a: text });

const int = s.integer();
const text = s.string();

describe("any key", () => {
  test("is absent when empty, for defaults and rules", () => {
    const Payment = s
      .object({ type: text, pin: text.optional(), tries: int.default(3) })
      .ifThen({ type: "e-money" }, ["pin"]);
    expect(read(Payment, "type=cash&pin=&tries=")).toStrictEqual({ type: "cash", tries: 3 });
    expect(faults(Payment, "type=e-money&pin=")).toEqual([
      '/pin ifThen: "pin" is required when "type" is "e-money"',
    ]);
  });

  test("keeps what is not text", () => {
    const [date, file] = [new Date(), new File(["x"], "x.txt")];
    for (const value of [date, file, 1, null, { "b.c": "" }, [["1"]], [""]]) {
      expect(one(s.unknown(), value)).toBe(value);
    }
    expect(one(int, 5)).toBe(5);
    expect(one(s.array(s.unknown()), file)).toEqual([file]);
    expect(faultsOfOne(text, 5)).toEqual(['/a type: "a" must be a string, but is 5']);
    expect(one(s.unknown().optional(), new File([], ""))).toBeUndefined();
  });
});

describe("scalars", () => {
  test.each([
    ["80", 80],
    [" -1.5 ", -1.5],
    ["+1e3", 1000],
    [".5", 0.5],
    ["007", 7],
    ["6.02e23", 6.02e23],
  ])("%j is a number", (given, value) => expect(one(s.number(), given)).toBe(value));

  test.each([
    ["0x10", "notDecimal"],
    ["12px", "notDecimal"],
    ["Infinity", "notDecimal"],
    [" ", "notDecimal"],
    ["1,5", "comma"],
    ["9007199254740993", "tooLarge"],
    ["1e999", "tooLarge"],
  ])("%j is not, and has one issue", (a, cause) => {
    const Amount = s.fromText(
      s.object({ a: s.number().min(1) }).ifThen({ a: s.present }, { a: int }),
    );
    expect(issuesOf(Amount, { a })).toMatchObject([{ path: ["a"], params: { cause } }]);
  });

  test("all faults are told at once", () => {
    const Form = s.object({
      a: int,
      b: s.boolean(),
      c: text,
      d: s.enum([1, 2]),
      e: s.object({}),
      f: int,
      g: int,
    });
    expect(faults(Form, "a=1,5&b=maybe&c=x&c=y&d=3&e={x&g=1.5")).toEqual([
      '/f required: "f" is required',
      '/a type: "a" must be an integer, but is "1,5"; write it without a comma',
      '/b type: "b" must be a boolean, but is "maybe"; write true, false, 1, 0, yes, no, on or off',
      '/c type: "c" must be a string, but is given more than once',
      '/d enum: "d" must be 1 or 2, but is "3"',
      '/e type: "e" must be an object; the text is not a JSON object or array',
      '/g type: "g" must be an integer, but is 1.5',
    ]);
  });

  test("booleans are words, and the last one counts", () => {
    const each = (words: string) => words.split(" ").map((word) => one(s.boolean(), word));
    expect(each("true 1 YES On")).toEqual([true, true, true, true]);
    expect(each("False 0 no OFF")).toEqual([false, false, false, false]);
    expect(one(s.boolean(), ["0", "on"])).toBe(true);
    expect(one(s.literal(true), "on")).toBe(true);
  });

  test("only a form's missing required boolean is false", () => {
    const box = s.boolean();
    const Boxes = s.fromText(
      s.object({ a: box, b: box.optional(), c: box.default(true), d: s.object({ e: box }) }),
    );
    expect(Boxes.parse(form(""))).toStrictEqual({ a: false, c: true, d: { e: false } });
    expect(issuesOf(Boxes, query("")).map(({ path }) => path)).toEqual([["a"], ["d"]]);
    const Either = s.object({ a: box.optional(), b: box.optional() }).exactlyOneOf(["a", "b"]);
    expect(s.fromText(Either).parse(form("b=on"))).toStrictEqual({ b: true });
  });

  test("strings are as typed, unless trimmed", () => {
    expect(one(text, " 1 ")).toBe(" 1 ");
    expect(one(text, " 1 ", { trim: true })).toBe("1");
    expect(one(text.default("none"), "  ", { trim: true })).toBe("none");
  });

  test("null is read where the text could not be a string", () => {
    expect(one(int.nullable(), "null")).toBe(null);
    expect(one(int.nullable(), "1")).toBe(1);
    expect(one(text.nullable(), "null")).toBe("null");
  });
});

describe("arrays", () => {
  const List = s.object({ a: s.array(int) });
  const Rows = s.object({ rows: s.array(s.object({ sku: text, n: int })) });

  test.each(["a=1&a=2", "a[]=1&a[]=2", "a[1]=2&a[0]=1", "a.0=1&a.7=2", "a=[1,2]", "a=1&a=&a=2"])(
    "%s",
    (given) => expect(read(List, given)).toEqual({ a: [1, 2] }),
  );

  test("one value is one item, unless a separator splits it", () => {
    expect(one(s.array(text), "x,y")).toEqual(["x,y"]);
    expect(one(s.array(text), "[::1]")).toEqual(["[::1]"]);
    expect(one(s.array(text), ["x, y", "z"], { separator: ",", trim: true })).toEqual([
      "x",
      "y",
      "z",
    ]);
    expect(one(s.array(s.object({})), '{"b":1,"c":2}', { separator: "," })).toEqual([
      { b: 1, c: 2 },
    ]);
    expect(faultsOfOne(s.array(text), '["x",')[0]).toContain("not a JSON object or array");
  });

  test("issues keep the index that was given", () => {
    expect(faults(Rows, "rows[0].sku=&rows[0].n=&rows[4].sku=x&rows[4].n=y")).toEqual([
      '/rows/4/n type: "n" must be an integer, but is "y"; write only a decimal number',
    ]);
    expect(faultsOfOne(s.array(int.min(1)), ["", "0"])).toEqual([
      '/a/1 minimum: item 1 of "a" must be at least 1, but is 0',
    ]);
  });

  test("a tuple's items keep their places", () => {
    const Pair = s.tuple([text, int]);
    expect(one(Pair, "1,2", { separator: "," })).toEqual(["1", 2]);
    expect(faultsOfOne(Pair, ["", "2"])).toEqual([
      '/a/0 type: item 0 of "a" must be a string, but is missing',
    ]);
  });

  test("items must be numbered", () => {
    expect(faults(Rows, "rows[][sku]=x")).toEqual([
      '/rows type: "rows" is an array, so its items must be numbered',
    ]);
  });

  test("an array of itself does not wrap for ever", () => {
    const Nest = s.array(s.lazy(() => Nest));
    expect(faultsOfOne(Nest, "x")).toHaveLength(1);
  });
});

describe("names", () => {
  const Nested = s.object({ a: s.object({ b: int }) });

  test.each(["a.b=1", "a[b]=1", 'a={"b":1}', "a=&a.b=1"])("%s", (given) =>
    expect(read(Nested, given)).toEqual({ a: { b: 1 } }),
  );

  test("variables nest by a mark of their own, and unknown ones stay whole", () => {
    const env = { a__b: "1", __CF_X: "1", x__y: "2" };
    expect(s.fromText(Nested, { nesting: "__" }).parse(env)).toEqual({
      a: { b: 1 },
      __CF_X: "1",
      x__y: "2",
    });
    expect(s.fromText(Nested.strip(), { nesting: "__" }).parse(env)).toEqual({ a: { b: 1 } });
    expect(s.fromText(s.object({ PATH: text }).strip()).parse(process.env)).toEqual({
      PATH: process.env.PATH,
    });
  });

  test("a declared key may hold dots and brackets", () => {
    const Odd = s.object({ "a.b": int, "page[size]": int, "x.y": Nested, "ids[]": s.array(int) });
    expect(read(Odd, "a.b=1&page[size]=2&x.y.a[b]=3&ids[]=4")).toEqual({
      "a.b": 1,
      "page[size]": 2,
      "x.y": { a: { b: 3 } },
      "ids[]": [4],
    });
  });

  test("records and patterns", () => {
    expect(read(s.record(int), "example.com=1&0=2")).toEqual({ "example.com": 1, 0: 2 });
    expect(read(s.object({ r: s.record(Nested) }), "r[x.y].a.b=1")).toEqual({
      r: { "x.y": { a: { b: 1 } } },
    });
    const Flags = s.object({}).patternProperties({ "^is": s.boolean() }).additionalProperties(int);
    expect(read(Flags, "isOn=1&n=1")).toEqual({ isOn: true, n: 1 });
  });

  test("a value and keys under one name conflict, whatever the schema", () => {
    for (const a of [int, s.unknown(), s.object({ b: int })]) {
      expect(faults(s.object({ a, z: int }), "a=1&a.b=2")).toEqual([
        '/a type: "a" is given both as a value and with keys of its own',
        '/z required: "z" is required',
      ]);
    }
  });

  test("a blank group is absent, unless it is required", () => {
    expect(read(Nested.partial(), "a.b=")).toStrictEqual({});
    expect(faults(Nested, "a.b=")).toEqual(['/a/b required: "b" is required']);
  });

  test("names of the prototype are plain keys", () => {
    const given = "__proto__[x]=1&constructor[prototype][x]=2";
    expect(JSON.stringify(read(s.record(s.unknown()), given))).toBe(
      '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"2"}}}',
    );
    expect(Object.keys(read(Nested.partial(), given))).toEqual([
      "__proto__[x]",
      "constructor[prototype][x]",
    ]);
    expect({}).not.toHaveProperty("x");
  });

  test("a nested record is read, and not changed", () => {
    const given = Object.freeze({
      rows: Object.freeze([Object.freeze({ a: Object.freeze({ b: "1" }), c: "" })]),
    });
    expect(s.fromText(s.object({ rows: s.array(Nested) })).parse(given)).toStrictEqual({
      rows: [{ a: { b: 1 } }],
    });
  });
});

describe("unions and rules", () => {
  const Tagged = s.discriminatedUnion("v", [
    s.object({ v: s.literal(1), id: int }),
    s.object({ v: s.literal(2), id: text }),
  ]);

  test("the tag names the branch", () => {
    expect(read(Tagged, "v=1&id=7")).toEqual({ v: 1, id: 7 });
    expect(read(Tagged, "v=2&id=7")).toEqual({ v: 2, id: "7" });
    expect(faults(Tagged, "v=1&id=x")).toEqual([
      '/id type: "id" must be an integer, but is "x"; write only a decimal number',
    ]);
    expect(faults(Tagged, "v=3&id=7")).toEqual(['/v enum: "v" must be 1 or 2, but is "3"']);
  });

  test("else the first that can read it, strings last", () => {
    expect(one(s.anyOf([text, int]), "1")).toBe(1);
    expect(one(s.anyOf([text, int.max(9)]), "10")).toBe("10");
    expect(one(s.anyOf([s.boolean(), int]), "1")).toBe(true);
    expect(one(s.anyOf([int, s.boolean()]), "1")).toBe(1);
    expect(one(s.anyOf([s.array(text), text]), "x")).toBe("x");
    expect(one(s.anyOf([s.array(text), text]), ["x", "y"])).toEqual(["x", "y"]);
    const Either = s.anyOf([s.object({ a: int.optional() }), s.object({ b: int, c: int })]);
    expect(read(Either, "b=1&c=2")).toEqual({ b: 1, c: 2 });
  });

  test("a clause may give a key its type", () => {
    const Setting = s.object({ kind: s.enum(["n", "t"]), value: s.unknown() });
    for (const schema of [
      Setting.ifThen({ kind: "n" }, { value: int }, { else: { value: text } }),
      Setting.switchOn("kind", { n: { value: int }, t: { value: text } }),
    ]) {
      expect(read(schema, "kind=n&value=1").value).toBe(1);
      expect(read(schema, "kind=t&value=1").value).toBe("1");
    }
  });

  test("a key that a rule forbids is blamed for that alone", () => {
    const Port = s
      .object({ mode: text, port: int.optional() })
      .ifThen({ mode: "socket" }, { port: s.absent });
    expect(faults(Port, "mode=socket&port=1")).toEqual([
      '/port ifThen: "port" is not allowed when "mode" is "socket"',
    ]);
  });

  test("intersections and documents", () => {
    expect(read(s.allOf([s.object({ a: int }), s.object({ b: s.boolean() })]), "a=1&b=1")).toEqual({
      a: 1,
      b: true,
    });
    const document = s.fromJsonSchema({
      $schema: "http://json-schema.org/draft-07/schema#",
      properties: { a: { $ref: "#/definitions/a" }, b: { minimum: 3 } },
      dependencies: { a: { properties: { c: { type: "boolean" } } } },
      definitions: { a: { type: "array", items: [{ type: "string" }, { type: "number" }] } },
    });
    expect(read(document, "a=1&a=2&c=1")).toEqual({ a: ["1", 2], c: true });
    expect(read(s.object({ d: document }), "d.b=4")).toEqual({ d: { b: 4 } });
    expect(faults(document, "b=2")).toEqual(['/b minimum: "b" must be at least 3, but is 2']);
  });

  test("unevaluated keys are those that no branch declares", () => {
    const Rest = s.allOf([s.object({ a: text })]).unevaluatedProperties(int);
    expect(read(Rest, "a=1&b=1")).toEqual({ a: "1", b: 1 });
  });

  test("a recursive union does not double its work at each level", () => {
    const next = s.lazy(() => Chain).optional();
    const Chain = s.anyOf([s.object({ next, a: int }), s.object({ next, b: int })]);
    const names = Array.from({ length: 60 }, (_, depth) => `${"next.".repeat(depth)}b=1`);
    expect(JSON.stringify(read(Chain, names.join("&"))).match(/"b":1/g)).toHaveLength(60);
  });
});

describe("limits", () => {
  const Tree = s.object({ a: s.lazy(() => Tree).optional(), list: s.array(int).optional() });
  const loop: Record<string, unknown> = {};
  loop.a = loop;

  test.each([
    ["depth", query(`${"a.".repeat(100_000)}a=1`)],
    ["depth", loop],
    ["index", query("list[999999999]=1")],
    ["fields", query("list=1&".repeat(100_001))],
    ["fields", { list: "1,".repeat(100_001) }],
    ["fields", { list: new Array(2 ** 31) }],
  ])("%s", (cause, input) => {
    expect(issuesOf(s.fromText(Tree, { separator: "," }), input)).toMatchObject([
      { code: "limit", params: { cause } },
    ]);
  });

  test("an input at the limits is read", () => {
    expect(read(Tree, "list=1&".repeat(100_000)).list).toHaveLength(100_000);
    expect(read(Tree, "list[99999]=1")).toEqual({ list: [1] });
  });
});

describe("the result", () => {
  const Port = s.object({ port: int });
  const Text = s.fromText(Port);

  test("has the schema's export, and Standard Schema", () => {
    expect(s.toJsonSchema(Text)).toEqual(s.toJsonSchema(Port));
    expect(Text["~standard"].jsonSchema.input({ target: "draft-2020-12" })).toEqual(
      s.toJsonSchema(Port),
    );
    expect(Text["~standard"].validate({ port: "1" })).toEqual({ value: { port: 1 } });
    expect(() => Text.parse({})).toThrow(s.ValidationError);
    expect(told(Text, undefined)).toEqual(told(Port, undefined));
  });

  test("takes the options of validate", () => {
    const messages = ({ params }) => params.cause;
    expect(told(Text, { port: "x" }, { messages })).toEqual(["/port type: notDecimal"]);
    expect(issuesOf(s.fromText(s.record(int)), { a: "x", b: "x" }, { maxIssues: 1 })).toHaveLength(
      1,
    );
  });

  test.each([{ seperator: "," }, { separator: "" }, { nesting: 1 }, { trim: "yes" }])(
    "refuses %j",
    (options) => expect(() => s.fromText(Port, options)).toThrow(s.SchemaError),
  );
});

test.each([
  ["FormData", form("age=abc")],
  ["URLSearchParams", query("age=abc")],
])("an object schema points from %s to fromText", (name, input) => {
  const optional = s.object({ age: int.optional() }).strict();
  for (const schema of [
    optional,
    optional.nullable(),
    s.object({ age: int }),
    s.fromJsonSchema({ type: "object" }),
  ]) {
    expect(schema.is(input)).toBe(false);
    expect(told(schema, input)).toEqual([
      `type: the value must be an object, but is a ${name}; read it with fromText`,
    ]);
  }
  expect(s.unknown().is(input)).toBe(true);
});

test("labels, messages, blanks and transforms all apply to text", () => {
  const Form = s.fromText(
    s
      .object({
        ages: s.array(s.integer()).label("Ages"),
        size: s.integer().label("Size").messages({ minimum: "Too small" }),
        count: s.integer().messages({ type: "Enter a number" }).optional(),
        tag: s
          .string()
          .transform((text) => text.toUpperCase())
          .optional(),
      })
      .absentWhen([null]),
  );
  const { issues } = Form.validate(new URLSearchParams("ages[3]=x&size=1,5&count=x"));
  expect(issues.map(({ message }) => message)).toEqual([
    'item 3 of Ages must be an integer, but is "x"; write only a decimal number',
    'Size must be an integer, but is "1,5"; write it without a comma',
    "Enter a number",
  ]);
  expect(Form.parse({ ages: "1", size: "2", count: null, tag: "a" })).toStrictEqual({
    ages: [1],
    size: 2,
    tag: "A",
  });
});
