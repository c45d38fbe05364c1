import { Validator as Ata } from "ata-validator";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generateTest } from "../../src/engine/generate/in-process.js";
import { loadDocument, loadEmitted } from "../../src/engine/index.js";
import { evaluateVerdict } from "../../src/engine/evaluate/validator.js";
import { judge, judgeOf, standalone } from "./paths.js";
import { document, jsonValue, oddValue } from "./random-documents.js";
import { evaluatedBy } from "./reference-validator.js";
import { runs } from "../support/runs.js";

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: runs(400) };
const several = (value) => fc.array(value, { minLength: 1, maxLength: 40, size: "max" });

test("every path agrees with a plain reading of the specification", () => {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(document, several(jsonValue), (schema, values) => {
      const validator = loadDocument(schema);
      const paths = [judge(validator), standalone(validator), loadEmitted(schema, new Map()).test];
      for (const value of values) {
        const expected = !!evaluatedBy(schema, value);
        verdicts[expected]++;
        expect(paths.map((path) => path(value))).toEqual([expected, expected, expected]);
      }
    }),
    settings,
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(settings.numRuns * 3);
});

test("every path agrees with ata", () => {
  fc.assert(
    fc.property(document, several(jsonValue), (schema, values) => {
      const ours = judgeOf(schema);
      const theirs = new Ata(schema, { engine: "interpreter", useDefaults: false });
      for (const value of values) expect(ours(value)).toBe(theirs.isValidObject(value));
    }),
    settings,
  );
});

test("the paths agree on values that JSON cannot hold", () => {
  fc.assert(
    fc.property(document, several(oddValue), (schema, values) => {
      const validator = loadDocument(schema);
      const [verdict, module] = [judge(validator), standalone(validator)];
      for (const value of values) expect(module(value)).toBe(verdict(value) && value !== undefined);
    }),
    settings,
  );
});

const POLLUTION = {
  a: "a",
  b: {},
  c: 1,
  type: "null",
  required: ["c"],
  $ref: "#/no",
  $id: "x",
  format: "date",
  schemas: 1,
  nullable: true,
  minContains: 3,
  shape: 1,
  holds: "schema",
  prepare: 1,
  evaluate: 1,
  appliesTo: 0,
  inPlace: true,
  readsEvaluated: true,
};

test("keys added to Object.prototype change no verdict, even while loading", () => {
  fc.assert(
    fc.property(document, several(jsonValue), (schema, values) => {
      const expected = values.map((value) => !!evaluatedBy(schema, value));
      let verdicts;
      Object.assign(Object.prototype, POLLUTION);
      try {
        const { root } = loadDocument(schema);
        const evaluate = (value) => evaluateVerdict(root, value);
        verdicts = [evaluate, generateTest(root, evaluate)].map((path) => values.map(path));
      } finally {
        for (const key of Object.keys(POLLUTION)) delete Object.prototype[key];
      }
      expect(verdicts).toEqual([expected, expected]);
    }),
    settings,
  );
});
