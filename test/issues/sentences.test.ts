import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { issuesOf, told } from "../support/issues.js";

const text = s.string().optional();
const base = s.object({ host: text, port: s.integer().optional(), socket: text, tls: text });

describe("each rule has its sentence, at the key to blame", () => {
  test.each([
    [
      base.requireTogether(["host", "port"]),
      { host: "" },
      '/port requireTogether: "port" is required because "host" is present',
    ],
    [
      base.dependentRequired({ tls: ["host"] }),
      { tls: "" },
      '/host dependentRequired: "host" is required because "tls" is present',
    ],
    [
      base.exclusiveGroups([["host", "port"], "socket"]),
      { socket: "", port: 1 },
      '/socket exclusiveGroups: "socket" cannot be used together with "port"',
    ],
    [
      base.exactlyOneOf(["host", "socket"]),
      {},
      'exactlyOneOf: exactly one of "host" or "socket" is required',
    ],
    [
      base.exactlyOneOf([["host", "port"], "socket"]),
      { host: "" },
      '/port exactlyOneOf: "port" is required because "host" is present',
    ],
    [
      base.atLeastOneOf([["host", "port"], "socket"]),
      {},
      'atLeastOneOf: at least one of ("host" and "port") or "socket" is required',
    ],
    [
      base.ifThen({ tls: "verify" }, ["host"]),
      { tls: "verify" },
      '/host ifThen: "host" is required when "tls" is "verify"',
    ],
    [
      base.ifThen(["tls"], {}, { else: { port: 80 } }),
      { port: 1 },
      '/port ifThen: "port" must be 80 unless "tls" is present, but is 1',
    ],
    [
      base.ifThen({ port: s.number().lt(1024), host: s.absent }, { tls: s.absent }),
      { port: 1, tls: "" },
      '/tls ifThen: "tls" is not allowed when "port" is less than 1024 and "host" is absent',
    ],
    [
      base.switchOn("tls", { X: {}, Y: {} }),
      { tls: "Z" },
      '/tls switchOn: "tls" must be "X" or "Y", but is "Z"',
    ],
    [base.switchOn("tls", { X: {} }), {}, '/tls switchOn: "tls" is required'],
    [
      base.switchOn("tls", { X: {} }, { otherwise: ["host"] }),
      {},
      '/host switchOn: "host" is required unless "tls" is "X"',
    ],
    [
      base.strict(),
      { prot: 1 },
      '/prot additionalProperties: unknown key "prot"; did you mean "port"?',
    ],
    [
      base.additionalProperties(text, { min: 1 }),
      { tls: "" },
      "minProperties: the value must have at least 1 extra key, but has 0",
    ],
  ])("%#", (schema, value, expected) => expect(told(schema, value)).toEqual([expected]));
});

describe("each keyword has its sentence", () => {
  test.each([
    [s.integer(), "1", 'type: the value must be an integer, but is "1"'],
    [s.number(), NaN, "type: the value must be a number, but is NaN"],
    [s.string(), undefined, "type: the value must be a string, but is undefined"],
    [s.enum(["a"]), 1, 'const: the value must be "a", but is 1'],
    [
      s.enum(["1.1", "1.2"]),
      1.1,
      'enum: the value must be "1.1" or "1.2", but is 1.1; did you mean "1.1"?',
    ],
    [
      s.enum(["Zo\u00eb", "b"]),
      "Zoe\u0308",
      'enum: the value must be "Zoë" or "b", but is "Zoe\\u0308"',
    ],
    [s.number().gt(1), 1, "exclusiveMinimum: the value must be greater than 1, but is 1"],
    [
      s.string().min(1).pattern("a"),
      "",
      "minLength: the value must have at least 1 character, but has 0",
    ],
    [s.string().format("date"), "x", 'format: the value must be in the format "date", but is "x"'],
    [
      s.string().pattern("@").meta({ format: "email" }),
      "x",
      'format: the value must be in the format "email", but is "x"',
    ],
    [
      s.array(s.number()).unique(),
      [1, 2, 1],
      "uniqueItems: the value must have no duplicates, but items 0 and 2 are equal",
    ],
    [
      s.array(s.number()).contains(s.literal(1)),
      [],
      "contains: the value must have at least 1 item that would be 1, but has 0",
    ],
    [s.tuple([s.null()]), [null, 1, 2], "items: the value must have at most 1 item, but has 3"],
    [
      s.object({ a: s.array(s.null()) }),
      { a: [1] },
      '/a/0 type: item 0 of "a" must be null, but is 1',
    ],
    [
      s.record(s.null()).propertyNames(s.string().max(1)),
      { ab: null },
      '/ab propertyNames: the key "ab" must have at most 1 character',
    ],
    [s.not(s.enum(["a", "b"])), "a", 'not: the value must not be "a" or "b"'],
    [s.object({ a: s.never().optional() }), { a: 1 }, '/a not: "a" is not allowed'],
    [s.string().refine(() => false), "", "refine: the value must pass a custom check"],
  ])("%#", (schema, value, expected) => expect(told(schema, value)).toEqual([expected]));
});

test("an issue carries its rule's name, message, params and place in the export", () => {
  const schema = base.ifThen({ tls: "on" }, ["host"], { name: "tls-host", message: "Say where." });
  expect(issuesOf(schema, { tls: "on" })).toEqual([
    {
      code: "ifThen",
      path: ["host"],
      message: "Say where.",
      rule: "tls-host",
      keywordLocation: "/allOf/0/$ref/then/required",
      params: {
        key: "host",
        conditions: [{ path: ["tls"], demands: [{ code: "const", params: { allowed: ["on"] } }] }],
        unless: false,
        demand: { code: "required", params: {} },
      },
    },
  ]);
});

test("a rule is checked beside other faults, but gives way at the same key", () => {
  const schema = base.requireTogether(["host", "tls"]).exclusiveGroups(["host", "port"]);
  expect(told(schema, { host: "", port: "x" })).toEqual([
    '/port type: "port" must be an integer, but is "x"',
    '/tls requireTogether: "tls" is required because "host" is present',
  ]);
});

test("neither a long value nor a secret is shown, even by a rule or in params", () => {
  const secret = s.string().min(9).pattern("^x").meta({ writeOnly: true });
  const schema = s
    .object({
      key: secret,
      deep: s.object({ pin: s.integer() }).meta({ writeOnly: true }),
      word: secret.named("S"),
      long: s.null(),
    })
    .ifThen(["key"], { word: "xxxxxxxxx" });
  const issues = issuesOf(schema, {
    key: "hunter2",
    deep: { pin: "hunter2" },
    word: "xhunter2x",
    long: "hunter2".repeat(20),
  });
  expect(issues).toHaveLength(5);
  expect(JSON.stringify(issues)).not.toMatch(/hunter2|has 7/);
});

test("control characters in keys and values stay text", () => {
  const [line] = told(s.record(s.null()), { a: "\u001b[2J\u009b\u202e\n" });
  expect(line).toContain(String.raw`"\u001b[2J\u009b\u202e\n"`);
});

test("issues stop at maxIssues, 100 unless set", () => {
  const [schema, value] = [s.array(s.null()), Array(500).fill(0)];
  const counts = [undefined, 1, Infinity].map(
    (maxIssues) => issuesOf(schema, value, { maxIssues }).length,
  );
  expect(counts).toEqual([100, 1, 500]);
  expect(() => schema.validate(value, { maxIssues: 0 })).toThrow("maxIssues");
});

test("changing an issue does not change the schema", () => {
  const schema = s
    .object({ e: s.enum(["a", "b"]), a: text, b: text })
    .exactlyOneOf(["a", "b"])
    .ifThen({ e: ["a", "b"] }, ["a"]);
  const ruin = (part) =>
    typeof part === "object" &&
    part &&
    (Object.values(part).forEach(ruin),
    Array.isArray(part) && !Object.isFrozen(part) && part.pop());
  for (const value of [{ e: "c" }, { e: "a" }]) {
    const before = told(schema, value);
    issuesOf(schema, value).forEach(ruin);
    expect(told(schema, value)).toEqual(before);
  }
});

test("parse throws the issues, a line each", () => {
  const schema = base.requireTogether(["host", "port"], { name: "address" });
  expect(() => schema.parse({ host: "", tls: 1 })).toThrow(
    '/tls: "tls" must be a string, but is 1\n/port: "port" is required because "host" is present (rule "address")',
  );
  expect(() => schema.parse(1)).toThrow(s.ValidationError);
});

test("messages are reworded for one call or for all, and a rule's own message wins", () => {
  const schema = base.required(["tls"]).atLeastOneOf(["host"], { message: "own" });
  const messages = (options?) =>
    issuesOf(schema, { port: "" }, options).map((issue) => issue.message);
  s.setMessages((issue) => (issue.code === "required" ? `${issue.params.key} fehlt` : "falsch"));
  try {
    expect(messages()).toEqual(["tls fehlt", "falsch", "own"]);
    expect(messages({ messages: (issue) => (issue.code === "type" ? "Typ" : undefined) })).toEqual([
      "tls fehlt",
      "Typ",
      "own",
    ]);
  } finally {
    s.setMessages(undefined);
  }
  expect(messages()[0]).toBe('"tls" is required');
});

test("issues are grouped by field", () => {
  const schema = s.object({ list: s.array(s.object({ constructor: s.null() })) }).minProperties(2);
  const fields = s.issuesByField(issuesOf(schema, { list: [{}] }));
  expect(Object.keys(fields).sort()).toEqual(["", "list.0.constructor"]);
  expect(fields.toString).toBeUndefined();
});

describe("no issue says what is untrue", () => {
  const isA = s.string().refine((value) => value === "a", { message: "not a" });
  const tagged = s.discriminatedUnion("k", [
    s.object({ k: s.literal("a") }),
    s.object({ k: s.literal("b").default("b"), n: s.number() }),
  ]);
  const withId = s.object({ id: s.number() });

  test.each([
    [
      withId.additionalProperties(s.string(), { min: 1 }),
      { x: "" },
      '/id required: "id" is required',
    ],
    [
      withId.additionalProperties(s.string(), { min: 1, max: 2 }),
      { x: "" },
      '/id required: "id" is required',
    ],
    [
      base.ifThen({ tls: s.literal("on").optional() }, ["host"]),
      {},
      '/host ifThen: "host" is required when "tls" is "on" or absent',
    ],
    [
      base.extend({ tls: s.string().default("on") }).ifThen({ tls: s.literal("on") }, ["host"]),
      {},
      '/host ifThen: "host" is required when "tls" is "on"',
    ],
    [
      base.extend({ db: base }).ifThen({ db: { tls: s.literal("on").optional() } }, ["host"]),
      { db: {} },
      '/host ifThen: "host" is required when "db.tls" is "on" or absent',
    ],
    [
      base.ifThen({ tls: isA }, ["host"]),
      { tls: "a" },
      '/host ifThen: "host" is required when "tls" passes a custom check',
    ],
    [s.not(isA), "a", "not: the value must not pass a custom check"],
    [s.record(s.string()).propertyNames(isA), { b: "" }, "/b refine: not a"],
    [s.anyOf([s.string().min(4), isA]), "b", "refine: not a"],
    [tagged, {}, '/n required: "n" is required'],
  ])("%#", (schema, value, expected) => {
    expect(told(schema, value)).toEqual([expected]);
  });
});
