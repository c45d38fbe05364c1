import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as s from "../../../src/index.js";
import { liftedRuleHolds, liftRules } from "../../../src/rules/lift.js";
import { document, jsonValue } from "../../engine/random-documents.js";
import { compileModule } from "../../support/assignability.js";
import { randomRuleSet } from "../../support/random-rules.js";
import { objectDocument, objectValues } from "./object-documents.js";
import { imported } from "./run-source.js";
import { runs } from "../../support/runs.js";

const NOT_RULES = ["raw", "fromJsonSchema", "allOf", "anyOf", "oneOf"];
const AWKWARD_NAMES = ["__proto__", "constructor", "a b", "*/", "0"];
const build = (source) => new Function("s", `return ${source}`)(s);

describe.each(["draft-2020-12", "draft-07", "draft-04"])("rules exported to %s", (target) => {
  test.each([
    ["on presence", { presenceOnly: true }],
    ["on values", {}],
    ["on awkward names", { names: AWKWARD_NAMES }],
  ])("%s come back as rules with the same truth table", (_, options) => {
    for (let seed = 0; seed < runs(40); seed++) {
      const { source, rows } = randomRuleSet(seed, options);
      const back = imported(s.toJsonSchema(build(source), { target }));
      const story = `${source}\n${back.source}`;
      expect(
        rows.filter(({ value, valid }) => back.schema.is(value) !== valid),
        story,
      ).toEqual([]);
      expect(
        NOT_RULES.filter((method) => back.calls.has(method)),
        story,
      ).toEqual([]);
    }
  });
});

test("any truth table is lifted to rules that have just that table", () => {
  const keys = ["a", "b", "c", "d"];
  const rowOf = (has) => keys.reduce((row, key, bit) => row + (has(key) ? 2 ** bit : 0), 0);
  const table = fc.array(fc.boolean(), { minLength: 16, maxLength: 16 });
  const property = fc.property(table, (verdicts) => {
    const lifted = liftRules({ keys, holds: (has) => verdicts[rowOf(has)] });
    const holds = (has) =>
      lifted !== undefined &&
      lifted.required.every(has) &&
      !lifted.forbidden.some(has) &&
      lifted.rules.every((rule) => liftedRuleHolds(rule, has));
    const found = verdicts.map((_, row) => holds((key) => !!(row & (2 ** keys.indexOf(key)))));
    expect(found).toEqual(verdicts);
  });
  fc.assert(property, { seed: 1, numRuns: runs(500) });
});

describe.each([
  ["of every keyword", document, fc.sample(jsonValue, { seed: 1, numRuns: 150 })],
  ["about a few keys", objectDocument, objectValues],
])("random documents %s", (_, arbitrary, values) => {
  const documents = fc.sample(arbitrary, { seed: 1, numRuns: runs(120) });

  test("keep their verdicts", () => {
    for (const given of documents) {
      const original = s.fromJsonSchema(given);
      const { schema, source } = imported(given);
      const differing = values.filter((value) => schema.is(value) !== original.is(value));
      expect(differing, `${JSON.stringify(given)}\n${source}`).toEqual([]);
    }
  });

  test("that are recursive pass the compiler", () => {
    const sources = documents.map((given) => imported(given).source);
    const recursive = sources.filter((source) => source.includes("s.lazy")).slice(0, runs(8));
    expect(recursive).toHaveLength(runs(8));
    for (const source of recursive) expect(compileModule(source).errors, source).toEqual([]);
  });
});
