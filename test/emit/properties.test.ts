import fc from "fast-check";
import * as s from "proviso";
import { expect, test } from "vitest";
import { builderSource, smallValue, unevaluatedSource } from "../support/random-builders.js";
import { document, formats, value } from "./random-documents.js";
import { dialectFaults, exportOf, load, TARGETS } from "./targets.js";
import { runs } from "../support/runs.js";

const settings = { seed: Number(process.env.SEED ?? 6), numRuns: runs(200) };
const TIMEOUT = 600_000;

function build(source) {
  try {
    const schema = new Function("s", `return ${source}`)(s);
    schema.is(0);
    return schema;
  } catch (error) {
    if (error instanceof s.SchemaError) return fc.pre(false);
    throw error;
  }
}

/** Returns how many of the exports were exact. */
function expectSameOrLooser(schema, values) {
  const verdicts = values.map(schema.is);
  return TARGETS.filter((target) => {
    const { document, losses } = exportOf(schema, target);
    expect(dialectFaults(document, target)).toEqual([]);
    const { is } = load(document, target);
    const wrong = values.filter(
      (data, at) => is(data) !== verdicts[at] && (verdicts[at] || !losses.length),
    );
    expect(wrong, target).toEqual([]);
    return losses.length === 0;
  }).length;
}

test("a document converts exactly, or reports a loss and is looser", { timeout: TIMEOUT }, () => {
  const values = fc.sample(value, { seed: settings.seed, numRuns: 150 });
  let exact = 0;
  const property = fc.property(document, fc.boolean(), (written, assertFormats) => {
    exact += expectSameOrLooser(s.fromJsonSchema(written, { formats, assertFormats }), values);
  });
  fc.assert(property, settings);
  expect(exact / settings.numRuns / TARGETS.length).toBeGreaterThan(0.3);
  expect(exact / settings.numRuns / TARGETS.length).toBeLessThan(0.9);
});

test("so does a builder, with or without refinements", { timeout: TIMEOUT }, () => {
  const values = fc.sample(smallValue, { seed: settings.seed, numRuns: 100 });
  const property = fc.property(builderSource, fc.boolean(), (source, isRefined) => {
    const refined = source.replaceAll("s.number()", "s.number().refine((n) => n === 0)");
    expectSameOrLooser(build(isRefined ? refined : source), values);
  });
  fc.assert(property, settings);
});

test.each([
  ["any builder", builderSource],
  ["a closed union", unevaluatedSource],
])("the output side of %s accepts all that parse returns", { timeout: TIMEOUT }, (_, sources) => {
  const values = fc.sample(smallValue, { seed: settings.seed, numRuns: 100 });
  const property = fc.property(sources, fc.constantFrom(...TARGETS), (source, target) => {
    const schema = build(source);
    const { is } = load(s.toJsonSchema(schema, { target, io: "output", onLoss() {} }), target);
    expect(values.filter((data) => schema.is(data) && !is(schema.parse(data)))).toEqual([]);
  });
  fc.assert(property, settings);
});
