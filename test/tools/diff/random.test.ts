import fc from "fast-check";
import { expect, test } from "vitest";
import * as s from "../../../src/index.js";
import { document, jsonValue } from "../../engine/random-documents.js";
import { builderSource, smallValue } from "../../support/random-builders.js";
import { randomRuleSet } from "../../support/random-rules.js";
import { runs } from "../../support/runs.js";

const seed = Number(process.env.SEED ?? 19);
const sample = <Item>(items: fc.Arbitrary<Item>, numRuns: number): Item[] =>
  fc.sample(items, { seed, numRuns });
const build = (source: string): s.Schema => new Function("s", `return ${source}`)(s);

type Accepts = (value: unknown) => boolean;

/** Holds both answers to the verdicts, and gives them. */
function answersOf(
  found: s.Diff,
  older: Accepts,
  newer: Accepts,
  values: unknown[],
  label: string,
): string[] {
  return (
    [
      [found.narrows, older, newer],
      [found.widens, newer, older],
    ] as const
  ).map(([{ answer, changes }, accepting, rejecting]) => {
    const differs = (value: unknown): boolean => accepting(value) && !rejecting(value);
    if (answer === "no") expect(values.filter(differs).slice(0, 1), label).toEqual([]);
    else expect(changes.length, label).toBeGreaterThan(0);
    if (answer === "yes")
      expect(
        changes.filter(({ example }) => !differs(example)),
        label,
      ).toEqual([]);
    return answer;
  });
}

/** The generators also write schemas that are refused. */
function unlessRefused<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof s.SchemaError) return undefined;
    throw error;
  }
}

const shareOf = (answers: string[], answer: string): number =>
  answers.filter((each) => each === answer).length / answers.length;

test("is exact on pairs of rule sets, by their truth tables", () => {
  for (let index = 0; index < runs(100); index++) {
    const set = randomRuleSet(seed * 100_000 + index, { presenceOnly: index % 3 === 0 });
    const other = randomRuleSet(seed * 200_000 + index, { presenceOnly: index % 3 === 0 });
    const values = [...set.rows, ...other.rows].map(({ value }) => value);
    const whole = build(set.source);
    const unrelated = build(other.source);
    const label = `${set.source}\n${other.source}`;
    expect(
      answersOf(s.diff(whole, unrelated), whole.is, unrelated.is, values, label),
    ).not.toContain("unknown");

    const shorter = build(set.source.slice(0, set.source.lastIndexOf(`.${set.codes.at(-1)}(`)));
    const found = s.diff(shorter, whole);
    expect(answersOf(found, shorter.is, whole.is, values, set.source), set.source).not.toContain(
      "unknown",
    );
    expect(found.widens.answer).toBe("no");
    if (set.rows.some(({ value, valid }) => !valid && shorter.is(value)))
      expect(
        found.narrows.changes.some(({ undeclared }) => !undeclared),
        set.source,
      ).toBe(true);
  }
});

/** The document with one keyword, at any depth, left out or taken from a donor. */
function edited(schema: unknown, donor: unknown, choice: number): unknown {
  const slotsIn = (value: unknown): [Record<string, unknown>, string][] =>
    typeof value === "object" && value
      ? Object.entries(value).flatMap(([key, held]) => [[value, key] as never, ...slotsIn(held)])
      : [];
  const copy = structuredClone(schema);
  const slots = slotsIn(copy).filter(([owner]) => !Array.isArray(owner));
  const [owner, key] = slots[choice % slots.length]!;
  const given = slotsIn(donor).find(([, name]) => name === key);
  if (given && choice % 5) owner[key] = given[0][key];
  else delete owner[key];
  return copy;
}

test('never says a false "no" of two documents', () => {
  const values = sample(jsonValue, 600);
  const answers = sample(fc.tuple(document, document, fc.nat()), runs(150)).flatMap(
    ([first, second, choice]) => {
      const documents = [first, choice % 4 ? edited(first, second, choice >> 2) : second];
      const [older, newer] = documents.map((each) => unlessRefused(() => s.fromJsonSchema(each)));
      if (!older || !newer) return [];
      return answersOf(s.diff(older, newer), older.is, newer.is, values, JSON.stringify(documents));
    },
  );
  expect(shareOf(answers, "unknown")).toBeLessThan(0.05);
  expect(shareOf(answers, "yes")).toBeGreaterThan(0.1);
});

const SWAPS = [
  [".strict()", ""],
  [".strip()", ".strict()"],
  [".optional()", ""],
  [".default(0)", ".optional()"],
  ["anyOf", "oneOf"],
  ["oneOf", "anyOf"],
  ["s.number()", "s.literal(1)"],
  ["s.unknown()", "s.number()"],
  [".unevaluatedProperties(false)", ""],
  ["a:", "z:"],
] as const;

test.each(["input", "output"] as const)(
  'never says a false "no" of two builders, on the %s side',
  (io) => {
    const values = sample(smallValue, 400);
    const answers = sample(fc.tuple(builderSource, builderSource, fc.nat()), runs(100)).flatMap(
      ([first, second, choice]) => {
        const swaps = SWAPS.filter(([text]) => first.includes(text));
        const [from, to] = swaps[choice % (swaps.length + 1)] ?? [first, second];
        const sources = [first, first.replace(from, to)];
        const [older, newer] = sources.map((source) =>
          unlessRefused(() => {
            const schema = build(source);
            return { schema, is: s.fromJsonSchema(s.toJsonSchema(schema, { io })).is };
          }),
        );
        if (!older || !newer) return [];
        return answersOf(
          s.diff(older.schema, newer.schema, { io }),
          older.is,
          newer.is,
          values,
          sources.join("\n"),
        );
      },
    );
    expect(shareOf(answers, "unknown")).toBeLessThan(0.05);
    expect(shareOf(answers, "yes")).toBeGreaterThan(0.1);
  },
);

test('never says a false "no" of comparisons, blanks and defaults', () => {
  const key = fc.constantFrom(
    "",
    ".optional()",
    ".default(1)",
    ".min(1).optional()",
    ".max(1)",
    ".nullable()",
  );
  const rule = fc.constantFrom(
    ...["<", "<=", "==", "!="].flatMap((sign) => [
      `.compare("a", "${sign}", "b")`,
      `.compare("b", "${sign}", "c")`,
      `.compare("c", "${sign}", "a")`,
    ]),
    ".absentWhen([null])",
    ".refine((v) => v.a !== 1)",
    '.refine((v) => v.b !== 1, { keys: ["b"] })',
  );
  const parts = fc.tuple(key, key, key, rule, rule, rule);
  const sourceOf = ([a, b, c, ...rules]: string[]): string =>
    `s.object({ a: s.number()${a}, b: s.number()${b}, c: s.number()${c} })${rules.join("")}`;
  const values = ["a", "b", "c"].reduce<object[]>(
    (rows, name) =>
      rows.flatMap((row) => [
        row,
        ...[null, 0, 1, 1.5, 2].map((held) => ({ ...row, [name]: held })),
      ]),
    [{}],
  );
  const answers = sample(fc.tuple(parts, parts, fc.nat(5)), runs(100)).flatMap(
    ([first, second, at]) => {
      const sources = [first, first.with(at, second[at]!)].map(sourceOf);
      const [older, newer] = sources.map((source) => unlessRefused(() => build(source)));
      if (!older || !newer) return [];
      return answersOf(s.diff(older, newer), older.is, newer.is, values, sources.join("\n"));
    },
  );
  expect(shareOf(answers, "no")).toBeGreaterThan(0.1);
  expect(shareOf(answers, "yes")).toBeGreaterThan(0.1);
});

test('never says a false "no" of small recursive documents, against all small values', () => {
  const { schema } = fc.letrec((tie) => {
    const inner = tie("schema");
    const member = fc.oneof(inner, inner, fc.constant({ $ref: "#" }));
    const list = fc.array(inner, { minLength: 1, maxLength: 2 });
    const count = fc.nat(2);
    const byKey = (...keys: string[]): fc.Arbitrary<object> =>
      fc.dictionary(fc.constantFrom(...keys), member, { minKeys: 1, maxKeys: 2 });
    const keywords = Object.entries({
      ...Object.fromEntries(
        [
          "additionalProperties",
          "unevaluatedProperties",
          "items",
          "unevaluatedItems",
          "contains",
        ].map((name) => [name, member]),
      ),
      ...Object.fromEntries(
        [
          "minItems",
          "maxItems",
          "minProperties",
          "maxProperties",
          "minContains",
          "maxContains",
        ].map((name) => [name, count]),
      ),
      ...{
        anyOf: list,
        oneOf: list,
        allOf: list,
        prefixItems: list,
        not: inner,
        if: inner,
        then: inner,
      },
      properties: byKey("a", "b"),
      patternProperties: byKey("a", "b|c", "."),
      propertyNames: fc.constantFrom({ pattern: "a|b" }, { const: "c" }),
      required: fc.constantFrom(["a"], ["b"]),
      type: fc.constantFrom("object", "array"),
      uniqueItems: fc.constant(true),
    }).map(([name, held]) => fc.tuple(fc.constant(name), held as fc.Arbitrary<unknown>));
    const leaf = fc.constantFrom(true, false, { type: "number" }, { const: 0 }, { type: "string" });
    const object = fc
      .array(fc.oneof(...keywords), { minLength: 1, maxLength: 4 })
      .map(Object.fromEntries);
    return { schema: fc.oneof({ maxDepth: 2 }, leaf, { arbitrary: object, weight: 4 }) };
  });
  const holders = (parts: unknown[]): unknown[] => [
    ...parts.flatMap((x) => [[x], { a: x }, { b: x }, { c: x }, { z: x }, { ab: x }, [x, 0, x]]),
    ...parts.flatMap((x) =>
      parts.flatMap((y) => [[x, y], { a: x, b: y }, { a: x, c: y }, { b: x, z: y }]),
    ),
  ];
  const leaves = [0, 1, "x", null, [], {}];
  const values = [
    ...leaves,
    ...holders([...leaves, [0], ["x"], [0, 0], { a: 0 }, { b: "x" }, { c: 1 }]),
  ];
  const answers = sample(fc.tuple(schema, schema, fc.nat()), runs(150)).flatMap(
    ([first, second, choice]) => {
      const whole = { allOf: [first] };
      const documents = [whole, choice % 3 ? edited(whole, second, choice >> 2) : second];
      const [older, newer] = documents.map((each) => unlessRefused(() => s.fromJsonSchema(each)));
      if (!older || !newer) return [];
      return answersOf(s.diff(older, newer), older.is, newer.is, values, JSON.stringify(documents));
    },
  );
  expect(shareOf(answers, "unknown")).toBeLessThan(0.05);
});
