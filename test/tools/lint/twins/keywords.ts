import * as s from "proviso";
import { text, Keys, string, DRAFT_07, ref, pairs, type Twins } from "./parts.js";

export const keywords: Twins = [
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
  [
    "a keyword for another type",
    { type: "string", additionalProperties: string },
    ["ignored-keyword /additionalProperties"],
    { type: "string", additionalProperties: {} },
  ],
];
