import fc from "fast-check";

/** Few enough that schemas and values meet, and awkward enough to break careless quoting. */
export const TEXTS = [
  "a",
  "b",
  "c",
  "ab",
  "",
  '"',
  "\\",
  "${a}",
  "*/",
  "\u2028",
  "__proto__",
  "constructor",
  "toString",
  "0",
  "😀",
  "'`",
];
const PATTERNS = [
  "^a",
  "b$",
  "^(a|c)$",
  "a.",
  "^[a-c]+$",
  "\\*/",
  "^.$",
  ".*",
  "^\\$\\{",
  '"',
  "^\\w{2,}$",
  "^[^a]*$",
  "^\\d+$",
];
const TYPES = ["null", "boolean", "integer", "number", "string", "array", "object"];

const text = fc.oneof(fc.constantFrom("a", "b", "c"), fc.constantFrom(...TEXTS));
const scalar = fc.oneof(text, fc.constantFrom(null, true, false, 0, 1, 2, -1, 1.5, 3));
const count = fc.integer({ min: 0, max: 3 });
const keys = fc.uniqueArray(text, { maxLength: 3 });
const objectOf = (member, maxLength = 4) =>
  fc.array(fc.tuple(text, member), { maxLength }).map(Object.fromEntries);

const valuesOf = (leaf, dress = (object) => object) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      { weight: 2, arbitrary: dress(objectOf(tie("value"))) },
      fc.array(tie("value"), { maxLength: 4 }),
    ),
  })).value;

export const jsonValue = valuesOf(scalar);

const disguises = [
  (object) => object,
  (object) => Object.setPrototypeOf({ ...object }, null),
  (object) => Object.create(object),
  (object) => Object.setPrototypeOf({ ...object }, { a: "a", b: 1, c: {} }),
  (object) => Object.setPrototypeOf({ ...object }, class Instance {}.prototype),
  (object) =>
    Object.keys(object)
      .slice(0, 1)
      .reduce((copy, key) => Object.defineProperty(copy, key, { enumerable: false }), {
        ...object,
      }),
];

export const oddValue = valuesOf(
  fc.oneof(
    scalar,
    scalar,
    fc.constantFrom(
      undefined,
      NaN,
      Infinity,
      -0,
      1n,
      Symbol.iterator,
      Math.max,
      new Array(2),
      new Date(0),
    ),
  ),
  (object) =>
    fc.tuple(object, fc.constantFrom(...disguises)).map(([entries, disguise]) => disguise(entries)),
);

/** Each arbitrary gives a few keywords; a schema is several of them together. */
function schemas(references) {
  return fc.letrec((tie) => {
    const schema = tie("schema");
    const some = fc.array(schema, { minLength: 1, maxLength: 3 });
    const one = (name, value) => value.map((written) => ({ [name]: written }));
    const any = (names, value) => names.map((name) => one(name, value));
    const leaves = [
      one(
        "type",
        fc.oneof(
          fc.constantFrom(...TYPES),
          fc.uniqueArray(fc.constantFrom(...TYPES), { minLength: 1 }),
        ),
      ),
      one("const", fc.oneof(scalar, jsonValue)),
      one("enum", fc.uniqueArray(scalar, { minLength: 1, maxLength: 12 })),
      ...any(["required", "required", "required"], keys),
      one("dependentRequired", objectOf(keys, 2)),
      one("pattern", fc.constantFrom(...PATTERNS)),
      one("multipleOf", fc.constantFrom(0.5, 2, 3)),
      one("uniqueItems", fc.boolean()),
      fc.oneof(
        ...any(
          ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength"],
          count,
        ),
      ),
      fc.oneof(...any(["minItems", "maxItems", "minProperties", "maxProperties"], count)),
      ...references,
    ];
    const tagged = fc
      .tuple(fc.array(scalar, { minLength: 1, maxLength: 3 }), schema)
      .map(([tags, rest]) => ({
        properties: { a: { enum: [...new Set(tags)] } },
        required: ["a"],
        allOf: [rest],
      }));
    const applicators = [
      one("properties", objectOf(schema)),
      one("properties", objectOf(fc.oneof(fc.boolean(), ...leaves), 24)),
      objectOf(schema, 2).map((properties) => ({ properties, required: Object.keys(properties) })),
      one(
        "patternProperties",
        fc
          .array(fc.tuple(fc.constantFrom(...PATTERNS), schema), { maxLength: 2 })
          .map(Object.fromEntries),
      ),
      one("dependentSchemas", objectOf(schema, 2)),
      ...any(
        [
          "additionalProperties",
          "propertyNames",
          "items",
          "not",
          "unevaluatedProperties",
          "unevaluatedItems",
        ],
        schema,
      ),
      ...any(["allOf", "anyOf", "oneOf", "prefixItems"], some),
      fc.oneof(
        ...any(
          ["anyOf", "oneOf"],
          fc.array(fc.oneof(tagged, tagged, tagged, schema), { minLength: 2, maxLength: 8 }),
        ),
      ),
      fc.record({ if: schema, then: schema, else: schema }, { requiredKeys: ["if"] }),
      fc.record(
        { contains: schema, minContains: count, maxContains: count },
        { requiredKeys: ["contains"] },
      ),
    ];
    const merged = fc
      .array(fc.oneof(...leaves, ...applicators, ...applicators), { minLength: 1, maxLength: 3 })
      .map((parts) => Object.assign({}, ...parts));
    return {
      merged,
      schema: fc.oneof(
        { maxDepth: 3, depthIdentifier: "schema" },
        fc.oneof(fc.boolean(), ...leaves),
        merged,
        merged,
      ),
    };
  }).merged;
}

const recursive = [
  fc.constant({ items: { $ref: "#" } }),
  fc.constant({ properties: { b: { $ref: "#" } } }),
];

export const document = fc
  .tuple(schemas([...recursive, fc.constant({ $ref: "#/$defs/shared" })]), schemas(recursive))
  .map(([root, shared]) => ({ ...root, $defs: { shared } }));
