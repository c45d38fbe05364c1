import { describe, expect, test } from "vitest";
import * as s from "../../../src/index.js";

const text = s.string().optional();
const load = (document: unknown, options?: s.DocumentOptions): s.Schema =>
  s.fromJsonSchema(document, options);
const answers = (older: s.Schema, newer: s.Schema, options?: s.DiffOptions): string => {
  const { narrows, widens } = s.diff(older, newer, options);
  return `${narrows.answer} ${widens.answer}`;
};
const messages = ({ changes }: s.Difference): string[] =>
  changes.map(({ message }) => message).sort();

describe("changes", () => {
  const Old = s.object({ host: text, port: s.integer().optional(), url: text });

  test("are sentences in the terms of the rules, with a small example", () => {
    const New = Old.dependentRequired({ host: ["port"] });
    const change = { path: ["port"], example: { host: "a" }, undeclared: false };
    expect(s.diff(Old, New)).toEqual({
      narrows: {
        answer: "yes",
        changes: [{ ...change, message: '"port" is now required when "host" is present' }],
      },
      widens: { answer: "no", changes: [] },
    });
    expect(messages(s.diff(New, Old).widens)).toEqual([
      '"port" is no longer required when "host" is present',
    ]);
  });

  test("are all told, and each once", () => {
    const New = s
      .object({
        host: s.string().max(3).optional(),
        port: s.integer().min(1).max(9).optional(),
        url: text,
      })
      .exactlyOneOf(["host", "url"]);
    expect(messages(s.diff(Old, New).narrows)).toEqual([
      '"host" must now have at most 3 characters',
      '"port" must now be at least 1',
      '"port" must now be at most 9',
      'exactly one of "host" or "url" is now required',
    ]);
  });

  test("name the values that a list has lost or gained", () => {
    const [older, newer] = [
      ["a", "b", "c"],
      ["a", "d"],
    ].map((list) => load({ properties: { mode: { enum: list } } }));
    const { narrows, widens } = s.diff(older!, newer!);
    expect(messages(narrows)).toEqual(['"mode" can no longer be "b" or "c"']);
    expect(messages(widens)).toEqual(['"mode" can now be "d"']);
  });

  test("in a definition are told once, by the shortest way to it", () => {
    const tree = (minLength: number): s.Schema =>
      load({
        properties: {
          next: { $ref: "#" },
          a: { $ref: "#/$defs/name" },
          b: { $ref: "#/$defs/name" },
        },
        $defs: { name: { type: "string", minLength } },
      });
    const { narrows, widens } = s.diff(tree(1), tree(2));
    expect(narrows.changes.map(({ example }) => example)).toEqual([{ a: "a" }]);
    expect(widens.answer).toBe("no");
  });

  test("are marked where they need an undeclared key, which hides no other", () => {
    const union = (more: object): s.Schema =>
      s.anyOf([
        s.object({ kind: s.literal("a"), n: s.number(), ...more }),
        s.object({ kind: s.literal("b"), note: text }),
      ]);
    const found = s.diff(union({}), union({ note: text, n: s.integer() })).narrows.changes;
    expect(found.map(({ path, undeclared }) => [path, undeclared])).toEqual([
      [["n"], false],
      [["note"], true],
    ]);
    expect(s.diff(Old, Old.strict()).narrows.changes).toMatchObject([{ undeclared: true }]);
    expect(s.diff(Old, Old.extend({ id: s.string() })).narrows.changes[0]).toMatchObject({
      example: {},
      undeclared: false,
    });
    expect(s.diff(s.record(s.number()), s.record(s.integer())).narrows.changes).toMatchObject([
      { undeclared: false },
    ]);
  });

  test("keep a key such as __proto__ a key", () => {
    const [older, newer] = ["number", "integer"].map((type) =>
      load(JSON.parse(`{"properties":{"__proto__":{"type":"${type}"}}}`)),
    );
    expect(JSON.stringify(s.diff(older!, newer!).narrows.changes[0]!.example)).toBe(
      '{"__proto__":1.5}',
    );
  });
});

test.each([
  [
    "another draft",
    {
      $schema: "http://json-schema.org/draft-04/schema#",
      items: [{ minimum: 0, exclusiveMinimum: true }],
      additionalItems: false,
    },
    { prefixItems: [{ exclusiveMinimum: 0 }], maxItems: 1 },
  ],
  [
    "a rule by hand",
    { dependentRequired: { a: ["b"] } },
    { anyOf: [{ not: { type: "object", required: ["a"] } }, { required: ["b"] }] },
  ],
  [
    "a recursive definition, unrolled and renamed",
    { type: "array", items: { $ref: "#" } },
    {
      $ref: "#/$defs/x",
      $defs: {
        x: {
          type: "array",
          items: { allOf: [{ type: "array" }, { items: { $ref: "#/$defs/x" } }] },
        },
      },
    },
  ],
  ["a range as a list", { type: "integer", minimum: 1, maximum: 3 }, { enum: [3, 2, 1] }],
  [
    "unevaluatedProperties",
    {
      allOf: [{ properties: { a: {} } }, { patternProperties: { "^x": {} } }],
      unevaluatedProperties: false,
    },
    { properties: { a: {} }, patternProperties: { "^x": {} }, additionalProperties: false },
  ],
  ["an annotation", { format: "email", title: "a", default: 1 }, { format: "uri" }],
])("%s is no change", (_, older, newer) => {
  expect(answers(load(older), load(newer))).toBe("no no");
});

test("a dynamic reference counts as what it is bound to", () => {
  const listOf = (type: string): s.Schema =>
    load({
      $id: "https://example.com/root",
      $ref: "list",
      $defs: {
        item: { $dynamicAnchor: "item", type },
        list: {
          $id: "list",
          items: { $dynamicRef: "#item" },
          $defs: { item: { $dynamicAnchor: "item" } },
        },
      },
    });
  expect(answers(listOf("number"), listOf("integer"))).toBe("yes no");
  expect(answers(listOf("number"), load({ items: { type: "number" } }))).toBe("no no");
});

test("two patterns are told apart by an example, or not at all", () => {
  const id = (pattern: RegExp): s.Schema => s.object({ id: s.string().pattern(pattern) });
  const { narrows, widens } = s.diff(id(/^[a-z]+$/), id(/^[a-c]+$/));
  expect(narrows.answer).toBe("yes");
  expect(widens).toEqual({
    answer: "unknown",
    changes: [{ path: ["id"], message: expect.stringContaining("^[a-z]+$"), undeclared: false }],
  });
});

test("a format counts where it is asserted", () => {
  const email = { type: "string", format: "email" };
  expect(answers(load(email), s.string().format("email"))).toBe("yes no");
  expect(answers(load(email, { assertFormats: true }), s.string().format("email"))).toBe("no no");
  const other = "rare";
  const custom = (test: (value: string) => boolean): s.Schema => s.string().format("id", test);
  const isUsual = (value: string): boolean => value !== other;
  expect(answers(custom(isUsual), custom(isUsual))).toBe("no no");
  expect(
    answers(
      custom(isUsual),
      custom((value) => value !== "rarer"),
    ),
  ).toBe("unknown unknown");
});

describe("refinements", () => {
  const except = (rare: number) => (value: number) => value !== rare;
  const holding = (test: (value: number) => boolean, more = {}): s.Schema =>
    s.object({ n: s.number().refine(test), ...more });

  test("are the same only if the function is, or its text is all there is to it", () => {
    const shared = except(77.5);
    expect(answers(holding(shared), holding(shared))).toBe("no no");
    expect(
      answers(
        holding((n) => n !== 77.5),
        holding((n) => n !== 77.5),
      ),
    ).toBe("no no");
    expect(answers(holding(except(77.5)), holding(except(78.5)))).toBe("unknown unknown");
  });

  test("that changed are told beside what was found", () => {
    const { narrows } = s.diff(holding(except(77.5)), holding(except(78.5), { note: text }));
    expect(narrows).toMatchObject({
      changes: [{ undeclared: true }],
      undecided: [{ path: ["n"] }],
    });
  });

  test("change with the defaults that they see", () => {
    const withDefault = (n: number): s.Schema =>
      s.object({ n: s.number().default(n) }).refine((value) => value.n > 0);
    expect(answers(withDefault(1), withDefault(1))).toBe("no no");
    expect(s.diff(withDefault(1), withDefault(0)).narrows.answer).toBe("yes");
  });

  test("may throw", () => {
    const throws = (): boolean => {
      throw new Error("not for this value");
    };
    expect(answers(s.boolean(), s.boolean().refine(throws))).toBe("unknown no");
  });

  test("that compare keys are reasoned about", () => {
    const Range = s.object({ a: s.number(), b: s.number() });
    expect(answers(Range.compare("a", "<", "b"), Range.compare("b", ">", "a"))).toBe("no no");
    const { narrows, widens } = s.diff(Range.compare("a", "<=", "b"), Range.compare("a", "<", "b"));
    expect([messages(narrows), widens.answer]).toEqual([['"a" must now be less than "b"'], "no"]);
  });
});

test("io chooses between what is accepted and what is returned", () => {
  const [Filled, Optional] = [
    s.object({ a: s.number().default(1) }),
    s.object({ a: s.number().optional() }),
  ];
  expect(answers(Filled, Optional)).toBe("no no");
  expect(answers(Filled, Optional, { io: "output" })).toBe("no yes");
  const [Length, Upper] = [
    s.string().transform((value) => value.length),
    s.string().transform((value) => value.toUpperCase()),
  ];
  expect(answers(Length, Upper)).toBe("no no");
  expect(answers(Length, Upper, { io: "output" })).toBe("unknown unknown");
  expect(answers(s.object({ Length }), s.object({ Length }), { io: "output" })).toBe("no no");
});

test("absentWhen lets blanks in", () => {
  const Form = s.object({ a: s.integer().optional(), b: text });
  expect(answers(Form, Form.absentWhen([null]))).toBe("no yes");
  const Rule = Form.atLeastOneOf(["a", "b"]);
  expect(s.diff(Rule, Rule.absentWhen([""])).narrows.changes).toMatchObject([
    { example: { b: "" } },
  ]);
});

test("refuses what is no schema, and an unknown option", () => {
  expect(() => s.diff({} as never, s.string())).toThrow(/fromJsonSchema/);
  expect(() => s.diff(s.string(), s.string(), { io: "both" as never })).toThrow(
    /"input" or "output"/,
  );
});
