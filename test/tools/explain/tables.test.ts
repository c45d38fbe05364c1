import { expect, it } from "vitest";
import * as s from "proviso";
import { explain } from "../../../src/tools/explain/sections.js";

const text = s.string().optional();
const string = { type: "string" };
const Keys = s.object({ a: text, b: text, c: text });
const sectionsOf = (given: any) => explain("~node" in given ? given : s.fromJsonSchema(given));
const tablesOf = (given: any) =>
  sectionsOf(given)[0]!.tables.map(({ keys, rows }) =>
    [keys, ...rows].map((row) => row.join(" | ")),
  );
const sentencesOf = (given: any) =>
  sectionsOf(given)[0]!.rules.flatMap(({ text, cases = [] }) => [text, ...cases]);

it.each(["draft-2020-12", "draft-07", "draft-04", "openapi-3.0"] as const)(
  "gives a builder and its %s export one table",
  (target) => {
    const schema = Keys.requireTogether(["a", "b"]).exclusiveGroups([["a", "b"], "c"]);
    const table = ["a | b | c", "present | present | absent", "absent | absent | any"];
    expect(tablesOf(schema)).toEqual([table]);
    expect(
      tablesOf(s.fromJsonSchema(s.toJsonSchema(schema, { target }), { defaultDialect: target })),
    ).toEqual([table]);
  },
);

it("words a conflict between groups", () => {
  expect(sentencesOf(Keys.exclusiveGroups([["a", "b"], "c"]))).toEqual([
    'none of "a" or "b" can be used together with "c"',
  ]);
  expect(sentencesOf(Keys.exclusiveGroups(["c", ["a", "b"]]))).toEqual([
    '"c" cannot be used together with "a" or "b"',
  ]);
});

it("counts an absent key as its default", () => {
  const Order = s
    .object({ ship: s.enum(["post", "pickup"]).default("post"), zip: text })
    .ifThen({ ship: "post" }, ["zip"]);
  expect(tablesOf(Order)).toEqual([
    ["ship | zip", 'absent, or "post" | present', '"pickup" | any'],
  ]);
});

it("shows that an if without required also fires on a missing key", () => {
  const document = { if: { properties: { a: { const: 1 } } }, then: { required: ["b"] } };
  expect(sentencesOf(document)).toEqual(['when "a" is 1 or absent, "b" must be present']);
  expect(tablesOf(document)).toEqual([["a | b", "not 1 | any", "absent, or 1 | present"]]);
});

it("gives nested keys their columns", () => {
  const schema = s
    .object({ head: s.object({ kind: s.enum(["x", "y"]) }), a: text })
    .ifThen({ head: { kind: "x" } }, ["a"]);
  expect(tablesOf(schema)).toEqual([["head.kind | a", '"x" | present', '"y" | any']]);
});

it("puts a union's tag first, and leaves out what its branches only declare", () => {
  const branch = (kind: string, key: string) => ({
    properties: { [key]: string, note: string, kind: { const: kind } },
    required: [key, "kind"],
    additionalProperties: false,
  });
  expect(tablesOf({ oneOf: [branch("x", "a"), branch("y", "b")] })).toEqual([
    ["kind | a | b", '"x" | present | absent', '"y" | absent | present'],
  ]);
});

it("keeps a demand on a value that holds in some rows only", () => {
  const document = {
    if: { required: ["a"] },
    then: { properties: { b: { minimum: 3 } }, required: ["b"] },
  };
  expect(tablesOf(document)).toEqual([["a | b", "present | at least 3", "absent | any"]]);
});

it("names a long schema instead of spelling it out", () => {
  const long = {
    properties: Object.fromEntries([..."pqrs"].map((key) => [key.repeat(20), { minLength: 2 }])),
  };
  const document = {
    if: { required: ["a"] },
    then: { properties: { b: { $ref: "#/$defs/long" } }, required: ["b"] },
    $defs: { long },
  };
  expect(sentencesOf(document)[0]).toContain('"b" must match long');
});

it("finds the rules of nested objects, and tells a shared definition once", () => {
  const Pair = Keys.requireTogether(["a", "b"]);
  const Named = Pair.named("Pair");
  const schema = s.object({ list: s.array(Pair), map: s.record(Pair), one: Named, two: Named });
  expect(
    sectionsOf(schema)
      .map(({ subject }) => subject)
      .sort(),
  ).toEqual(["Pair", "list[]", "map.*"]);
});

it("says what no table can show", () => {
  expect(sentencesOf(Keys.refine(() => true))).toEqual([expect.stringContaining("custom check")]);
  const [clash] = sectionsOf(Keys.exactlyOneOf(["a", "b"]).requireTogether(["a", "b"]));
  expect(clash).toMatchObject({
    tables: [],
    notes: [expect.stringContaining("no object can satisfy")],
  });
});

it("demands a nested key only in rows that demand its object", () => {
  const ship = s.object({ country: s.enum(["US", "CA", "DE"]) });
  for (const declared of [ship.optional(), ship.nullable()]) {
    const Order = s
      .object({ currency: s.enum(["EUR", "USD"]), ship: declared })
      .ifThen({ currency: "USD" }, { ship: { country: "US" } });
    const [rows] = tablesOf(Order);
    expect(rows).toContain(
      '"EUR" | any | any'.replace("any", declared.is(null) ? "present" : "any"),
    );
    expect(rows).toContainEqual(expect.stringMatching(/^"USD" \| .* \| "US"$/));
  }
});

it("words a failed `not` without a second one", () => {
  const schema = {
    if: { properties: { a: { not: string } }, required: ["a"] },
    then: { required: ["b"] },
    else: { required: ["c"] },
  };
  expect(tablesOf(schema)[0]).toContain("absent, or a string | any | present");
});
