import { describe, expect, it } from "vitest";
import * as s from "proviso";
import { ignoredConstraints } from "../../src/explain/lint/ignored.js";
import { validatorOf } from "../../src/builder/internals.js";
import { pigeonholes, ruleWeb } from "../support/rule-webs.js";

const text = s.string().optional();
const Keys = s.object({ a: text, b: text, c: text, mode: s.enum(["x", "y"]).optional() });
const string = { type: "string" };
const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const DRAFT_2019 = "https://json-schema.org/draft/2019-09/schema";
const eitherKey = [{ required: ["a"] }, { required: ["b"] }];

const ref = (name: string) => ({ $ref: `#/$defs/${name}` });
const load = (given: any) => ("~node" in given ? given : s.fromJsonSchema(given));
const closed = (key: string, keyword = "additionalProperties") => ({
  properties: { [key]: string },
  [keyword]: false,
});
const pairs = (count: number) => {
  const keys = Array.from({ length: count }, (_, index) => [`a${index}`, `b${index}`]);
  const object: any = s.object(Object.fromEntries(keys.flat().map((key) => [key, text])));
  return keys.reduce((schema, pair) => schema.exactlyOneOf(pair), object);
};
const whenKind = (condition: object, rest: object = {}) => ({
  type: "object",
  if: { properties: { kind: { const: "card" } }, ...condition },
  then: { required: ["number"] },
  ...rest,
});

/** A name, the faulty schema, each finding as "code pointer", and schemas like it that are sound. */
const twins: [string, object, string[], ...object[]][] = [
  [
    "rules that clash",
    Keys.exactlyOneOf(["a", "b"]).requireTogether(["a", "b"]),
    ["unsatisfiable /dependentRequired"],
    Keys.atLeastOneOf(["a", "b"]).requireTogether(["a", "b"]),
  ],
  [
    "a rule against required keys",
    { required: ["a", "b"], not: { required: ["a", "b"] } },
    ["unsatisfiable /not"],
    { required: ["a"], not: { required: ["a", "b"] } },
    { not: {} },
    s.never(),
  ],
  [
    "bounds that cross",
    s.object({ n: s.integer().gt(1).lt(2) }),
    ["unsatisfiable /properties/n/exclusiveMaximum"],
    s.object({ n: s.number().gt(1).lt(2) }),
    s.integer().min(1).max(1),
  ],
  [
    "draft-04 bounds",
    { $schema: DRAFT_04, type: "number", minimum: 1, exclusiveMinimum: true, maximum: 1 },
    ["unsatisfiable /maximum"],
    { $schema: DRAFT_04, type: "number", minimum: 1, exclusiveMinimum: false, maximum: 1 },
  ],
  [
    "values of another type",
    { type: "string", enum: [1, 2] },
    ["unsatisfiable /enum"],
    { type: "string", enum: [1, "2"] },
  ],
  [
    "a count of keys",
    { ...closed("a"), type: "object", minProperties: 2 },
    ["unsatisfiable /minProperties"],
    { type: "object", properties: { a: string }, minProperties: 2 },
  ],
  [
    "a definition, once",
    {
      properties: { x: { $ref: "#/$defs/d" }, y: { $ref: "#/$defs/d", minProperties: 1 } },
      $defs: { d: { type: "object", required: ["a"], not: { required: ["a"] } } },
    },
    ["unsatisfiable /$defs/d/not"],
  ],
  [
    "a key that rules shut out",
    Keys.dependentRequired({ a: ["b"] }).exclusiveGroups(["a", "b"]),
    ["impossible-key /properties/a"],
    Keys.dependentRequired({ a: ["b"] }).exclusiveGroups(["a", "c"]),
    { properties: { a: string }, not: { required: ["a"] } },
    { properties: { a: false } },
  ],
  [
    "a key shut out by values",
    Keys.ifThen(["a"], { mode: "x" }).ifThen({ mode: "x" }, { a: s.absent }),
    ["impossible-key /properties/a"],
    Keys.ifThen(["a"], { mode: "x" }).ifThen({ mode: "y" }, { a: s.absent, b: s.present }),
  ],
  [
    "a key in an array's nullable item",
    s.array(
      Keys.dependentRequired({ a: ["b"] })
        .exclusiveGroups(["a", "b"])
        .nullable(),
    ),
    ["impossible-key /items/anyOf/0/properties/a"],
  ],
  [
    "a key declared only under then",
    { ...closed("a"), if: { required: ["a"] }, then: { properties: { b: string } } },
    ["impossible-key /additionalProperties"],
    {
      ...closed("a", "unevaluatedProperties"),
      if: { required: ["a"] },
      then: { properties: { b: string } },
    },
  ],
  [
    "a condition on a value that is not allowed",
    { properties: { kind: { enum: ["cash"] } }, ...whenKind({ required: ["kind"] }) },
    ["dead-branch /if"],
    { properties: { kind: { enum: ["cash", "card"] } }, ...whenKind({ required: ["kind"] }) },
  ],
  [
    "a value whose rules clash",
    Keys.ifThen({ mode: "x" }, ["a", "b"]).exclusiveGroups(["a", "b"]),
    ["dead-branch /if"],
    Keys.ifThen({ mode: "x" }, ["a"]).exclusiveGroups(["a", "b"]),
  ],
  [
    "a rule that follows from a chain",
    Keys.dependentRequired({ a: ["b"] })
      .dependentRequired({ b: ["c"] })
      .ifThen(["a"], ["c"]),
    ["redundant-rule /if"],
    Keys.dependentRequired({ a: ["b"] })
      .dependentRequired({ b: ["c"] })
      .ifThen(["c"], ["a"]),
  ],
  [
    "a rule stated twice, once",
    Keys.exclusiveGroups(["a", "b"]).exclusiveGroups(["b", "a"], { name: "again" }),
    ["redundant-rule /$defs/again/not"],
    { enum: ["a", "b"], anyOf: [{ const: "a" }, { const: "b" }] },
  ],
  [
    "closed objects in allOf",
    s.allOf([s.object({ w: s.number() }).strict(), s.object({ h: s.number() }).strict()]),
    ["closed-all-of /allOf/0/additionalProperties", "closed-all-of /allOf/1/additionalProperties"],
    s
      .object({ w: s.number() })
      .strict()
      .extend(s.object({ h: s.number() }).strict()),
    { allOf: [closed("a"), closed("a")] },
  ],
  [
    "a closed definition that is extended",
    {
      $schema: DRAFT_04,
      allOf: [{ $ref: "#/definitions/base" }, { properties: { b: string } }],
      definitions: { base: closed("a") },
    },
    ["closed-all-of /definitions/base/additionalProperties"],
    {
      allOf: [{ ...closed("a"), patternProperties: { "^b": true } }, { properties: { b: string } }],
    },
  ],
  [
    "closed objects that meet one level down",
    {
      allOf: [
        { properties: { x: closed("a") } },
        { properties: { x: { properties: { b: string } } } },
      ],
    },
    ["closed-all-of /allOf/0/properties/x/additionalProperties"],
    { properties: { a: string, b: string }, anyOf: [closed("a"), closed("b")] },
  ],
  [
    "an if without required",
    whenKind({}),
    ["if-without-required /if"],
    whenKind({ required: ["kind"] }),
    whenKind({}, { required: ["kind"] }),
    whenKind({}, { properties: { kind: { default: "card" } } }),
    s
      .object({ kind: s.string().default("card"), number: text })
      .ifThen({ kind: "card" }, ["number"]),
  ],
  [
    "an if whose key has another default",
    whenKind({}, { properties: { kind: { default: "cash" } } }),
    ["if-without-required /if"],
    { allOf: [{ $ref: "#/$defs/rule" }], required: ["kind"], $defs: { rule: whenKind({}) } },
  ],
  [
    "an if on a nested key",
    {
      required: ["x"],
      if: { properties: { x: { properties: { y: { const: 1 } } } } },
      then: { required: ["z"] },
    },
    ["if-without-required /if"],
    {
      required: ["x"],
      if: { properties: { x: { properties: { y: { const: 1 } }, required: ["y"] } } },
      then: { required: ["z"] },
    },
    {
      required: ["x"],
      properties: { x: { required: ["y"] } },
      if: { properties: { x: { properties: { y: { const: 1 } } } } },
      then: { required: ["z"] },
    },
  ],
  [
    "a branch inside another",
    s.oneOf([s.number(), s.integer()]),
    ["overlapping-one-of /oneOf/1"],
    s.anyOf([s.number(), s.integer()]),
    s.oneOf([s.number().lt(0), s.integer().min(0)]),
    { oneOf: [{ multipleOf: 3 }, { multipleOf: 5 }] },
  ],
  [
    "branches whose keys are all optional",
    s.oneOf([s.object({ a: text }), s.object({ b: text })]),
    ["overlapping-one-of /oneOf/0"],
    s.oneOf([s.object({ a: s.string() }), s.object({ b: s.string() })]),
    { oneOf: [{}, { required: ["a"] }, { required: ["b"] }] },
  ],
  [
    "a branch that requires more",
    { type: "object", oneOf: [{ required: ["a"] }, { required: ["a", "b"] }] },
    ["overlapping-one-of /oneOf/1"],
    { type: "object", oneOf: [{ required: ["a", "c"] }, { required: ["a", "b"] }] },
  ],
  [
    "a cousin's keys",
    {
      properties: { foo: closed("bar", "unevaluatedProperties") },
      anyOf: [{ properties: { foo: { properties: { faz: string } } } }],
    },
    ["unevaluated-cannot-see-cousins /properties/foo/unevaluatedProperties"],
    {
      properties: {
        foo: {
          ...closed("bar", "unevaluatedProperties"),
          anyOf: [{ properties: { faz: string } }],
        },
      },
    },
  ],
  [
    "a sibling's keys",
    { allOf: [closed("a", "unevaluatedProperties"), { properties: { b: string } }] },
    ["unevaluated-cannot-see-cousins /allOf/0/unevaluatedProperties"],
    s.allOf([s.object({ a: text }), s.object({ b: text })]).unevaluatedProperties(false),
    { anyOf: [closed("a", "unevaluatedProperties"), closed("b", "unevaluatedProperties")] },
  ],
  [
    "a misspelt keyword",
    { type: "string", minLenght: 2 },
    ["ignored-keyword /minLenght"],
    { type: "string", minLength: 2, "x-minLength": 1, markdownDescription: "", note: "" },
    { properties: { minLenght: string }, default: { minLenght: "" } },
  ],
  [
    "a keyword of another draft",
    { $schema: DRAFT_07, dependentRequired: { a: ["b"] } },
    ["ignored-keyword /dependentRequired"],
    { dependentRequired: { a: ["b"] } },
    { $schema: DRAFT_07, deprecated: true, $defs: {} },
  ],
  [
    "a keyword beside $ref",
    {
      $schema: DRAFT_07,
      items: { $ref: "#/definitions/s", minLength: 2 },
      definitions: { s: string },
    },
    ["ignored-keyword /items/minLength"],
    { items: { $ref: "#/$defs/s", minLength: 2 }, $defs: { s: string } },
    {
      $schema: DRAFT_07,
      items: { $ref: "#/definitions/s", type: "string", description: "" },
      definitions: { s: { enum: ["a"] } },
    },
  ],
  [
    "old Ajv's switch",
    { switch: [{ then: true }] },
    ["ignored-keyword /switch"],
    { properties: { switch: string } },
  ],
  [
    "an imagined keyword",
    s.object({}).raw({ minAdditionalProperties: 1 }),
    ["ignored-keyword /minAdditionalProperties"],
    s.object({ a: text }).additionalProperties(s.string(), { min: 1, max: 2 }),
  ],
  [
    "keywords that lack their partner or their type",
    { type: "array", then: false, minLength: 1 },
    ["ignored-keyword /then", "ignored-keyword /minLength"],
    { type: ["array", "string"], minLength: 1 },
  ],
  [
    "a key outside properties",
    { type: "object", name: string },
    ["ignored-keyword /name"],
    { items: { $ref: "#/name" }, name: string },
  ],
  [
    "bounds that cross where other types pass",
    { type: ["string", "null"], minLength: 5, maxLength: 2 },
    ["unsatisfiable /maxLength"],
    { type: ["string", "null"], minLength: 2, maxLength: 2 },
    { type: "string", enum: ["a"] },
  ],
  [
    "bounds without a type",
    { minimum: 5, maximum: 2 },
    ["unsatisfiable /maximum"],
    { minimum: 5, maxLength: 2 },
  ],
  [
    "rules that leave only null",
    {
      type: ["object", "null"],
      required: ["a", "b"],
      not: { type: "object", required: ["a", "b"] },
    },
    ["unsatisfiable /not"],
    { type: ["object", "null"], required: ["a"], not: { type: "object", required: ["a", "b"] } },
  ],
  [
    "a closed tuple that is too short",
    { type: "array", prefixItems: [string], items: false, minItems: 2 },
    ["unsatisfiable /minItems"],
    { type: "array", prefixItems: [string], minItems: 2 },
  ],
  [
    "the same in draft-07",
    { $schema: DRAFT_07, type: "array", items: [string], additionalItems: false, minItems: 2 },
    ["unsatisfiable /minItems"],
    {
      $schema: DRAFT_07,
      type: "array",
      items: [string, string],
      additionalItems: false,
      minItems: 2,
    },
  ],
  [
    "an item that cannot be there",
    { type: "array", items: string, contains: { type: "number" } },
    ["unsatisfiable /contains"],
    { type: "array", items: string, contains: { const: "a" } },
    { type: "array", prefixItems: [true], items: string, contains: { type: "number" } },
    { type: "array", items: string, contains: { type: "number" }, minContains: 0 },
  ],
  [
    "a key against its own object's names",
    { properties: { A: string }, propertyNames: { pattern: "^[a-z]" } },
    ["impossible-key /properties/A"],
    { allOf: [{ properties: { A: string } }], propertyNames: { not: { const: "A" } } },
  ],
  [
    "a closed object over branches behind $ref",
    {
      ...closed("a"),
      anyOf: [{ required: ["a"] }, ref("b")],
      $defs: { b: { properties: { b: string }, required: ["b"] } },
    },
    ["impossible-key /additionalProperties"],
    {
      ...closed("a", "unevaluatedProperties"),
      anyOf: [{ required: ["a"] }, ref("b")],
      $defs: { b: { properties: { b: string }, required: ["b"] } },
    },
  ],
  [
    "a closed definition extended in a branch",
    {
      oneOf: [string, { allOf: [ref("a"), { properties: { b: string } }] }],
      $defs: { a: { type: "object", ...closed("a") } },
    },
    ["closed-all-of /$defs/a/additionalProperties"],
  ],
  [
    "a rule behind $ref that another implies",
    {
      allOf: [ref("one"), ref("some")],
      $defs: { one: { oneOf: eitherKey }, some: { anyOf: eitherKey } },
    },
    ["redundant-rule /$defs/some/anyOf"],
    {
      allOf: [ref("one"), ref("some")],
      properties: { inner: ref("some") },
      $defs: { one: { oneOf: eitherKey }, some: { anyOf: eitherKey } },
    },
  ],
  [
    "an if behind $ref",
    { if: ref("card"), then: { required: ["number"] }, $defs: { card: whenKind({}).if } },
    ["if-without-required /if"],
    { allOf: [ref("base"), whenKind({})], $defs: { base: { required: ["kind"] } } },
  ],
  [
    "an if under a dependency",
    { $schema: DRAFT_07, dependencies: { paid: whenKind({}) } },
    ["if-without-required /dependencies/paid/if"],
    { $schema: DRAFT_07, dependencies: { kind: whenKind({}) } },
    { if: { required: ["kind"] }, then: whenKind({}) },
  ],
  [
    "arrays whose items overlap",
    s.oneOf([s.array(s.integer()), s.array(s.number())]),
    ["overlapping-one-of /oneOf/0"],
    s.oneOf([s.array(s.string()), s.array(s.number())]),
  ],
  [
    "a cousin behind $ref",
    {
      properties: { foo: closed("bar", "unevaluatedProperties") },
      if: { required: ["x"] },
      then: ref("more"),
      $defs: { more: { properties: { foo: { properties: { faz: string } } } } },
    },
    ["unevaluated-cannot-see-cousins /properties/foo/unevaluatedProperties"],
  ],
  [
    "a cousin under then",
    {
      properties: { foo: closed("bar", "unevaluatedProperties") },
      if: { required: ["x"] },
      then: { properties: { foo: { properties: { faz: string } } } },
    },
    ["unevaluated-cannot-see-cousins /properties/foo/unevaluatedProperties"],
  ],
  [
    "a cousin among items",
    {
      $schema: DRAFT_2019,
      items: closed("a", "unevaluatedProperties"),
      allOf: [{ items: { properties: { b: string } } }],
    },
    ["unevaluated-cannot-see-cousins /items/unevaluatedProperties"],
    { prefixItems: [closed("a", "unevaluatedProperties")], items: { properties: { b: string } } },
  ],
  [
    "a keyword in the singular",
    { additionalProperty: false },
    ["ignored-keyword /additionalProperty"],
    { comment: "free text", optional: true, errorMessage: "", enumNames: [] },
  ],
  [
    "a closure one level too deep",
    { properties: { a: string, additionalProperties: false } },
    ["ignored-keyword /properties/additionalProperties"],
    { properties: { additionalProperties: { type: "boolean" } } },
  ],
  [
    "a default beside $ref",
    {
      $schema: DRAFT_07,
      items: { $ref: "#/definitions/s", default: 1 },
      definitions: { s: string },
    },
    ["invalid-default /items/default"],
    { items: { ...ref("s"), default: "" }, $defs: { s: string } },
  ],
  [
    "a default",
    { properties: { port: { type: "integer", default: "80" } } },
    ["invalid-default /properties/port/default"],
    { properties: { port: { type: "integer", default: 80 } } },
  ],
  [
    "an example",
    Keys.requireTogether(["a", "b"]).meta({ examples: [{}, { a: "" }] }),
    ["invalid-example /examples/1"],
    Keys.requireTogether(["a", "b"]).meta({ examples: [{}] }),
  ],
  ["a rule past the limit of types", pairs(11), ["type-limit /allOf/9/oneOf"], pairs(10)],
];

describe.each(twins)("%s", (_, faulty, expected, ...innocent) => {
  it("is found", () => {
    const schema = load(faulty);
    const findings = s.lint(schema);
    expect(findings.map(({ code, pointer }) => `${code} ${pointer}`)).toEqual(expected);
    for (const { witness, subject } of findings) {
      if (witness && subject === "") expect(schema.is(witness.value)).toBe(witness.valid);
    }
  });
  it.each(innocent.map((twin, index) => [index, twin] as const))(
    "is not found in twin %i",
    (_, twin) => {
      expect(s.lint(load(twin))).toEqual([]);
    },
  );
});

describe("a finding", () => {
  it("has its subject, the rules to blame and a value", () => {
    const Server = Keys.dependentRequired({ a: ["b"] })
      .exclusiveGroups(["a", "b"])
      .atLeastOneOf(["b", "c"]);
    expect(s.lint(s.object({ servers: s.array(Server) }))).toEqual([
      {
        code: "impossible-key",
        message:
          '"a" can never be present: when "a" is present, "b" must be present; "a" cannot be used together with "b"',
        pointer: "/properties/servers/items/properties/a",
        subject: "servers[]",
        witness: { value: { a: expect.any(String), b: expect.any(String) }, valid: false },
      },
    ]);
  });

  it("shows the value that an if catches by surprise, and one that slips past a misspelling", () => {
    expect(s.lint(load(whenKind({})))[0]!.witness).toEqual({ value: {}, valid: false });
    expect(s.lint(load({ type: "object", requird: ["a"] }))[0]!.witness).toEqual({
      value: {},
      valid: true,
    });
  });

  it("names another document, and a builder's rule", () => {
    const schemas = { "other.json": { type: "string", default: 1 } };
    expect(
      s.lint(s.object({ a: s.fromJsonSchema({ $ref: "other.json" }, { schemas }) })),
    ).toMatchObject([{ documentUri: "other.json", pointer: "/default" }]);
    const Twice = Keys.exactlyOneOf(["a", "b"]).atLeastOneOf(["a", "b"], { name: "some" });
    expect(s.lint(Twice)).toMatchObject([{ code: "redundant-rule", rule: "some" }]);
  });

  it("treats inherited names as ordinary keys", () => {
    const document = JSON.parse(
      '{"properties":{"__proto__":{},"constructor":{}},"toString":1,"dependentRequired":{"__proto__":["constructor"]},"not":{"required":["__proto__","constructor"]}}',
    );
    const [finding, ...more] = s.lint(load(document));
    expect([finding!.pointer, more]).toEqual(["/properties/__proto__", []]);
    expect(Object.keys(finding!.witness!.value!)).toContain("__proto__");
  });
});

describe("lint", () => {
  it("refuses what is no schema", () => {
    expect(() => s.lint({ type: "string" } as any)).toThrow(/fromJsonSchema/);
  });

  it("does not take refined schemas for equal, nor fall to one that throws", () => {
    const even = s.number().refine((n) => n % 2 === 0);
    const odd = s.number().refine((n) => n % 2 === 1);
    expect(s.lint(s.oneOf([s.object({ n: even }), s.object({ n: odd })]))).toEqual([]);
    const url = s.string().refine((value) => new URL(value).protocol === "https:");
    expect(s.lint(s.oneOf([s.string(), url]))).toMatchObject([{ code: "overlapping-one-of" }]);
  });

  it("ends on recursive schemas", () => {
    const Tree: any = s
      .object({ leaf: text, next: s.lazy(() => Tree).optional() })
      .exactlyOneOf(["leaf", "next"]);
    expect(s.lint(Tree)).toEqual([]);
    expect(s.lint(load({ $ref: "https://json-schema.org/draft/2020-12/schema" }))).toEqual([]);
  });

  it.each([1, 2, 3, 4, 5])("settles forty keys with thirty connected rules (seed %i)", (seed) => {
    const build = (more = "") => new Function("s", `return ${ruleWeb(seed, 40, 30)}${more}`)(s);
    expect(s.lint(build()).map(({ code }) => code)).not.toContain("not-analysed");
    const clash = build(
      '.exactlyOneOf(["k3", "k38"]).requireTogether(["k38", "k9"]).requireTogether(["k9", "k3"])',
    );
    expect(s.lint(clash).map(({ code }) => code)).toContain("unsatisfiable");
  });

  it("says so when it gives up", { timeout: 60_000 }, () => {
    expect(s.lint(load(pigeonholes(3))).map(({ code }) => code)).toEqual(["unsatisfiable"]);
    expect(s.lint(load(pigeonholes(14))).map(({ code }) => code)).toEqual(["not-analysed"]);
  });
});

it("counts only what looks like a constraint as one", () => {
  const { root } = validatorOf(load({ descripton: "", maxLenght: 1 }));
  expect(ignoredConstraints(root).map(({ keyword }) => keyword)).toEqual(["maxLenght"]);
});
