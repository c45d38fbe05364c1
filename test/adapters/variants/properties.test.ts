import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import * as s from "proviso";
import { expect, test } from "vitest";
import { document, formats, value } from "../../emit/random-documents.js";
import { dialectFaults, load, TARGETS } from "../../emit/targets.js";
import { builderSource, smallValue } from "../../support/random-builders.js";
import { randomRuleSet } from "../../support/random-rules.js";
import { runs } from "../../support/runs.js";
import { unplainIn } from "./plain.js";

const seed = Number(process.env.SEED ?? 6);
const seeds = (count) => Array.from({ length: runs(count) }, (_, index) => seed * 1000 + index);
const build = (source) => new Function("s", `return ${source}`)(s);
const slow = { timeout: 600_000 };
const rules = "variants";

test("random rules keep their truth tables in Ajv, and no value fits two variants", slow, () => {
  const ajv = new Ajv2020({ strictTypes: false, validateSchema: false, code: { optimize: false } });
  for (const each of seeds(60)) {
    const { source, rows } = randomRuleSet(each);
    const schema = build(each % 3 ? `${source}.strict()` : source);
    const values = [...rows.map((row) => row.value), { ...rows.at(-1)!.value, other: 1 }, null];
    for (const absentKeys of ["omitted", "false"] as const) {
      const exported = s.toJsonSchema(schema, { rules, absentKeys });
      expect(unplainIn(exported), source).toEqual([]);
      const { anyOf, ...rest } = exported;
      for (const written of [exported, ...(anyOf ? [{ ...rest, oneOf: anyOf }] : [])]) {
        const accepts = ajv.compile(written);
        expect(
          values.filter((data) => accepts(data) !== schema.is(data)),
          source,
        ).toEqual([]);
      }
    }
  }
});

test("so they do with blanks, odd keys, either side and any target", slow, () => {
  const names = ["__proto__", "constructor", "$ref", '"]${x}*/', "a/b~\\\u2028", ""];
  for (const each of seeds(100)) {
    const { source, rows } = randomRuleSet(each, each % 2 ? { names } : {});
    const schema = build(each % 3 ? source : `${source}.absentWhen([""])`);
    const options = { target: TARGETS[each % 7], io: each % 5 ? "input" : "output" } as const;
    const exported = s.toJsonSchema(schema, { ...options, rules });
    expect(unplainIn(exported, options.target), source).toEqual([]);
    const [usual, plain] = [s.toJsonSchema(schema, options), exported].map((written) =>
      load(written, options.target!),
    );
    const values = rows.flatMap(({ value }) => [
      value,
      ...Object.keys(value).map((key) => ({ ...value, [key]: "" })),
    ]);
    expect(
      values.filter((data) => usual!.is(data) !== plain!.is(data)),
      source,
    ).toEqual([]);
  }
});

/** Returns whether the export was exact. */
function expectSameOrLooser(schema, values, target) {
  const losses: s.Loss[] = [];
  const exported = s.toJsonSchema(schema, { rules, target, onLoss: (loss) => losses.push(loss) });
  expect([...dialectFaults(exported, target), ...unplainIn(exported, target)]).toEqual([]);
  const { is } = load(exported, target);
  const isWrong = (data) => (schema.is(data) ? !is(data) : is(data) && losses.length === 0);
  expect(values.filter(isWrong)).toEqual([]);
  return losses.length === 0;
}

const settings = { seed, numRuns: runs(200) };
const target = fc.constantFrom(...TARGETS);

test("a document is written exactly, or reports a loss and is looser", slow, () => {
  const values = fc.sample(value, { seed, numRuns: 150 });
  let exact = 0;
  const property = fc.property(document, target, fc.nat(3), (written, to, chance) => {
    // The custom format is always lost, and would leave few documents to be judged in full.
    const text = JSON.stringify(written);
    const kept = chance === 0 ? text : text.replaceAll('"format":"short"', '"maxLength":1');
    const schema = s.fromJsonSchema(JSON.parse(kept), { formats, assertFormats: true });
    exact += +expectSameOrLooser(schema, values, to);
  });
  fc.assert(property, settings);
  expect(exact / settings.numRuns).toBeGreaterThan(0.25);
});

test("so is a builder", slow, () => {
  const values = fc.sample(smallValue, { seed, numRuns: 100 });
  let exact = 0;
  const property = fc.property(builderSource, target, (source, to) => {
    let schema;
    try {
      (schema = build(source)).is(0);
    } catch (error) {
      fc.pre(!(error instanceof s.SchemaError));
      throw error;
    }
    exact += +expectSameOrLooser(schema, values, to);
  });
  fc.assert(property, settings);
  expect(exact / settings.numRuns).toBeGreaterThan(0.6);
});
