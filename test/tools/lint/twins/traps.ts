import * as s from "proviso";
import {
  text,
  string,
  DRAFT_04,
  DRAFT_07,
  DRAFT_2019,
  ref,
  closed,
  whenKind,
  type Twins,
} from "./parts.js";

export const traps: Twins = [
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
    "a closed definition extended in a branch",
    {
      oneOf: [string, { allOf: [ref("a"), { properties: { b: string } }] }],
      $defs: { a: { type: "object", ...closed("a") } },
    },
    ["closed-all-of /$defs/a/additionalProperties"],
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
    "an if that does not speak of null",
    whenKind({ properties: { kind: { enum: ["card"] } } }),
    ["if-without-required /if"],
    whenKind({ properties: { kind: { enum: ["card", null] } } }),
    whenKind({ properties: { kind: { anyOf: [{ const: "card" }, { type: "null" }] } } }),
  ],
];
