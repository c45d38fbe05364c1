// Random 2020-12 documents over a few keys, dense in the keywords that targets must respell.
import fc from "fast-check";

const key = fc.constantFrom("a", "b", "c");
const keys = fc.uniqueArray(key, { maxLength: 2 });
const count = fc.nat(2);
const scalar = fc.constantFrom(0, 1, 1.5, "a", "bc", null);
const types = fc.constantFrom("null", "string", "integer", "number", "array", "object");

export const value = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    { arbitrary: fc.dictionary(key, tie("value"), { noNullPrototype: true }), weight: 3 },
    { arbitrary: fc.array(tie("value"), { maxLength: 3 }), weight: 2 },
  ),
})).value;

const some = (shape, requiredKeys = Object.keys(shape).slice(0, 1)) =>
  fc.record(shape, { requiredKeys, noNullPrototype: true });

const schemaWith = (...references) =>
  fc.letrec((tie) => {
    const schema = tie("schema");
    const list = fc.array(schema, { minLength: 1, maxLength: 2 });
    const byKey = fc.dictionary(key, schema, { maxKeys: 2 });
    const leaf = fc.oneof(
      fc.boolean(),
      some({ type: fc.oneof(types, fc.uniqueArray(types, { minLength: 1, maxLength: 3 })) }),
      some({ const: scalar, enum: fc.uniqueArray(scalar, { minLength: 1 }) }, []),
      some(
        { exclusiveMinimum: count, minimum: count, exclusiveMaximum: count, maximum: count },
        [],
      ),
      some({ required: keys, properties: fc.dictionary(key, fc.boolean()) }, []),
      some({ pattern: fc.constant("^[ab]$"), minLength: count, maxLength: count }, []),
      // Asserted with a test of its own, so that it is lost in every target.
      fc.constant({ format: "short" }),
      ...references.map((name) => fc.constant({ $ref: `#/$defs/${name}` })),
    );
    const group = fc.oneof(
      leaf,
      some({ properties: byKey, additionalProperties: schema }),
      some({ properties: byKey }),
      some({ patternProperties: some({ "a|b": schema }) }),
      some({ propertyNames: schema }),
      some({ dependentRequired: fc.dictionary(key, keys), dependentSchemas: byKey }, []),
      some({ prefixItems: list, items: schema }, []),
      some({ contains: schema, minContains: count, maxContains: count }),
      some({ if: schema, then: schema, else: schema }),
      some({ not: schema }),
      some({ allOf: list }),
      some({ anyOf: list }),
      some({ oneOf: list }),
      some({ unevaluatedProperties: fc.oneof(fc.constant(false), schema) }),
      some({ unevaluatedItems: fc.oneof(fc.constant(false), schema) }),
    );
    const compound = fc
      .array(group, { minLength: 1, maxLength: 3 })
      .map((groups) => Object.assign({}, ...groups));
    return { schema: fc.oneof({ maxDepth: 2 }, leaf, compound), compound };
  }).compound;

export const document = fc
  .tuple(schemaWith("A", "B"), schemaWith("B"), schemaWith(), fc.boolean())
  .map(([root, A, B, isRecursive]) => ({
    ...root,
    $defs: { A, B: isRecursive ? { ...B, properties: { c: { $ref: "#" } } } : B },
  }));

export const formats = { short: (text) => text.length < 2 };
