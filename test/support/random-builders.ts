// Random builder expressions of every kind, and small values that often fit them.
import fc from "fast-check";
import * as s from "../../src/index.js";

const key = fc.constantFrom("a", "b", "c");
const text = (value) => JSON.stringify(value);

export const smallValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.constantFrom(0, 1, "x", null),
    {
      arbitrary: fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
      weight: 3,
    },
    fc.array(tie("value"), { maxLength: 2 }),
  ),
})).value;

const call = (name, ...parts) => fc.tuple(...parts).map((given) => `${name}(${given.join(", ")})`);
const chain = (...parts) => fc.tuple(...parts).map((given) => given.join(""));
const sometimes = (...options) =>
  fc.oneof({ arbitrary: fc.constant(""), weight: options.length * 2 }, ...options);
const words = (...options) => options.map((option) => fc.constant(option));

const anySource = fc.letrec((tie) => {
  const schema = tie("schema");
  const list = fc.array(schema, { minLength: 1, maxLength: 3 }).map((items) => `[${items}]`);
  const member = fc.oneof(
    schema,
    chain(schema, fc.constantFrom(".optional()", ".optional()", ".default({})")),
    ...words("s.number().default(0)", "s.unknown().default(1)", "s.literal(1)", "s.literal(0)"),
  );
  const shape = fc
    .dictionary(key, member, { maxKeys: 3 })
    .map((members) => `{${Object.entries(members).map((entry) => entry.join(": "))}}`);
  const clause = fc
    .tuple(
      key,
      fc.oneof(schema, ...words("s.present", "s.absent", "0", "{ a: 0 }", "{ b: s.absent }")),
    )
    .map(([name, test]) => `{ ${name}: ${test} }`);
  const object = chain(
    call("s.object", shape),
    sometimes(...words(".strict()", ".strip()", ".strip()"), call(".additionalProperties", schema)),
    sometimes(
      ...words(".minProperties(1)", ".maxProperties(1)", '.propertyNames(s.enum(["a", "b"]))'),
      call(
        ".patternProperties",
        schema.map((each) => `{ "a|c": ${each} }`),
      ),
      call(".ifThen", clause, clause),
      call(".exclusiveGroups", fc.constant(text(["a", "b"]))),
      call(".unevaluatedProperties", fc.oneof(schema, fc.constant("false"))),
    ),
  );
  return {
    schema: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      fc.constantFrom("s.number()", "s.unknown()", "s.string()", "s.enum([0, {}])", "s.object({})"),
      { arbitrary: object, weight: 6 },
      chain(call("s.array", schema), sometimes(...words(".unique()"), call(".contains", schema))),
      chain(
        fc.oneof(call("s.anyOf", list), call("s.oneOf", list), call("s.allOf", list)),
        sometimes(...words(".unevaluatedProperties(false)")),
      ),
      fc.oneof(call("s.anyOf", list), call("s.oneOf", list), call("s.allOf", list)),
      fc.oneof(
        call("s.not", schema),
        call("s.tuple", list),
        chain(schema, fc.constant(".nullable()")),
        schema.map((each) => `s.lazy(() => ${each})`),
      ),
    ),
  };
}).schema;

const pairOf = (branch) => fc.tuple(branch, branch).map((items) => `[${items}]`);

/** Branches so small that several often pass one value, and share out its keys between them. */
function closedUnions(...moreMembers) {
  const member = fc.constantFrom(
    ...["s.unknown()", "s.unknown()", "s.unknown().optional()", "s.number().optional()"],
    ...["s.literal(0)", "s.literal(1)", ...moreMembers],
  );
  const object = chain(
    fc
      .dictionary(key, member, { minKeys: 1, maxKeys: 2 })
      .map((members) => `s.object({${Object.entries(members).map((entry) => entry.join(": "))}})`),
    fc.constantFrom(
      ...["", "", "", ".strip()", ".strip()", ".strict()", ".additionalProperties(s.number())"],
      '.patternProperties({ "b|c": s.number() }).strip()',
    ),
  );
  const union = call("s.anyOf", pairOf(object));
  const closed = chain(
    fc.oneof(
      { arbitrary: union, weight: 3 },
      union.map((each) => `s.lazy(() => ${each})`),
      union.map((each) => `s.allOf([${each}])`),
      ...["s.anyOf", "s.oneOf", "s.allOf"].map((name) =>
        call(name, pairOf(fc.oneof(object, union))),
      ),
    ),
    fc.constantFrom(".unevaluatedProperties(false)", ".unevaluatedProperties(s.string())"),
  );
  return fc.oneof(
    { arbitrary: closed, weight: 4 },
    call("s.oneOf", pairOf(fc.oneof(closed, object))),
  );
}

export const builderSource = fc.oneof({ arbitrary: anySource, weight: 3 }, closedUnions());

/**
 * With defaults too. These are apart from `builderSource`, as one branch's default can make another
 * fail, and the result then passes the output side but not the schema itself.
 */
export const unevaluatedSource = closedUnions(
  "s.unknown().default(1)",
  "s.literal(0).default(0)",
  "s.object({}).strip()",
);

/** Undefined where the builder refuses the expression as a mistake. */
export function build(source) {
  try {
    const schema = new Function("s", `return ${source}`)(s);
    schema.is(null);
    return schema;
  } catch (error) {
    if (error instanceof s.SchemaError) return undefined;
    throw error;
  }
}
