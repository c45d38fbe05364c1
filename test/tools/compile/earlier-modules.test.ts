// Modules that an earlier `proviso compile --parse` wrote, run by today's runtime. When one of
// these fails, mend the runtime: users have such modules and do not write them again.
import { readdirSync, readFileSync } from "node:fs";
import * as s from "proviso";
import * as runtime from "proviso/runtime";
import { describe, expect, onTestFinished, test } from "vitest";
import * as document from "./fixtures/document.js";
import * as form from "./fixtures/form.js";
import * as union from "./fixtures/union.js";

const told = (module, value, options = undefined) =>
  module
    .validate(value, options)
    .issues?.map(({ code, path, message }) => `${code} at /${path.join("/")}: ${message}`);

test("between them, they use each export of the runtime", () => {
  const folder = new URL("fixtures/", import.meta.url);
  const used = readdirSync(folder).flatMap(
    (name) => readFileSync(new URL(name, folder), "utf8").match(/(?<=\bruntime\.)\w+/g) ?? [],
  );
  expect(new Set(used)).toEqual(new Set(Object.keys(runtime)));
});

describe("sites", () => {
  const ada = { name: "Ada", mail: "m" };

  test.each([
    [{ ...ada, name: "A" }, "minLength at /name: Name must have at least 2 characters, but has 1"],
    [{ ...ada, pin: "12" }, 'pattern at /pin: "pin" must match the pattern "^\\\\d{4}$"'],
    [{ ...ada, from: -1 }, "minimum at /from: Not below zero"],
    [{ ...ada, from: 2, to: 1 }, 'compare at /from: "from" must be less than "to"'],
    [{ ...ada, mail: "" }, 'exactlyOneOf at /: exactly one of "mail" or "phone" is required'],
    [
      { ...ada, phoen: "1" },
      'additionalProperties at /phoen: unknown key "phoen"; did you mean "phone"?',
    ],
    [
      { ...ada, size: "mediun" },
      'enum at /size: "size" must be "tiny", "small", "medium", "large", "huge" or "giant", but is "mediun"; did you mean "medium"?',
    ],
    [
      new URLSearchParams(ada),
      "type at /: the value must be an object, but is a URLSearchParams; read it with fromText",
    ],
  ])("%j gives %s", (value, issue) => {
    expect(told(form, value)).toEqual([issue]);
  });

  test("issues are whole", () => {
    expect(form.validate({ ...ada, name: "A", phone: "1", size: "huge" }).issues).toStrictEqual([
      {
        code: "minLength",
        path: ["name"],
        message: "Name must have at least 2 characters, but has 1",
        params: { key: "name", count: 1, limit: 2 },
        keywordLocation: "/properties/name/minLength",
      },
      {
        code: "ifThen",
        path: ["to"],
        message: '"to" is required when "size" is "huge"',
        params: {
          key: "to",
          conditions: [
            { path: ["size"], demands: [{ code: "const", params: { allowed: ["huge"] } }] },
          ],
          unless: false,
          demand: { code: "required", params: {} },
        },
        keywordLocation: "/then/required",
      },
      {
        code: "exactlyOneOf",
        path: ["phone"],
        message: '"phone" cannot be used together with "mail"',
        params: { problem: "conflict", key: "phone", other: "mail" },
        keywordLocation: "/allOf/0/$ref/oneOf",
        rule: "contact",
      },
    ]);
  });
});

describe("the schema as data", () => {
  const [card, bank, other] = ["card", "bank", "other"].map((pay) => (rest) => ({ pay, ...rest }));

  test.each([
    [1, ["type at /: Payment must be an object, but is 1"]],
    [{ pay: "cash" }, ['enum at /pay: "pay" must be "card", "bank" or "other", but is "cash"']],
    [card({ pan: "12", cvv: "1" }), ['minLength at /pan: "pan" must have at least 4 characters']],
    [
      card({ from: "soon", to: "2030-01-01" }),
      ['format at /from: "from" must be in the format "date", but is "soon"'],
    ],
    [
      card({ from: "2030-01-02", to: "2030-01-01", tries: "x" }),
      ["type at /tries: Enter a whole number", 'compare at /from: "from" must be before "to"'],
    ],
    [bank({}), ['atLeastOneOf at /: at least one of "a" or "b" is required']],
    [
      bank({ a: "", b: "", c: "" }),
      [
        'exclusiveGroups at /c: "c" cannot be used together with "a"',
        "notTogether at /c: Not b and c",
      ],
    ],
    [
      bank({ b: "", d: "" }),
      ['dependentRequired at /a: "a" is required because "d" is present and "pay" is "bank"'],
    ],
    [bank({ a: "on" }), ['ifThen at /e: "e" is required when "pay" is "bank" and "a" is "on"']],
    [
      bank({ a: "", e: "x" }),
      ['switchOn at /d: "d" is required when "pay" is "bank" and "e" is "x"'],
    ],
    [other({}), ["minProperties at /: Payment must have at least 1 extra key, but has 0"]],
    [other({ n: 1, tags: ["x", "long"] }), ["maxLength at /tags/1: Too long"]],
    [
      other({ n: 1, note: { by: 1 } }),
      [
        'dependentRequired at /note/at: "at" is required because "by" is present and "pay" is "other"',
      ],
    ],
  ])("of a builder: %j gives %j", (value, issues) => {
    expect(told(union, value)).toEqual(issues);
  });

  test("of a document, in its dialect", () => {
    expect(told(document, { path: "a", pair: [1, 2] })).toEqual([
      'items at /pair: "pair" must have at most 1 item, but has 2',
      'type at /pair/0: item 0 of "pair" must be a string, but is 1',
    ]);
  });

  test("issues are whole", () => {
    expect(union.validate(card({ pan: "1234", cvv: null })).issues).toStrictEqual([
      {
        code: "requireTogether",
        path: ["cvv"],
        message: 'Card code is required because "pan" is present and "pay" is "card"',
        params: {
          problem: "missing",
          key: "cvv",
          because: "pan",
          conditions: [
            { path: ["pay"], demands: [{ code: "enum", params: { allowed: ["card"] } }] },
          ],
          unless: false,
        },
        keywordLocation: "/oneOf/0/allOf/0/$ref/dependentRequired",
        rule: "card",
      },
    ]);
    expect(document.validate({ url: "u", parts: [{ path: "a", url: "b" }] }).issues).toStrictEqual([
      {
        code: "exactlyOneOf",
        path: ["parts", 0, "url"],
        message: '"url" cannot be used together with "path"',
        params: { problem: "conflict", key: "url", other: "path" },
        keywordLocation: "/properties/parts/items/$ref/oneOf",
      },
    ]);
  });
});

describe.each([
  {
    name: "sites",
    module: form,
    input: { name: "Ada", mail: "m", phone: null },
    value: { name: "Ada", mail: "m", size: "small" },
    invalid: { name: "Ada", mail: 5, to: "x" },
    hidden: [
      'type at /to: "to" must be an integer, but is a string',
      'type at /mail: "mail" must be a string, but is a number',
    ],
  },
  {
    name: "the schema as data",
    module: union,
    input: { pay: "card", pan: null },
    value: { pay: "card", tries: 1 },
    invalid: { pay: "card", from: "soon", to: 5 },
    hidden: [
      'format at /from: "from" must be in the format "date"',
      'type at /to: "to" must be a string, but is a number',
    ],
  },
])("with $name", ({ module, input, value, invalid, hidden }) => {
  const standard = module.schema["~standard"];

  test("a valid value is parsed", () => {
    expect([module.schema.is(input), module.schema.is(invalid)]).toEqual([true, false]);
    expect(module.parse(input)).toStrictEqual(value);
    expect(module.validate(input)).toStrictEqual({ valid: true, value });
    expect(standard).toMatchObject({ version: 1, vendor: "proviso" });
    expect(standard.validate(input)).toStrictEqual({ value });
  });

  test("an invalid one gets the library's error, options and messages", () => {
    expect(() => module.parse(invalid)).toThrow(s.ValidationError);
    expect(told(module, invalid, { showValues: false })).toEqual(hidden);
    expect(module.validate(invalid, { maxIssues: 1 })).toMatchObject({
      valid: false,
      issues: [{}],
    });
    s.setMessages(() => "Falsch");
    onTestFinished(() => s.setMessages(undefined));
    expect(standard.validate(invalid)).toMatchObject({
      issues: [{ message: "Falsch" }, { message: "Falsch" }],
    });
  });
});
