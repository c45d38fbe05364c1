// What the export looks like. checks/emit/mongodb has a real server judge by it.
import fc from "fast-check";
import * as s from "proviso";
import { expect, test } from "vitest";
import { document, formats, value } from "../emit/random-documents.js";
import { runs } from "../support/runs.js";

const target = "mongodb";

test("references are written out, integers are whole numbers, and a closed root takes _id", () => {
  const Count = s
    .object({ n: s.integer().default(1) })
    .strict()
    .named("Count");
  const count = {
    type: "object",
    properties: { n: { type: "number", multipleOf: 1 } },
    additionalProperties: false,
  };
  expect(s.toJsonSchema(s.object({ a: Count, b: Count }).strict(), { target })).toEqual({
    type: "object",
    properties: { _id: {}, a: count, b: count },
    required: ["a", "b"],
    additionalProperties: false,
  });
});

test("recursion and formats are losses, at their place in the usual export", () => {
  const Email = s.string().format("email").named("Email");
  const Tree = s.object({ to: Email, cc: Email, next: s.lazy(() => Tree).optional() });
  expect(() => s.toJsonSchema(Tree, { target })).toThrow(s.UnrepresentableError);
  const messages: string[] = [];
  s.toJsonSchema(Tree, { target, onLoss: ({ message }) => messages.push(message) });
  expect(messages).toEqual([
    'Cannot export this "format" to mongodb (at #/$defs/Email)',
    expect.stringMatching(/a recursive .*reference to mongodb \(at #.*\/properties\/next\)/),
  ]);
  expect(() => s.toJsonSchema(Email, { target, rules: "variants" })).toThrow(/takes no variants/);
});

test("read as draft-04, a document's export has its verdicts whatever the _id, or is looser", () => {
  const values = fc.sample(value, { seed: 17, numRuns: 100 });
  let exact = 0;
  const property = fc.property(document, (written) => {
    const text = JSON.stringify(written).replaceAll('"format":"short"', '"maxLength":1');
    const schema = s.fromJsonSchema(JSON.parse(text), { formats });
    let isExact = true;
    const exported = s.toJsonSchema(schema, { target, onLoss: () => (isExact = false) });
    expect(JSON.stringify(exported)).not.toMatch(
      /"(\$ref|\$schema|definitions|format|integer|const)"/,
    );
    const { is } = s.fromJsonSchema(exported, { defaultDialect: "draft-04" });
    const objects = values.filter((data) => data?.constructor === Object);
    const isWrong = (data) =>
      is({ ...data, _id: 1 }) !== schema.is(data) && (isExact || schema.is(data));
    expect(objects.filter(isWrong).slice(0, 1)).toEqual([]);
    exact += Number(isExact);
  });
  fc.assert(property, { seed: 17, numRuns: runs(300) });
  expect(exact).toBeGreaterThan(runs(300) / 4);
});
