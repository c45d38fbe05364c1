import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { document, value } from "../../emit/random-documents.js";
import { builderSource, smallValue } from "../../support/random-builders.js";
import { randomRuleSet } from "../../support/random-rules.js";
import { runs } from "../../support/runs.js";
import { randomAnswers, spellingsOf } from "./answers.js";
import { faultsIn, PROVIDERS, type Provider } from "./subsets.js";

const seed = Number(process.env.SEED ?? 17);
const build = (source) => new Function("s", `return ${source}`)(s);
const slow = { timeout: 600_000 };

function frozen(data) {
  if (typeof data === "object" && data) Object.values(Object.freeze(data)).forEach(frozen);
  return data;
}

/** Accepts the values that have only keys which their variant declares, or gives a schema. */
function declaredOnly(schema: s.Schema): (data: unknown) => boolean {
  const variants = s.toJsonSchema(schema, { rules: "variants", onLoss: () => {} });
  const close = (at): void => {
    if (typeof at !== "object") return;
    const { $defs, properties, patternProperties, anyOf, prefixItems, items } = at;
    const named = [$defs, properties, patternProperties].flatMap((map) => Object.values(map ?? {}));
    [named, anyOf, prefixItems, items, at.additionalProperties].flat().forEach(close);
    if (!anyOf && !at.$ref && Object.keys(at).length > 0) at.additionalProperties ??= false;
  };
  close(variants);
  return s.fromJsonSchema(variants).is;
}

/** Returns whether there was no loss to excuse a refused answer; `undefined` past a limit. */
function expectBoth(
  schema: s.Schema,
  provider: Provider,
  writable: readonly unknown[],
  label = "",
) {
  let model: s.ModelSchema;
  try {
    model = s.forModel(schema, { provider });
  } catch (error) {
    if (/has no value/.test(`${error}`)) expect(writable, label).toEqual([]);
    else if (!/takes (at most|no recursion)/.test(`${error}`)) throw error;
    return undefined;
  }
  const { jsonSchema, losses, validate } = model;
  expect(faultsIn(jsonSchema, provider), label).toEqual([]);
  const accepts = s.fromJsonSchema(jsonSchema, { assertFormats: true }).is;

  const unwritten = writable.filter((data) => {
    const wanted = { valid: true, value: schema.parse(data) };
    const isRight = (answer) =>
      accepts(answer) && isDeepStrictEqual(validate(frozen(answer)), wanted);
    return !spellingsOf(data, jsonSchema).some(isRight);
  });
  expect(unwritten.slice(0, 1), label).toEqual([]);

  // These two losses each excuse one issue, and any other may show as a union that fails.
  const excuses = { entries: /more than once|not as an entry/, json: /JSON text/ };
  const isExact = losses.every(({ keyword }) => keyword in excuses);
  const refused = randomAnswers(jsonSchema, 40, seed).filter((answer) => {
    const result = validate(frozen(answer));
    if (result.valid || !isExact || !accepts(answer)) return false;
    const { message } = result.issues[0]!;
    return !losses.some(({ keyword }) => excuses[keyword].test(message));
  });
  expect(refused.slice(0, 1), label).toEqual([]);
  return isExact;
}

describe.each(PROVIDERS)("%s", (provider) => {
  test("random rules: every valid row can be written, and no other", slow, () => {
    const names = ["__proto__", "value", "$ref", '"]${x}*/', "7", ""];
    let exact = 0;
    for (let each = seed * 1000; each < seed * 1000 + runs(50); each++) {
      const { source, rows } = randomRuleSet(each, each % 3 ? {} : { names });
      const suffix = ["", ".strict()", ".strip()", ".absentWhen([null])"][each % 4];
      const schema = build(source + (/nullable/.test(source) && each % 4 === 3 ? "" : suffix));
      const valid = rows.filter((row) => row.valid).map((row) => row.value);
      exact += Number(expectBoth(schema, provider, valid, source + suffix) ?? 0);
    }
    expect(exact).toBeGreaterThan(runs(50) * 0.3);
  });

  function expectOnAll(schemas: fc.Arbitrary<() => s.Schema>, values: unknown[], share: number) {
    let exact = 0;
    const property = fc.property(schemas, (make) => {
      let schema: s.Schema;
      try {
        (schema = make()).is(0);
      } catch (error) {
        fc.pre(!(error instanceof s.SchemaError));
        throw error;
      }
      const writable = values.filter(schema.is).filter(declaredOnly(schema));
      exact += Number(expectBoth(schema, provider, writable) ?? 0);
    });
    fc.assert(property, { seed, numRuns: runs(100) });
    expect(exact).toBeGreaterThanOrEqual(runs(100) * share);
  }
  const shown = (text: string, make: () => s.Schema) =>
    Object.assign(make, { [fc.toStringMethod]: () => text });

  test("random builders", slow, () => {
    const schemas = builderSource.map((source) => shown(source, () => build(source)));
    expectOnAll(schemas, fc.sample(smallValue, { seed, numRuns: 60 }), 0.3);
  });

  test("random documents", slow, () => {
    const schemas = document.map((written) => {
      const text = JSON.stringify(written).replaceAll('"format":"short"', '"maxLength":1');
      return shown(text, () => s.fromJsonSchema(JSON.parse(text), { assertFormats: true }));
    });
    expectOnAll(schemas, fc.sample(value, { seed, numRuns: 60 }), 0.1);
  });
});
