import * as s from "proviso";
import { DRAFT_07, Keys, ref, string, text, type Twins } from "./parts.js";

const when = (kind: string, key: string, rest: object = {}) => ({
  if: { properties: { kind: { const: kind } }, required: ["kind"] },
  then: { required: [key] },
  ...rest,
});
const cases = (rest?: object) => [when("a", "x", rest), when("b", "y", rest)];
const Tagged = (k: any): any => s.object({ k, a: text });
const data = { $data: "1/a" };

export const slips: Twins = [
  [
    "a oneOf of ifs",
    { type: "object", oneOf: cases() },
    ["if-without-else /oneOf"],
    { type: "object", allOf: cases() },
    { type: "object", oneOf: cases({ else: false }) },
    {
      oneOf: [
        when("a", "x", { required: ["p"], properties: { q: false } }),
        when("b", "y", { required: ["q"] }),
      ],
    },
  ],
  [
    "an anyOf of ifs",
    { anyOf: cases() },
    ["if-without-else /anyOf"],
    { anyOf: cases({ else: false }) },
  ],
  [
    "a oneOf of references to ifs that say more",
    { oneOf: [ref("0"), ref("1")], $defs: { ...cases({ type: "object", required: ["kind"] }) } },
    ["if-without-else /oneOf"],
  ],
  [
    "$data as a constant",
    { properties: { a: string, b: { const: data } } },
    ["data-reference /properties/b/const"],
    { properties: { $data: string, b: { const: { $data: 1 } } }, examples: [{ c: data }] },
  ],
  [
    "$data that contradicts its type",
    { type: "object", properties: { b: { ...string, const: data, default: "" } }, required: ["b"] },
    ["data-reference /properties/b/const"],
  ],
  ["$data in a negated list", { not: { enum: [1, data] } }, ["data-reference /not/enum"]],
  [
    "a switchOn that leaves out a member",
    Keys.switchOn("mode", { x: ["a"] }),
    ["missing-case /oneOf"],
    Keys.switchOn("mode", { x: ["a"], y: {} }),
    Keys.switchOn("mode", { x: ["a"] }, { otherwise: {} }),
    Tagged(s.string()).switchOn("k", { x: ["a"] }),
  ],
  [
    "one that leaves another rule idle",
    Keys.switchOn("mode", { x: ["a"] }).ifThen({ mode: "y" }, ["b"]),
    ["missing-case /oneOf"],
  ],
  [
    "one that leaves out false",
    Tagged(s.boolean()).switchOn("k", { true: ["a"] }),
    ["missing-case /oneOf"],
  ],
  [
    "a named one that leaves out null",
    Tagged(s.enum([1, 2]).nullable()).switchOn("k", { 1: ["a"], 2: {} }, { name: "byK" }),
    ["missing-case /$defs/byK/oneOf"],
  ],
  [
    "an $id twice",
    { properties: { a: { $id: "x", ...string }, b: { $id: "./x" }, c: { $id: "x" } } },
    ["duplicate-identifier /properties/b/$id"],
    { properties: { a: { $id: "x", ...string }, b: { $id: "./x", ...string } } },
    { $schema: DRAFT_07, $id: "urn:x", properties: { a: { $id: "urn:x#a" } } },
  ],
  [
    "an anchor twice",
    { $anchor: "x", items: { $dynamicAnchor: "x" } },
    ["duplicate-identifier /items/$dynamicAnchor"],
    { $anchor: "x", $dynamicAnchor: "x", items: { $id: "item", $anchor: "x" } },
  ],
];
