import { Ajv2020 } from "ajv/dist/2020.js";
import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { randomRuleSet } from "../support/random-rules.js";
import { runs } from "../support/runs.js";

const build = (source) => new Function("s", `return ${source}`)(s);
const seeds = (count) => Array.from({ length: runs(count) }, (_, seed) => seed);

describe("over the whole truth table of random rules", () => {
  test("a plain predicate, is, validate and Ajv on the export agree", () => {
    const ajv = new Ajv2020({ strictTypes: false, validateSchema: false });
    const seen = new Set();
    for (const seed of seeds(250)) {
      const { source, rows, codes } = randomRuleSet(seed);
      const schema = build(source);
      const independent = ajv.compile(s.toJsonSchema(schema));
      const wrong = rows.filter(
        ({ value, valid }) =>
          schema.is(value) !== valid ||
          schema.validate(value).valid !== valid ||
          independent(value) !== valid,
      );
      expect(wrong, source).toEqual([]);
      if (rows.some((row) => row.valid)) for (const code of codes) seen.add(code);
    }
    expect(seen.size).toBe(8);
  });

  test("what parse returns is valid, also against the output side", () => {
    for (const seed of seeds(150)) {
      const { source, rows } = randomRuleSet(seed);
      const schema = build(source);
      const output = s.fromJsonSchema(s.toJsonSchema(schema, { io: "output" }));
      const results = rows.filter((row) => row.valid).map((row) => schema.parse(row.value));
      const wrong = results.filter((result) => !schema.is(result) || !output.is(result));
      expect(wrong, source).toEqual([]);
    }
  });

  test("every issue names one of the rules, or a required key", () => {
    for (const seed of seeds(100)) {
      const { source, rows, codes } = randomRuleSet(seed);
      const schema = build(source);
      const issues = rows
        .filter((row) => !row.valid)
        .flatMap((row) => schema.validate(row.value).issues);
      const strays = issues.filter(({ code }) => code !== "required" && !codes.includes(code));
      expect(strays, source).toEqual([]);
    }
  });

  test("names that objects inherit, and names that look like code, are ordinary keys", () => {
    const names = ["__proto__", "constructor", "toString", '"]${x}*/', "a/b~\\\u2028", ""];
    for (const seed of seeds(60)) {
      const { source, rows } = randomRuleSet(seed, { names });
      const schema = build(source);
      const exported = s.fromJsonSchema(JSON.parse(JSON.stringify(s.toJsonSchema(schema))));
      const wrong = rows.filter(
        ({ value, valid }) =>
          schema.validate(value).valid !== valid || exported.validate(value).valid !== valid,
      );
      expect(wrong, source).toEqual([]);
    }
  });
});
