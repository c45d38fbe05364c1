import { describe, expect, test } from "vitest";
import * as s from "../../src/index.js";
import { completions, errors, hover } from "./editor.js";

const DATABASE = `const Database = s
  .object({
    host: s.string().optional(),
    port: s.integer().min(1).max(65535).optional(),
    socket: s.string().optional(),
    tls: s.enum(["off", "verify"]).optional(),
    caFile: s.string().optional(),
  })
  .requireTogether(["host", "port"])
  .exclusiveGroups([["host", "port"], "socket"])
  .ifThen({ tls: "verify" }, ["caFile"])
  .strict();`;

// Also valid JavaScript, so that each refusal is held to the builder's.
const SCHEMAS = `const text = s.string().optional();
const X = s.object({
  a: text, b: text, c: text,
  mode: s.enum(["x", "y"]),
  inner: s.object({ on: s.boolean(), note: text }).optional(),
});
const Filled = X.extend({ tries: s.integer().default(1) });
const Job = s.object({ A: text, C: text }).ifThen({ A: "foo" }, ["C"], { name: "a-needs-c" });
const day = s.string().format("date");
const Stay = s.object({
  from: day, to: day.optional(), at: s.string().format("date-time"), nights: s.integer(),
  email: s.string().format("email").min(3), paid: s.boolean(), guests: s.array(text),
  any: s.unknown(), mixed: s.enum(["x", 1]), length: s.string().transform(Number),
});
const local = s.string().default("local");
const Local = X.ifThen({ mode: "x" }, { a: local });
const Card = s.object({ pay: s.literal("card"), pan: text, cvv: text }).requireTogether(["pan", "cvv"]);
const Pay = s.discriminatedUnion("pay", [Card, s.object({ pay: s.literal("bank"), iban: text })]);
const Extra = s.object({ a: s.number() }).additionalProperties(s.string(), { min: 1, max: 2 });
`;

const run = (code: string) => () => new Function("s", SCHEMAS + code)(s);
const members = (shown: string) =>
  shown
    .replace(/^[^{]*/, "")
    .split(/(?<=}) \| /)
    .sort();

describe("hover", () => {
  const byHost = "host: string; port: number; socket?: undefined;";
  const bySocket = "host?: undefined; port?: undefined; socket?: string | undefined;";
  const verified = 'tls: "verify"; caFile: string;';
  const plain = 'tls?: "off" | undefined; caFile?: string | undefined;';
  const expected = [byHost, bySocket]
    .flatMap((place) => [verified, plain].map((tls) => `{ ${place} ${tls} }`))
    .sort();

  test.each([
    "type ▮Parsed = s.Infer<typeof Database>;",
    "type ▮Accepted = s.Input<typeof Database>;",
    "const ▮parsed = Database.parse(1);",
  ])("%s shows four flat objects", (line) => {
    expect(members(hover(DATABASE + line))).toEqual(expected);
  });

  test("a narrowed value shows the members that are left", () => {
    const narrowed = 'const db = Database.parse(1); if (db.tls === "verify" && db.host) ▮db;';
    expect(members(hover(DATABASE + narrowed))).toEqual([`{ ${byHost} ${verified} }`]);
  });

  test.each([
    [
      's.array(s.object({ a: text }).extend({ b: text }).requireTogether(["a", "b"]).required(["a"]))',
      "{ a: string; b: string; }[]",
    ],
    [
      's.object({ inner: s.object({ note: text }) }).ifThen({}, { inner: { note: "x" } })',
      '{ inner: { note: "x"; }; }',
    ],
    ["Job", "{ A?: string | undefined; C?: string | undefined; }"],
    ["Extra", "{ [x: string]: string | number; a: number; }"],
    [
      'Stay.pick(["from", "to"]).compare("from", "<", "to")',
      "{ from: string; to?: string | undefined; }",
    ],
    [
      'X.pick(["a", "b"]).atLeastOneOf(["a"]).absentWhen([null])',
      "{ a: string; b?: string | undefined; }",
    ],
    [
      'Job.refine(Boolean, { keys: ["A"] }).required().patch()',
      "{ A?: string | undefined; C?: string | undefined; }",
    ],
  ])("%s shows no helper", (schema, shown) => {
    expect(hover(`${SCHEMAS}const Y = ${schema}; type ▮Y = s.Infer<typeof Y>;`)).toBe(
      `type Y = ${shown}`,
    );
  });
});

describe("the hover of a schema", () => {
  test.each([
    ["s.string()", "StringSchema"],
    ['s.string().min(1).format("email").refine(Boolean)', "StringSchema"],
    ['s.string().format("date").max(10)', "StringSchema"],
    ["s.number()", "NumberSchema"],
    ["s.integer().min(0)", "NumberSchema"],
    ["s.number().nullable()", "NullableSchema<NumberSchema>"],
    ["s.tuple([s.string()])", "TupleSchema<readonly [StringSchema]>"],
    ["s.anyOf([s.string(), s.number()])", "UnionSchema<readonly [StringSchema, NumberSchema]>"],
    ['X.pick(["a"]).required()', "ObjectSchema<{ a: StringSchema; }>"],
    ["s.object({ a: text })", "ObjectSchema<{ a: s.OptionalSchema<StringSchema>; }>"],
  ])("%s is %s", (schema, shown) => {
    expect(hover(`${SCHEMAS}const ▮Y = ${schema};`)).toBe(`const Y: ${shown}`);
  });
});

describe("completion", () => {
  const KEYS = ["a", "b", "c", "inner", "mode"];

  test.each([
    'X.requireTogether(["▮"])',
    'X.exclusiveGroups(["a", ["b", "▮"]])',
    'X.exactlyOneOf(["▮"])',
    'X.atLeastOneOf(["a", "▮"])',
    "X.dependentRequired({ ▮ })",
    'X.dependentRequired({ a: ["▮"] })',
    "X.ifThen({ ▮ })",
    'X.ifThen(["▮"], [])',
    'X.switchOn("▮", {})',
    'X.ifThen(["▮"])',
    'X.ifThen({ mode: "x" }, ["▮"])',
    'X.ifThen({ mode: "x" }, { ▮ })',
    'X.ifThen({ mode: "x" }, [], { else: ["▮"] })',
    'X.switchOn("▮")',
    'X.switchOn("mode", { x: ["▮"] })',
    'X.switchOn("mode", { x: [] }, { otherwise: { ▮ } })',
    'X.compare("▮")',
    'X.compare("a", "==", "▮")',
    'X.refine(Boolean, { keys: ["▮"] })',
    'X.pick(["▮"])',
    'X.omit(["▮"])',
    'X.partial(["▮"])',
    'X.required(["▮"])',
    "X.create({ ▮ })",
    'X.exactlyOneOf(["a", "b"]).create({ ▮ })',
    "X.matches(X.parse(1), { ▮ })",
    'X.exactlyOneOf(["a", "b"]).parse(1).▮',
  ])("%s offers the keys", (code) => {
    expect(completions(SCHEMAS + code)).toEqual(KEYS);
  });

  test.each([
    ['X.ifThen({ mode: "▮" }, [])', ["x", "y"]],
    ['X.switchOn("mode", { ▮ })', ["x", "y"]],
    ['X.create({ mode: "▮" })', ["x", "y"]],
    ['X.compare("a", "▮")', ["!=", "<", "<=", "==", ">", ">="]],
    ['Pay.omit(["▮"])', ["cvv", "iban", "pan", "pay"]],
    ["X.ifThen({ inner: { ▮ } }, [])", ["note", "on"]],
  ])("%s offers %j", (code, offered) => {
    expect(completions(SCHEMAS + code)).toEqual(offered);
  });
});

function expectSentence(code: string, sentence: string) {
  const messages = errors(SCHEMAS + code).map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining(sentence)]);
  expect(messages[0]!.length).toBeLessThan(500);
}

describe("mistakes", () => {
  const UNDECLARED = "'z' is not a property of this object";
  const DEFAULTED = "'tries' has a default, so it is always present";
  const REWRITING = "filling in defaults or stripping keys could change the verdict";

  const FILLED = "'a' gets a default from ifThen, so no other rule may name it";
  const NO_OBJECT = "needs every branch to be an object";

  test("the schemas themselves have none", () => {
    expect(errors(SCHEMAS)).toEqual([]);
  });

  const LIST = "pass an array of keys";

  test.each([
    ...["requireTogether", "exclusiveGroups", "exactlyOneOf", "atLeastOneOf", "notTogether"]
      .concat("pick", "omit", "partial", "required")
      .flatMap((call) => [
        [`X.${call}("a", "b")`, LIST],
        [`X.${call}("a", "b", "c")`, LIST],
      ]),
    ["X.requireTogether(String(1))", LIST],
    ['X.dependentRequired("a", ["b"])', "pass a map of keys"],
    ['X.ifThen("a", ["b"])', LIST],
    ['X.ifThen(["a"], "b")', LIST],
    ['X.ifThen(["a"], [], { else: "b" })', LIST],
    ['X.switchOn("mode", { x: "a" })', LIST],
    ['X.refine(Boolean, { keys: "a" })', LIST],
    ['Pay.omit("pan", "cvv")', LIST],
    ["X.strip().minProperties(1)", REWRITING],
    ["Filled.maxProperties(2)", REWRITING],
    ["Filled.raw({ minProperties: 1 })", REWRITING],
  ])("%s is refused without the shape: %s", (code, sentence) => {
    expectSentence(code, sentence);
    expect(errors(SCHEMAS + code)[0]!.message).not.toContain("StringSchema");
    expect(run(code)).toThrow(s.SchemaError);
  });

  test("only the argument at fault is underlined", () => {
    expect(errors(`${SCHEMAS}X.ifThen({ mode: "x" }, ["z"]).strict()`)).toMatchObject([
      { underlined: '["z"]' },
    ]);
  });

  test.each([
    ['X.requireTogether(["a", "z"])', UNDECLARED],
    ['X.exclusiveGroups(["a", ["b", "z"]])', UNDECLARED],
    ['X.exactlyOneOf(["a", "z"])', UNDECLARED],
    ['X.atLeastOneOf(["a", "z"])', UNDECLARED],
    ['X.dependentRequired({ z: ["a"] })', UNDECLARED],
    ['X.dependentRequired({ a: ["z"] })', UNDECLARED],
    ['X.ifThen({ mode: "x", z: 1 }, ["a"])', UNDECLARED],
    ['X.ifThen(["a"], ["b"], { else: ["z"] })', UNDECLARED],
    ['X.switchOn("z", { x: [] })', UNDECLARED],
    ['X.switchOn("mode", { x: ["z"] })', UNDECLARED],
    ['X.switchOn("mode", { x: [] }, { otherwise: { z: s.absent } })', UNDECLARED],
    ['X.pick(["z"])', UNDECLARED],
    ['X.required(["z"])', UNDECLARED],
    ['X.ifThen({ inner: { z: 1 } }, ["a"])', "'inner.z' is not a property of this object"],
    ['X.ifThen({ mode: "q" }, ["a"])', "'mode' can never be 'q'"],
    ['X.ifThen(["a"], { mode: ["x", "q"] })', "'mode' can never be 'q'"],
    ['X.ifThen({ inner: { on: 1 } }, ["a"])', "'inner.on' can never be 1"],
    ['X.ifThen({ a: s.string }, ["b"])', "the test of 'a' must be a literal"],
    ['X.switchOn("mode", { x: [], q: [] })', "'mode' can never be 'q'"],
    ['X.exclusiveGroups([["a", "b"], ["b", "c"]])', "'b' is in two groups that exclude each other"],
    ['X.exactlyOneOf(["a", ["a", "c"]])', "'a' is in two groups that exclude each other"],
    ['X.exactlyOneOf(["a", []])', "a group cannot be empty"],
    ["X.requireTogether([])", "a group cannot be empty"],
    ["X.atLeastOneOf([])", "the list of groups cannot be empty"],
    ['X.requireTogether(["a", "b"]).omit(["a"])', "cannot drop 'a', as requireTogether names it"],
    ['Job.pick(["A"])', "cannot drop 'C', as ifThen 'a-needs-c' names it"],
    ["Job.extend({ A: s.number() })", "ifThen 'a-needs-c': 'A' can never be 'foo'"],
    ['X.refine(Boolean).omit(["a"])', "refine or raw may rely on any key"],
    ["X.raw({ minProperties: 2 }).partial()", "refine or raw may rely on any key"],
    ['Filled.requireTogether(["a", "tries"])', DEFAULTED],
    ['Filled.ifThen({ tries: s.absent }, ["a"])', DEFAULTED],
    ["X.minProperties(2).strip()", REWRITING],
    ["s.array(Filled).unique()", REWRITING],
    ["s.array(X).contains(Filled)", REWRITING],
    ["s.not(Filled)", REWRITING],
    ['s.discriminatedUnion("z", [X])', "'z' is not a property of every branch"],
    ['s.discriminatedUnion("mode", [X, Job])', "'mode' is not a property of every branch"],
    [
      's.discriminatedUnion("k", [s.object({ k: s.string() })])',
      "a branch has no literal or enum at 'k'",
    ],
    ['s.discriminatedUnion("z", [s.allOf([X, Job])])', "'z' is not a property of every branch"],
    [
      's.discriminatedUnion("k", [s.allOf([X, s.object({ k: s.string() })])])',
      "a branch has no literal or enum at 'k'",
    ],
    ['X.compare("z", "==", "a")', UNDECLARED],
    ['X.compare("a", "==", "z")', UNDECLARED],
    ['X.compare("a", "===", "b")', "'===' is not one of the operators"],
    ['X.compare("a", "==", "a")', "cannot compare 'a' with itself"],
    ['X.compare("a", "<", "b")', "has no order"],
    ['Stay.compare("email", "<", "to")', "'email' has no order"],
    ['Stay.extend({ to: s.boolean() }).compare("paid", "<", "to")', "has no order"],
    ['Stay.compare("nights", "<", "to")', "cannot compare 'nights', a number, with 'to', a string"],
    ['Stay.compare("from", "<", "at")', "cannot compare 'from', a date, with 'at', a date-time"],
    ['Stay.compare("guests", "==", "to")', "'guests' is an array, so it cannot be compared"],
    ['X.compare("a", "==", "inner")', "'inner' is an object, so it cannot be compared"],
    ['Stay.compare("any", "==", "to")', "'any' is of any type"],
    ['Stay.compare("mixed", "==", "to")', "'mixed' is of several types"],
    ['Stay.compare("length", "<", "nights")', "'length' is transformed"],
    ['Stay.compare("from", "<", "to").omit(["to"])', "cannot drop 'to', as compare names it"],
    ['Stay.compare("from", "<", "to").extend({ to: s.number() })', "compare: cannot compare"],
    ['X.refine(Boolean, { keys: ["z"] })', UNDECLARED],
    ['X.refine(Boolean, { keys: ["a"] }).pick(["b"])', "cannot drop 'a', as refine names it"],
    ["X.refine(Boolean).patch()", "refine or raw may rely on any key"],
    ["s.object({}).patch({ nonEmpty: true })", "nonEmpty needs a declared key"],
    ['X.ifThen({ a: local }, ["b"])', "'a' cannot have a default in a condition or a nested map"],
    ['X.ifThen(["a"], { inner: { note: local } })', "'inner.note' cannot have a default in a"],
    ['X.required(["a"]).ifThen(["b"], { a: local })', "'a' is required, so its default"],
    ['X.extend({ a: local }).ifThen(["b"], { a: local })', "'a' has a default of its own"],
    ['X.ifThen(["a"], [], { else: { a: local } })', "as this rule tests it"],
    ['X.switchOn("a", { x: [] }, { otherwise: { a: local } })', "as this rule tests it"],
    ['X.switchOn("a", { x: { a: local } })', "as this rule tests it"],
    ['Local.requireTogether(["a", "b"])', FILLED],
    ['Local.ifThen(["a"], ["b"])', FILLED],
    ['Local.ifThen(["b"], [], { else: ["a"] })', FILLED],
    ['Local.switchOn("mode", { x: ["a"] })', FILLED],
    ['Local.compare("a", "==", "b")', FILLED],
    ['Local.refine(Boolean, { keys: ["a"] })', FILLED],
    ['Local.extend(X.notTogether(["a", "b"]))', FILLED],
    ['X.compare("a", "==", "b").ifThen(["c"], { a: local })', "as compare names it"],
    ['X.notTogether(["a", "b"]).switchOn("mode", { x: { a: local } })', "as notTogether names it"],
    ['X.notTogether(["a", "b"]).extend(Local)', "as notTogether names it"],
    ["Local.maxProperties(2)", REWRITING],
    ['X.exactlyOneOf(["a", "b"]).patch().omit(["a"])', "cannot drop 'a', as exactlyOneOf names it"],
    ["Local.extend({ a: local })", "ifThen: 'a' has a default of its own"],
    [
      'X.switchOn("a", { x: { mode: s.literal("x").default("x") } })',
      "'mode' is required, so its default",
    ],
    ['Pay.omit(["z"])', "'z' is not a property of any branch"],
    ['Pay.omit(["pay"])', "cannot drop 'pay', as discriminatedUnion names it"],
    ['s.anyOf([Pay, X]).pick(["pan", "cvv"])', "cannot drop 'pay', as discriminatedUnion names it"],
    ['Pay.omit(["cvv"])', "cannot drop 'cvv', as requireTogether names it"],
    ["Pay.extend({ cvv: local })", "requireTogether: 'cvv' has a default"],
    ["s.anyOf([X.refine(Boolean), Job]).patch()", "refine or raw may rely on any key"],
    ["s.anyOf([X, s.string()]).patch()", NO_OBJECT],
    ["s.anyOf([X, Job.nullable()]).extend({})", NO_OBJECT],
    ['s.anyOf([X, s.allOf([X, Job])]).omit(["a"])', NO_OBJECT],
    ['s.enum(["x", "y"]).default("q")', `'"q"' is not assignable`],
  ])("%s: %s", (code, sentence) => {
    expectSentence(code, sentence);
    expect(run(code)).toThrow(s.SchemaError);
  });
});

describe("create", () => {
  const NEEDS_C = "ifThen 'a-needs-c': 'C' is required";

  test.each([
    ['Job.create({ A: "foo" })', NEEDS_C],
    ['X.exactlyOneOf(["a", "b"]).patch().create({ a: "", b: "" })', "cannot be used together"],
    ['X.ifThen({ a: "on" }, { b: "on" }).patch().create({ a: "on", b: "" })', "'b' must be 'on'"],
    [
      'X.ifThen({ a: s.not(s.literal("off")) }, ["b"]).create({ mode: "x", a: "on" })',
      "'b' is required",
    ],
    [
      's.object({ jobs: s.array(Job) }).create({ jobs: [{}, { A: "foo" }] })',
      `in 'jobs', in item 1, ${NEEDS_C}`,
    ],
    ['s.record(Job).create({ first: { A: "foo" } })', `in 'first', ${NEEDS_C}`],
    ['s.tuple([text]).rest(Job).create(["x", { A: "foo" }])', `in item 1, ${NEEDS_C}`],
    ['s.anyOf([Job, s.string()]).create({ A: "foo" })', NEEDS_C],
    ["Extra.create({ a: 1 })", "there must be at least 1 key beside the declared ones"],
    [
      'Extra.create({ a: 1, x: "", y: "", z: "" })',
      "there may be at most 2 keys beside the declared ones",
    ],
    ["Extra.create({ a: 1, x: 2 })", "'x' has the wrong type for a key that is not declared"],
    ["Job.strict().create({ z: 1 })", "strict: 'z' is not a property of this object"],
    [
      'X.requireTogether(["a", "b"]).create({ mode: "x", a: "" })',
      "requireTogether: 'b' is required because 'a' is present",
    ],
    [
      'X.dependentRequired({ a: ["b"] }).create({ mode: "x", a: "" })',
      "dependentRequired: 'b' is required because 'a' is present",
    ],
    [
      'X.exclusiveGroups(["a", "b"]).create({ mode: "x", a: "", b: "" })',
      "exclusiveGroups: 'b' cannot be used together with 'a'",
    ],
    [
      'X.exactlyOneOf(["a", ["b", "c"]]).create({ mode: "x" })',
      "exactlyOneOf: 'a' or ('b' and 'c') is required",
    ],
    ['X.atLeastOneOf(["a", "b"]).create({ mode: "x" })', "atLeastOneOf: 'a' or 'b' is required"],
    [
      'X.switchOn("a", { on: ["b"] }).create({ mode: "x", a: "on" })',
      "switchOn: 'b' is required when 'a' is 'on'",
    ],
  ])("%s: %s", (code, sentence) => {
    expectSentence(code, sentence);
    expect(run(code)).toThrow(s.ValidationError);
  });
});
