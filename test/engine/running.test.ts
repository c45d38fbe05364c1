import { afterEach, describe, expect, test, vi } from "vitest";
import * as s from "proviso";
import { generateTest } from "../../src/engine/generate/in-process.js";
import {
  builtInFormat,
  generateModule,
  loadDocument,
  loadEmitted,
} from "../../src/engine/index.js";
import { judge, judgeOf, standalone } from "./paths.js";

describe("presence", () => {
  const hidden = (value) => Object.defineProperty({}, "a", { value });

  test("inherited and undefined keys are absent", () => {
    const verdict = judgeOf({
      properties: { a: { type: "string" } },
      required: ["a"],
      additionalProperties: false,
    });
    expect(
      [Object.create({ a: "x" }), { a: undefined }, { a: "x", b: undefined }].map(verdict),
    ).toEqual([false, false, true]);
  });

  test("a key that is not enumerable counts only where it is declared and required", () => {
    const properties = { a: { type: "string" } };
    expect([hidden("x"), hidden(1)].map(judgeOf({ properties, required: ["a"] }))).toEqual([
      true,
      false,
    ]);
    expect(judgeOf({ properties })(hidden(1))).toBe(true);
    expect(judgeOf({ required: ["a"] })(hidden(1))).toBe(false);
  });
});

test("multipleOf is decimal", () => {
  expect([19.99, 0.07, -1e21, 0.001, 1e-30].map(judgeOf({ multipleOf: 0.01 }))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect([0.3, 0.1 + 0.2].map(judgeOf({ multipleOf: 0.1 }))).toEqual([true, false]);
});

describe("extensions", () => {
  test("refinements and embedded documents count in a union", () => {
    const [even, embedding] = [{ type: "integer" }, {}];
    const extensions = new Map([
      [even, { refinements: [(value) => value % 2 === 0] }],
      [
        embedding,
        {
          embedded: loadDocument({
            $schema: "http://json-schema.org/draft-04/schema#",
            minimum: 10,
            exclusiveMinimum: true,
          }),
        },
      ],
    ]);
    const validator = loadEmitted({ oneOf: [even, embedding] }, extensions);
    expect([2, 3, 10, 11, 12].map(judge(validator))).toEqual([true, false, true, true, false]);
    expect(validator.at(validator.root.child("oneOf", 0)).examine(3).failures()).toMatchObject([
      { keyword: "refine", indexes: [0] },
    ]);
    expect(() => generateModule(validator)).toThrow(/a refinement/);
  });

  test("a refinement sees only values that passed, and what it throws comes through", () => {
    const refined = { type: "object", properties: { next: { $ref: "#" }, n: { type: "integer" } } };
    const refinement = ({ n }) => n.toFixed(n) !== "";
    const validator = loadEmitted(refined, new Map([[refined, { refinements: [refinement] }]]));
    expect(judge(validator)({ n: "text" })).toBe(false);
    for (const path of [validator.test, generateTest(validator.root, validator.test)]) {
      expect(() => path({})).toThrow(TypeError);
      expect(() => path({ n: 500 })).toThrow(RangeError);
    }
  });

  test("a refinement may validate with the same schema", () => {
    const list = { type: "array", items: { $ref: "#" } };
    const refinement = (items) => items.every((item) => validator.test(item)) && items.length < 3;
    const validator = loadEmitted(list, new Map([[list, { refinements: [refinement] }]]));
    for (let call = 0; call < 500; call++) {
      expect([[[[], []], []], [[[], [], []]]].map((value) => validator.test(value))).toEqual([
        true,
        false,
      ]);
    }
  });
});

describe("code generation", () => {
  afterEach(() => {
    vi.unstubAllGlobals();
    s.setCodeGeneration(true);
  });

  test.each([true, false])("is used for a busy schema only if allowed: %s", (isAllowed) => {
    const spy = vi.fn(Function);
    vi.stubGlobal("Function", spy);
    s.setCodeGeneration(isAllowed);
    const { is } = s.array(s.string());
    expect(is(["a"])).toBe(true);
    expect(spy).not.toHaveBeenCalled();
    for (let call = 0; call < 5000; call++) expect(is([call % 2 ? "a" : 1])).toBe(call % 2 === 1);
    expect(spy).toHaveBeenCalledTimes(Number(isAllowed));
  });

  test("a standalone module carries its formats, and refuses a function of the user's", async () => {
    const properties = {
      to: { format: "email" },
      link: { format: "iri" },
      code: { format: "code", const: "</script>" },
    };
    const source = generateModule(
      loadDocument({ properties }, { assertFormats: true, formats: { code: /script/ } }),
    );
    expect(source).not.toMatch(/\bimport\b|<\/script/);
    const { is } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
    expect(
      [
        { to: "a@[IPv6:::1]", link: "http://é.fr", code: "</script>" },
        { to: "a" },
        { link: "é" },
      ].map(is),
    ).toEqual([true, false, false]);
    const custom = loadDocument(
      { format: "mine" },
      { assertFormats: true, formats: { mine: () => true } },
    );
    expect(() => standalone(custom)).toThrow(/the format "mine"/);
  });
});

test.each([
  "date-time",
  "duration",
  "email",
  "hostname",
  "ipv6",
  "uri",
  "iri",
  "uri-template",
  "json-pointer",
])("the format %s refuses long near misses without stalling", (name) => {
  for (const unit of ["a", "a.", "1", "{a", "a:", "/"]) {
    for (const start of ["", "http://", "P", "{"])
      expect(builtInFormat(name)(`${start}${unit.repeat(100_000)} ~`)).toBe(false);
  }
});
