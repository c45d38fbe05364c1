// Comparisons, keyed refinements, defaults in clauses and patches, in each tool.
import { describe, expect, test } from "vitest";
import * as s from "../../src/index.js";
import { loadDocument } from "../../src/engine/index.js";
import { writeDeclarations } from "../../src/tools/declarations/index.js";
import { explain } from "../../src/tools/explain/sections.js";
import { inventVectors } from "../../src/tools/vectors/index.js";
import { runs } from "../support/runs.js";

const [number, text] = [s.number(), s.string().optional()];
const day = s.string().format("date");
const keys = (each, names = "ab") =>
  s.object(Object.fromEntries([...names].map((key) => [key, each])));
const Config = s
  .object({ env: s.enum(["dev", "production"]).default("dev"), url: text })
  .ifThen({ env: "production" }, ["url"], { else: { url: s.string().default("local") } });
const Payment = s
  .object({ pay: s.enum(["card", "bank"]), pan: text })
  .switchOn("pay", { card: ["pan"], bank: { pan: s.absent } }, { otherwise: {} });
const rulesOf = (schema) => explain(schema).flatMap(({ rules }) => rules);
const codesOf = (schema) => s.lint(schema).map(({ code }) => code);

describe("explain", () => {
  test("lists each comparison and keyed refinement", () => {
    const Stay = keys(day)
      .compare("b", ">", "a", { name: "order" })
      .refine(Boolean, { keys: ["a", "b"], message: "Too long" });
    expect(rulesOf(Stay)).toEqual([
      { text: '"b" must be after "a"', name: "order" },
      { text: '"a" and "b" must pass a custom check', message: "Too long" },
    ]);
    const Either = s.anyOf([Stay, s.object({ c: number })]);
    expect(rulesOf(Either)[0].cases[0]).toMatch(
      /"b" is after "a".*"a" and "b" pass a custom check/,
    );
  });

  test("says a default in a clause, but not in its patch", () => {
    expect(rulesOf(Config)[0].text).toContain('"url" defaults to "local"');
    expect(JSON.stringify(rulesOf(Config.patch()))).not.toContain("defaults");
  });

  test("lets the tag of a patched switch be absent", () => {
    const [{ text, cases }] = rulesOf(Payment.patch());
    expect(text).toBe('"pay", if present, decides what else must hold');
    expect(cases[1]).toBe('when "pay" is "bank", "pan" must be absent');
  });
});

describe("lint", () => {
  const cycle = (object) => object.compare("a", "<", "b").compare("b", "<", "a");
  const below = (a, b) => s.object({ a, b }).compare("a", "<", "b");
  const chain = keys(number, "abc").compare("a", "<", "b").compare("b", "<=", "c");
  test.each([
    [cycle(keys(number)), ["unsatisfiable"]],
    [cycle(keys(day)), ["unsatisfiable"]],
    [cycle(keys(number.optional())), ["impossible-key"]],
    [cycle(keys(number.nullable())), ["impossible-key"]],
    [cycle(s.object({ a: number, b: number.optional() })), ["impossible-key"]],
    [keys(s.string()).compare("a", "==", "b").compare("b", "!=", "a"), ["unsatisfiable"]],
    [chain.compare("c", "<=", "a"), ["unsatisfiable"]],
    [chain.compare("c", ">", "a"), ["redundant-rule"]],
    [below(number.min(5), number.max(5)), ["unsatisfiable"]],
    [below(number.max(4), number.min(5)), ["redundant-rule"]],
    [below(s.enum([3, 4]), s.enum([1, 3])), ["unsatisfiable"]],
    [s.object({ a: s.enum(["x"]), b: s.enum(["y"]) }).compare("a", "==", "b"), ["unsatisfiable"]],
    [below(number.default(9), number.max(5)), ["invalid-default"]],
    [below(number.default(9), number.default(5)), ["invalid-default"]],
    [below(number.default(1), number.default(5)), []],
    [below(number.min(5), number.max(6)), []],
    [chain, []],
    [Config, []],
    [Config.patch(), []],
    [keys(text).ifThen(["a"], { b: s.string().default("x") }), []],
    [Payment.patch(), []],
  ])("case %#", (schema, codes) => {
    expect(codesOf(schema)).toEqual(codes);
  });

  test("names the comparison and its reasons", () => {
    const X = s
      .object({ a: number.min(5), b: number.max(5) })
      .compare("a", "<", "b", { name: "n" });
    expect(s.lint(X)).toMatchObject([
      { rule: "n", pointer: "", message: expect.stringMatching(/at least 5.*less than "b"/) },
    ]);
  });

  test("on random comparisons, no value refutes a finding", () => {
    let seed = 1;
    const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    const types = [
      number,
      number.min(1),
      number.gt(1),
      number.max(1),
      number.lt(2),
      s.enum([0, 2]),
    ];
    const forms = [(x) => x, (x) => x, (x) => x.optional(), (x) => x.nullable()];
    const values = [undefined, null, 0, 1, 1.5, 2, 3];
    const rows = values.flatMap((a) => values.flatMap((b) => values.map((c) => ({ a, b, c }))));
    const seen = new Set();
    for (let run = 0; run < runs(400); run++) {
      const key = () =>
        pick([0, 0, 0, 1]) ? number.default(pick([0, 1, 2])) : pick(forms)(pick(types));
      const plain = s.object({ a: key(), b: key(), c: key() });
      const base = pick([plain, plain.absentWhen([null])]);
      const rules = ["0", "1", "2"].map((name) => {
        const [left, right] = pick(["ab", "ba", "bc", "ca"]);
        return [left, pick(["<", "<=", ">", ">=", "==", "!="]), right, { name }];
      });
      const build = (some) => some.reduce((object, rule) => object.compare(...rule), base);
      const passing = (schema) => rows.filter((row) => schema.is(row));
      const valid = passing(build(rules));
      for (const { code, message, rule } of s.lint(build(rules))) {
        seen.add(code);
        const named = message.split(" can never")[0].match(/(?<=")[abc](?=")/g);
        if (code === "unsatisfiable") expect(valid).toEqual([]);
        if (code === "impossible-key")
          expect(valid.filter((row) => named.every((key) => row[key] != null))).toEqual([]);
        if (code === "redundant-rule")
          expect(passing(build(rules.toSpliced(Number(rule), 1)))).toEqual(valid);
      }
    }
    expect([...seen]).toEqual(
      expect.arrayContaining(["unsatisfiable", "impossible-key", "redundant-rule"]),
    );
  });
});

describe("vectors", () => {
  const chained = (each, operator, names = "abcd") =>
    [...names.slice(1)].reduce(
      (object, key, index) => object.compare(names[index], operator, key),
      keys(each, names),
    );
  const kinds = [number, s.integer().min(1).max(4), number.gt(0).lt(1), number.multipleOf(50), day];
  const ordered = [...kinds, s.string().format("time"), s.string().format("date-time")];
  test.each([
    ...ordered.map((each, index) => chained(each, index % 2 ? "<" : ">")),
    chained(s.boolean(), "!="),
    chained(s.string().min(8).optional(), "!="),
    s.array(chained(day, ">")).min(1),
    s.object({ a: s.string(), b: s.string().format("email") }).compare("a", "==", "b"),
    s.object({ a: day.default("2400-05-05"), b: day }).compare("a", "<", "b"),
    s.object({ a: number.min(1000), b: number }).compare("a", "<", "b", { export: "describe" }),
  ])("obey comparisons, case %#", (schema) => {
    const exported = loadDocument(s.toJsonSchema(schema, { onLoss: () => {} }));
    const { tests, gaps } = inventVectors(schema, exported);
    expect(tests.some(({ description }) => description.startsWith("obeys compare("))).toBe(true);
    for (const { data, valid } of tests)
      expect([schema.is(data), exported.test(data)]).toEqual([valid, valid]);
    expect(new Set(gaps.map((gap) => gap.split("(")[0]))).toEqual(
      new Set(["no test breaks compare"]),
    );
  });
});

describe("types", () => {
  const textOf = async (schema, io?) =>
    (await writeDeclarations([{ schema, name: "X" }], { io })).text;

  test("a comment has the sentences of comparisons and described refinements", async () => {
    const X = keys(number)
      .compare("a", "<", "b")
      .refine(Boolean, { message: "Told */", export: "describe" })
      .refine(Boolean, { message: "Untold" })
      .describe("A range");
    expect(await textOf(X)).toContain(
      ' * A range\n * "a" must be less than "b"\n * Told *\\/\n */',
    );
    expect(await textOf(s.object({ x: X.optional() }))).toContain('"a" must be less than "b"');
  });

  test("a default in a clause is in the output only, and not given as that of every case", async () => {
    expect(await textOf(Config)).not.toContain("url?");
    expect(await textOf(Config, "input")).toContain("url?");
    expect(await textOf(Config.patch())).toContain("url?");
    const port = (value) => ({ b: s.string().default(value) });
    expect(await textOf(keys(text).ifThen(["a"], port("1"), { else: port("2") }))).not.toContain(
      "@default",
    );
  });
});
