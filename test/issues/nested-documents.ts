// Random documents that are little but conditions and unions, one inside another.
import fc from "fast-check";

const key = fc.constantFrom("t", "a", "b", "m");
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const leaf = fc.constantFrom(
  { const: "x" },
  { const: "y" },
  { enum: ["x", 1] },
  { type: "string", pattern: "^y" },
  { type: "integer", minimum: 1 },
  { type: "string" },
  { not: { const: "x" } },
  false,
);
const on = (name, schema, isRequired) => ({
  properties: { [name]: schema },
  ...(isRequired && { required: [name] }),
});
const keyTest = (name) => fc.tuple(name, leaf, fc.boolean()).map((parts) => on(...parts));
const condition = fc.oneof(
  { weight: 3, arbitrary: keyTest(fc.constantFrom("t", "a")) },
  fc.tuple(keyTest(fc.constant("t")), fc.boolean()).map((parts) => on("m", ...parts)),
  fc.record({ required: keys }),
);
const few = (member) => fc.array(member, { minLength: 2, maxLength: 3 });
const union = (member) =>
  fc.oneof(fc.record({ anyOf: few(member) }), fc.record({ oneOf: few(member) }));

export const nestedDocument = fc.letrec((tie) => {
  const schema = tie("schema");
  const test = fc.oneof(condition, condition, fc.record({ not: condition }), union(condition));
  const both = fc.tuple(condition, schema);
  const tag = keyTest(fc.constant("t"));
  const tagged = fc.tuple(tag, schema).map(([first, rest]) => ({ ...first, allOf: [rest] }));
  const fallback = fc.tuple(tag, schema).map(([not, rest]) => ({ not, allOf: [rest] }));
  const rule = fc.oneof(
    fc.record({ if: test, then: schema, else: schema }, { requiredKeys: ["if", "then"] }),
    fc.record({ if: condition, then: schema, else: schema }),
    fc.record({ dependentSchemas: fc.dictionary(key, schema, { minKeys: 1, maxKeys: 1 }) }),
    fc
      .tuple(union(fc.oneof(tagged, tagged, fallback)), fc.boolean())
      .map(([cases, isRequired]) => ({
        ...on("t", true, isRequired),
        ...cases,
      })),
    union(
      fc.oneof(
        schema,
        both.map((allOf) => ({ allOf })),
        both.map(([first, second]) => ({ ...first, ...second })),
      ),
    ),
  );
  const demand = fc.oneof(
    condition,
    fc.record({ required: keys }),
    union(fc.record({ required: keys })),
    fc.record({ not: fc.oneof(condition, fc.record({ allOf: few(condition) })) }),
    fc.record({ dependentRequired: fc.dictionary(key, keys, { minKeys: 1, maxKeys: 1 }) }),
    keys.map((names) => ({
      properties: Object.fromEntries(names.map((name) => [name, true])),
      additionalProperties: false,
    })),
  );
  const inner = schema.map((each) => on("m", each, false));
  return { rule, schema: fc.oneof({ maxDepth: 2 }, demand, demand, rule, rule, inner) };
}).rule;

export const nestedValues = Object.entries({
  t: ["x", "y", 1, 1.5],
  a: ["x", "y", 1],
  b: ["x"],
  m: [{}, { t: "x" }, { t: "y" }, { a: "x" }, { t: "x", a: "y", b: "x" }],
}).reduce(
  (rows, [name, values]) =>
    rows.flatMap((row) => [row, ...values.map((value) => ({ ...row, [name]: value }))]),
  [{}],
);
