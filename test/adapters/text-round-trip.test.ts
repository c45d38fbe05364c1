// A valid value, written as text in each way, reads back as what `parse` gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as s from "proviso";
import { runs } from "../support/runs.js";

/** A schema, and values that mostly fit it. */
const kind = (schema, values) => ({ schema, values });

const word = fc.constantFrom("x", "two words", "é&=[", "a.b");
const scalars = [
  kind(s.integer(), fc.integer()),
  kind(s.number(), fc.constantFrom(0.5, -3, 1e-9, 6.02e23)),
  kind(s.boolean(), fc.boolean()),
  kind(s.string(), fc.oneof(word, fc.constantFrom("1", "true", "null", " ", "{}"))),
  kind(s.enum([1, "two", false]), fc.constantFrom(1, "two", false)),
  kind(s.integer().nullable(), fc.option(fc.nat())),
  kind(s.anyOf([s.string(), s.number()]), fc.oneof(word, fc.integer())),
];

const rules = [
  (object) => object,
  (object) => object.strict(),
  (object) => object.strip(),
  (object) => object.atLeastOneOf(["b", "c.d"]),
  (object) => object.ifThen(["b"], ["c.d"]),
  (object) => object.ifThen(["b"], { "c.d": s.absent }),
  (object) => object.exclusiveGroups(["b", "c.d"]),
];

const { object } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...scalars),
    tie("object"),
    tie("any").map(({ schema, values }) =>
      kind(s.array(schema), fc.array(values, { minLength: 1, maxLength: 3 })),
    ),
    tie("any").map(({ schema, values }) =>
      kind(
        s.lazy(() => schema),
        values,
      ),
    ),
    tie("any").map(({ schema, values }) => kind(s.record(schema), fc.record({ k: values }))),
    fc.tuple(tie("any"), tie("any")).chain(([first, second]) =>
      fc.constantFrom(
        kind(s.tuple([first.schema, second.schema]), fc.tuple(first.values, second.values)),
        kind(
          s.discriminatedUnion(
            "tag",
            [first, second].map(({ schema }, tag) => s.object({ tag: s.literal(tag), a: schema })),
          ),
          fc.oneof(
            ...[first, second].map(({ values }, tag) =>
              fc.record({ tag: fc.constant(tag), a: values }),
            ),
          ),
        ),
        kind(
          s.anyOf([s.object({ a: first.schema }), s.object({ b: second.schema })]),
          fc.oneof(fc.record({ a: first.values }), fc.record({ b: second.values })),
        ),
      ),
    ),
  ),
  object: fc
    .tuple(tie("any"), tie("any"), tie("any"), fc.constantFrom(...rules))
    .map(([a, b, c, addRule]) =>
      kind(
        addRule(
          s.object({
            a: a.schema,
            b: b.schema.optional(),
            "c.d": c.schema.optional(),
            n: s.integer().default(7),
          }),
        ),
        fc.record(
          { a: a.values, b: b.values, "c.d": c.values, n: fc.nat() },
          { requiredKeys: ["a"] },
        ),
      ),
    ),
}));

const isLeaf = (value) => typeof value !== "object" || value === null;

const fieldsOf = (value, join, name?) =>
  isLeaf(value)
    ? [[name, String(value)]]
    : Object.entries(value).flatMap(([key, member]) =>
        fieldsOf(member, join, name ? join(name, key) : key),
      );

const dotted = (name, key) => `${name}.${key}`;
const bracketed = (name, key) => `${name}[${key}]`;

function withTextLeaves(value) {
  if (isLeaf(value)) return String(value);
  if (Array.isArray(value)) return value.map(withTextLeaves);
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, withTextLeaves(member)]),
  );
}

function asForm(value) {
  const data = new FormData();
  for (const [name, text] of fieldsOf(value, bracketed)) data.append(name, text);
  return data;
}

const asVariables = (value) =>
  Object.fromEntries(fieldsOf(value, (name, key) => `${name}__${key}`));

const asJsonText = (value) =>
  Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      key,
      isLeaf(member) ? String(member) : JSON.stringify(member),
    ]),
  );

test("text reads back as the value, and breaks the same rules", () => {
  let valid = 0;
  const cases = object.chain(({ schema, values }) => fc.tuple(fc.constant(schema), values));
  fc.assert(
    fc.property(cases, ([schema, value]) => {
      const expected = schema.validate(value);
      if (expected.valid) valid++;
      for (const [input, options] of [
        [new URLSearchParams(fieldsOf(value, dotted))],
        [asForm(value)],
        [asVariables(value), { nesting: "__" }],
        [withTextLeaves(value)],
        [asJsonText(value)],
        [value],
      ]) {
        const result = s.fromText(schema, options).validate(input);
        if (expected.valid) expect(result).toEqual(expected);
        // A form's missing checkbox is false, which can complete another branch of a union.
        else if (!(input instanceof FormData)) expect(result.valid).toBe(false);
      }
    }),
    { numRuns: runs(1000), seed: Number(process.env.SEED ?? 1) },
  );
  expect(valid).toBeGreaterThan(runs(400));
});
