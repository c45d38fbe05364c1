import { describe, expect, it } from "vitest";
import * as s from "proviso";
import { ignoredConstraints } from "../../../src/tools/lint/ignored.js";
import { validatorOf } from "../../../src/builder/internals.js";
import { runs } from "../../support/runs.js";
import { explain } from "../../../src/tools/explain/sections.js";
import { pigeonholes, ruleWeb } from "../../support/rule-webs.js";
import { contradictions } from "./twins/contradictions.js";
import { keywords } from "./twins/keywords.js";
import { Keys, load, ref, text, whenKind } from "./twins/parts.js";
import { slips } from "./twins/slips.js";
import { traps } from "./twins/traps.js";

describe.each([...contradictions, ...traps, ...keywords, ...slips])(
  "%s",
  (_, faulty, expected, ...innocent) => {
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
  },
);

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

  it("shows no value to which the schema around a branch gives another verdict", () => {
    const document = { type: "integer", anyOf: [{ minLenght: 1 }] };
    expect(s.lint(load(document)).map(({ code, witness }) => [code, witness])).toEqual([
      ["ignored-keyword", undefined],
    ]);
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

  it("ends, as explain does, on definitions that double at each level", () => {
    const level = (index: number) => ({
      anyOf: [ref(`d${index + 1}`), { ...ref(`d${index + 1}`), required: [`k${index}`] }],
    });
    const depth = runs(40);
    const levels = Array.from({ length: depth }, (_, index) => [`d${index}`, level(index)]);
    for (const last of [
      { required: ["kind"] },
      { properties: { kind: { const: 1 } }, required: ["kind"] },
    ]) {
      const $defs = { ...Object.fromEntries(levels), [`d${depth}`]: last };
      const schema = load({ if: ref("d0"), then: { required: ["x"] }, $defs });
      expect(s.lint(schema).map(({ code }) => code)).not.toContain("not-analysed");
      expect(explain(schema)[0]!.rules).toHaveLength(1);
    }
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
