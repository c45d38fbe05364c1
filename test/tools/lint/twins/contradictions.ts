import * as s from "proviso";
import {
  Keys,
  string,
  DRAFT_04,
  DRAFT_07,
  eitherKey,
  ref,
  byTag,
  closed,
  whenKind,
  type Twins,
} from "./parts.js";

export const contradictions: Twins = [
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
    "a list of values that shuts out the object declared beside it",
    { type: ["string", "object"], enum: ["a"], properties: { b: string } },
    ["unsatisfiable /enum"],
    {
      ...ref("wide"),
      enum: ["a"],
      $defs: { wide: { type: ["string", "object"], properties: { b: string } } },
    },
  ],
  [
    "a branch for a tag that is not allowed",
    byTag({ const: "z" }),
    ["dead-branch /oneOf/1"],
    byTag({ not: { const: "x" } }),
  ],
];
