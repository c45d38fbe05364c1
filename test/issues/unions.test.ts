import * as s from "proviso";
import { expect, test } from "vitest";
import { issuesOf, told } from "../support/issues.js";

const Card = s.object({ pay: s.literal("card"), pan: s.string() }).strict();
const Bank = s.object({ pay: s.literal("bank"), iban: s.string() }).strict();
const Payment = s.anyOf([Card, Bank, s.null()]);
const Path = s.object({ path: s.string(), mode: s.integer().optional() });
const Source = s.oneOf([Path, s.object({ url: s.string(), mode: s.integer().optional() })]);

test.each([
  [
    "by type",
    s.anyOf([s.string().min(2), s.array(s.null())]),
    [1],
    ["/0 type: item 0 must be null, but is 1"],
  ],
  ["no type fits", Payment, 1, ["type: the value must be an object or null, but is 1"]],
  ["by tag", Payment, { pay: "bank" }, ['/iban required: "iban" is required']],
  [
    "an unknown tag",
    Payment,
    { pay: "cash", pan: "" },
    ['/pay enum: "pay" must be "card" or "bank", but is "cash"'],
  ],
  ["a missing tag", Payment, {}, ['/pay required: "pay" is required']],
  [
    "a rival's key",
    Payment,
    { pay: "card", pan: "", iban: "" },
    ['/iban additionalProperties: "iban" is not allowed when "pay" is "card"'],
  ],
  ["by keys", Source, { url: 1 }, ['/url type: "url" must be a string, but is 1']],
  ["no keys", Source, {}, ['exactlyOneOf: exactly one of "path" or "url" is required']],
  [
    "both keys",
    Source,
    { path: "", url: "" },
    ['/url exactlyOneOf: "url" cannot be used together with "path"'],
  ],
  [
    "a fault that all branches share",
    Source,
    { mode: "" },
    [
      'exactlyOneOf: exactly one of "path" or "url" is required',
      '/mode type: "mode" must be an integer, but is ""',
    ],
  ],
  [
    "a misspelt choice",
    s.oneOf([Path.strict(), s.object({ url: s.string() }).strict()]),
    { pth: "" },
    ['/pth additionalProperties: unknown key "pth"; did you mean "path"?'],
  ],
  [
    "lists of values",
    s.anyOf([s.literal("a"), s.enum(["b"]), s.boolean()]),
    "c",
    ['anyOf: the value must be "a", "b" or a boolean, but is "c"'],
  ],
  [
    "no branch stands out",
    s.anyOf([s.number().max(1), s.number().min(9)]),
    5,
    ["anyOf: the value must be at most 1 or at least 9, but is 5"],
  ],
  [
    "two matches",
    s.oneOf([s.number(), s.integer()]),
    1,
    ["oneOf: the value must match exactly one alternative, but matches 2"],
  ],
  [
    "nested unions",
    s.anyOf([Payment, s.string()]),
    { pay: "card" },
    ['/pan required: "pan" is required'],
  ],
  [
    "a rule inside a branch",
    s.object({ a: s.null().optional() }).atLeastOneOf(["a"], { message: "m" }).nullable(),
    {},
    ["atLeastOneOf: m"],
  ],
])("%s", (_, schema, value, expected) => expect(told(schema, value)).toEqual(expected));

test("a fault deep in a recursive union is one issue at its full path", () => {
  const Expression = s.lazy(() =>
    s.oneOf([
      s.number(),
      s.object({ not: Expression }),
      s.object({ not: Expression, twice: s.boolean() }),
    ]),
  );
  let value: unknown = "leaf";
  for (let depth = 0; depth < 500; depth++) value = { not: value };
  const issues = issuesOf(Expression, value);
  expect(issues.map(({ code, path }) => [code, path.length])).toEqual([["type", 500]]);
});

test("data past the depth limit gets one issue", () => {
  const List = s.array(s.lazy(() => List));
  const cyclic = [];
  cyclic.push(cyclic);
  expect(issuesOf(List, cyclic).map(({ code }) => code)).toEqual(["limit"]);
});

test("a tag that two lists refuse is one issue, with the shorter list", () => {
  const tagged = s.anyOf(["b", "a"].map((type) => s.object({ type: s.literal(type) })));
  const Both = s.allOf([s.object({ type: s.enum(["a", "b", "c"]) }), tagged]);
  expect(Both.validate({ type: "x" }).issues.map(({ message }) => message)).toEqual([
    '"type" must be "b" or "a", but is "x"',
  ]);
});

test("a raw union is explained in a schema that has no union of its own", () => {
  const messagesOf = (keywords, value) =>
    s
      .unknown()
      .raw(keywords)
      .validate(value)
      .issues.map(({ message }) => message);
  const choice = { oneOf: [{ required: ["a"] }, { required: ["b"] }] };
  expect(messagesOf(choice, {})).toEqual(['exactly one of "a" or "b" is required']);
  expect(messagesOf(choice, { a: 1, b: 1 })).toEqual(['"b" cannot be used together with "a"']);
  expect(messagesOf({ anyOf: [{ type: "string", minLength: 2 }, { type: "null" }] }, "a")).toEqual([
    "the value must have at least 2 characters, but has 1",
  ]);
  expect(messagesOf({ anyOf: [{ minimum: 5 }, { maximum: 1 }] }, 3)).toEqual([
    "the value must be at least 5 or at most 1, but is 3",
  ]);
});
