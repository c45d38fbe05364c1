// Random documents about the same three keys, so that their rules, tags and references all meet.
import fc from "fast-check";

const KEYS = ["t", "a", "b"];
const key = fc.constantFrom(...KEYS);
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const tags = fc.constantFrom({ const: "x" }, { const: "y" }, { enum: ["x", "y"] }, { const: true });
const value = fc.oneof(
  tags,
  fc.constantFrom(
    true,
    false,
    { type: "string" },
    { type: "boolean" },
    { type: ["string", "null"] },
    { not: { const: "x" } },
    { pattern: "^x$" },
    { required: ["a"] },
    { $ref: "#/$defs/tag" },
    { $ref: "#" },
    { type: "array", items: { $ref: "#/$defs/shared" } },
  ),
);
const properties = fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
const tagTest = fc.record(
  { properties: fc.record({ t: tags }), required: fc.constant(["t"]) },
  { requiredKeys: ["properties"], noNullPrototype: true },
);
const merged = (parts) => Object.assign({}, ...parts);

function schemas(references) {
  return fc.letrec((tie) => {
    const schema = tie("schema");
    const some = (member) => fc.array(member, { minLength: 1, maxLength: 3 });
    const leaf = fc.oneof(
      tagTest,
      fc.record({ required: keys }),
      fc.record({ properties }),
      fc.record({ dependentRequired: fc.dictionary(key, keys, { maxKeys: 2 }) }),
      fc.record({ additionalProperties: value }),
      fc.constantFrom({ type: "object" }, { maxProperties: 2 }, ...references),
    );
    const conditional = fc.record(
      { if: fc.oneof(tagTest, tagTest, schema), then: schema, else: schema },
      { requiredKeys: ["if", "then"] },
    );
    const applicator = fc.oneof(
      conditional,
      fc.record({ allOf: some(fc.oneof(conditional, schema)) }),
      fc.record({ anyOf: some(schema) }),
      fc.record({ oneOf: some(fc.oneof(fc.tuple(schema, tagTest).map(merged), schema)) }),
      fc.record({ not: schema }),
      fc.record({ dependentSchemas: fc.dictionary(key, schema, { maxKeys: 2 }) }),
      fc.record({ unevaluatedProperties: fc.oneof(fc.constant(false), value) }),
    );
    return {
      schema: fc.oneof(
        { maxDepth: 2 },
        some(leaf).map(merged),
        some(fc.oneof(leaf, applicator)).map(merged),
      ),
      root: fc
        .tuple(
          fc.constantFrom({ type: "object" }, { type: "object" }, {}),
          fc.record({ properties }),
          leaf,
          some(applicator),
        )
        .map((parts) => merged(parts.flat())),
    };
  });
}

export const objectDocument = fc
  .tuple(schemas([{ $ref: "#/$defs/shared" }]).root, schemas([]).schema)
  .map(([root, shared]) => ({ ...root, $defs: { shared, tag: { enum: ["x", "y", "z"] } } }));

/** Every object that these keys and a few values make, and one value of some other kinds. */
export const objectValues = [
  ...KEYS.reduce(
    (rows, name) =>
      rows.flatMap((row) => [
        row,
        ...["x", "y", "z", true, null, {}, [{ a: "x" }]].map((one) => ({ ...row, [name]: one })),
      ]),
    [{}, { other: "x" }],
  ),
  "x",
  [],
  null,
];
