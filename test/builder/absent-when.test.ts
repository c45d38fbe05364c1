import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { withoutBlanks } from "../../src/runtime/index.js";
import { compileModule, rowsType } from "../support/assignability.js";
import { randomRuleSet } from "../support/random-rules.js";
import { runs } from "../support/runs.js";

const build = (source) => new Function("s", `return ${source}`)(s);
const text = s.string().optional();
const messagesOf = (schema, value) => schema.validate(value).issues?.map(({ message }) => message);

/** Random rules with `absentWhen` at every level, and rows that send blanks for some absent keys. */
function blankCases(count) {
  return Array.from({ length: runs(count) }, (_, seed) => {
    const { source: plain, rows } = randomRuleSet(seed);
    const blanks = [[null], [""], [null, ""]][seed % 3];
    const call = `.absentWhen(${JSON.stringify(blanks)})`;
    const source = plain.replaceAll("optional() })", (found, at) => {
      return plain.slice(0, at).endsWith('["p", "q"]).') ? found + call : found;
    });
    const keys = Object.keys(build(plain).shape);
    let turn = seed;
    const padded = (row, names) => ({
      ...Object.fromEntries(
        names.filter(() => turn++ % 3).map((name) => [name, blanks[turn % blanks.length]]),
      ),
      ...row,
    });
    const sent = rows
      .filter(({ value }) => !Object.values(value).some((held) => blanks.includes(held)))
      .map((row) => {
        const members = Object.entries(row.value).map(([key, held]) => [
          key,
          held && typeof held === "object" ? padded(held, ["n"]) : held,
        ]);
        return { ...row, sent: padded(Object.fromEntries(members), keys) };
      });
    return { plain, source: source + call, rows: sent };
  });
}

/** Rules that test for `null` are refused once it counts as absent. */
function buildable({ source }) {
  try {
    return !!build(source);
  } catch (error) {
    expect(error.message).toMatch(/counts as absent when it is null/);
    return false;
  }
}

describe("on random rules, a blank is the same as an absent key", () => {
  test("in verdicts, results, issues and exports", () => {
    const options = { strictTypes: false, validateSchema: false };
    const cases = blankCases(200).filter(buildable);
    expect(cases.length).toBeGreaterThan(runs(150));
    for (const { plain, source, rows } of cases) {
      const [reference, schema] = [build(plain), build(source)];
      const judges = [
        schema.is,
        new Ajv2020(options).compile(s.toJsonSchema(schema)),
        new Ajv(options).compile(s.toJsonSchema(schema, { target: "draft-07" })),
      ];
      const output = s.fromJsonSchema(s.toJsonSchema(schema, { io: "output" }));
      for (const { value, sent, valid } of rows) {
        const result = schema.validate(sent);
        const isRight =
          judges.every((judge) => judge(sent) === valid) &&
          (!valid || output.is(result.value)) &&
          JSON.stringify(sorted(result)) === JSON.stringify(sorted(reference.validate(value)));
        if (!isRight) expect.unreachable(`${source}\n${JSON.stringify([sent, result])}`);
      }
    }
  });

  test("in the types", () => {
    for (const { plain, source, rows } of blankCases(30).filter(buildable)) {
      const sent = rows.map((row) => row.sent);
      const results = rows.filter(({ valid }) => valid).map((row) => build(source).parse(row.sent));
      const types = compileModule(`import * as s from "proviso";
        const Plain = ${plain}, Blank = ${source};
        type PlainInput = s.Input<typeof Plain>;
        type BlankInput = s.Input<typeof Blank>;
        type BlankOutput = s.Infer<typeof Blank>;
        type Values = ${JSON.stringify(rows.map(({ value }) => value))};
        type Results = ${JSON.stringify(results)};
        ${rowsType(sent)}`);
      expect(types.errors, source).toEqual([]);
      expect(types.accepts("BlankOutput", "Results"), source).not.toContain(false);
      const [exact, ours] = [types.accepts("PlainInput", "Values"), types.accepts("BlankInput")];
      // No type can take "" out of `string`.
      const wrong = sent.filter((row, at) =>
        JSON.stringify(row).includes('""') ? exact[at] && !ours[at] : exact[at] !== ours[at],
      );
      expect(wrong, source).toEqual([]);
    }
  });
});

const sorted = (result) =>
  result.valid
    ? Object.entries(result.value).sort()
    : result.issues.map(({ code, path, message }) => [code, path, message]);

test("an empty field does not meet a rule, and null does not break one", () => {
  const Payment = s
    .object({ type: s.string(), pin: text })
    .ifThen({ type: "e-money" }, ["pin"])
    .absentWhen([""]);
  expect(messagesOf(Payment, { type: "e-money", pin: "" })).toEqual([
    '"pin" is required when "type" is "e-money"',
  ]);
  expect(messagesOf(Payment, { type: "" })).toEqual(['"type" is required']);
  expect(Payment.is({ type: "cash", pin: null })).toBe(false);

  const Source = s.object({ url: text.nullable(), body: text.nullable() }).absentWhen([null]);
  const OneSource = Source.exactlyOneOf(["url", "body"]);
  expect(OneSource.is({ url: null })).toBe(false);
  expect(OneSource.parse(Object.freeze({ url: "u", body: null }))).toStrictEqual({ url: "u" });
});

test("only declared keys are dropped, and the input itself comes back where none is", () => {
  const Form = s.object({ size: s.integer().default(1) }).absentWhen([null, ""]);
  expect(Form.parse({ size: "", other: null })).toEqual({ size: 1, other: null });
  const whole = { size: 2 };
  expect(Form.parse(whole)).toBe(whole);
  expect(s.object({ a: text }).extend(Form).parse({ a: null })).toEqual({ size: 1 });
});

test("each branch of a union has its own blanks, also once the schema is hot", () => {
  const Either = s.discriminatedUnion("kind", [
    s.object({ kind: s.literal("a"), note: text, n: s.number() }).absentWhen([null]),
    s.object({ kind: s.literal("b"), note: s.null(), n: s.number() }),
  ]);
  for (let round = 0; round < 1000; round++) {
    const { issues } = Either.validate({ kind: round % 2 ? "a" : "b", note: null });
    expect(issues.map(({ path }) => path)).toEqual([["n"]]);
  }
  expect(Either.parse({ kind: "b", note: null, n: 1 })).toHaveProperty("note", null);
});

test("lint finds nothing in the export's spelling", () => {
  const Source = s.object({ a: text, b: text, c: text }).absentWhen([null]);
  expect(s.lint(Source.exactlyOneOf(["a", "b"]).requireTogether(["a", "c"]))).toEqual([]);
});

test.each([
  [() => s.object({}).absentWhen([0]), /expected \[null\], \[""\] or \[null, ""\]/],
  [() => s.object({}).absentWhen([]), /expected \[null\]/],
  [
    () => s.object({ a: text.default("") }).absentWhen([""]),
    /default of "a" would count as absent/,
  ],
  [() => s.object({ a: text }).absentWhen([null]).minProperties(1), /changes the count/],
  [() => s.object({ a: text, b: text }).ifThen({ a: "" }, ["b"]).absentWhen([""]), /s\.absent/],
  [
    () => s.object({ a: text }).absentWhen([null]).patternProperties({ a: text }),
    /pattern matches/,
  ],
  [() => s.allOf([s.object({ a: text }).absentWhen([""]), s.object({ a: s.string() })]), /sees/],
])("what could not agree is refused: %s", (make, message) => {
  expect(make).toThrow(message);
});

test("reads the list of declared keys once, however many keys are blank", () => {
  const names = Array.from({ length: 300 }, (_, index) => `k${index}`);
  let reads = 0;
  const keys = new Proxy(names, { get: (list, name) => (reads++, list[name]) });
  const value = { ...Object.fromEntries(names.map((name) => [name, null])), k0: 0, other: null };
  expect(withoutBlanks(value, keys, [null])).toEqual({ k0: 0, other: null });
  expect(reads).toBeLessThan(3 * names.length);
});
