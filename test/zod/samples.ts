// Random Zod schemas as source text, so that a failure can be pasted into a test.
import fc from "fast-check";

const TEXTS = ["", "a", "b", "ab", "abc", "A.b", "😀", "😀😀", "a\n", "1"];
const NUMBERS = [0, 1, -1, 2, 3, 0.5, 0.07, 2.03, 10, 2 ** 31, 2 ** 53, -(2 ** 53), 1e39];
const KEYS = ["a", "b", "c"];

const stray = fc.constantFrom(null, true, "a", 1, [], {}, [1], { a: 1 });
const mostly = (values) => fc.oneof({ arbitrary: values, weight: 12 }, stray);
const sample = (source, values) => ({ source, values: mostly(values) });
const checked = (base, checks, values) =>
  fc
    .shuffledSubarray(checks, { maxLength: Math.min(2, checks.length) })
    .map((chosen) => sample(base + chosen.join(""), fc.constantFrom(...values)));

const leaves = fc.oneof(
  checked(
    "z.string()",
    [".min(2)", ".max(1)", ".length(2)", ".regex(/^a/)", ".regex(/\\-?b$/g)", '.startsWith("A.")'],
    TEXTS,
  ),
  checked(
    "z.string()",
    ['.endsWith("😀")', '.includes(".")', ".lowercase()", '.refine((text) => text !== "a")'],
    TEXTS,
  ),
  checked("z.number()", [".int()", ".gt(0)", ".lte(3)", ".max(Infinity)", ".negative()"], NUMBERS),
  checked("z.number()", [".multipleOf(0.07)", ".multipleOf(-2)", ".int()"], NUMBERS),
  ...["z.int()", "z.int32()", "z.uint32()", "z.float32()"].map((base) =>
    checked(base, [], NUMBERS),
  ),
  fc.constantFrom(
    ...[
      "z.boolean()",
      "z.null()",
      "z.any()",
      'z.enum(["a", "b"])',
      'z.literal([1, "a", null])',
    ].map((source) => sample(source, fc.constantFrom(true, null, "a", "b", 1))),
  ),
);

const recordOf = (values) =>
  fc.dictionary(fc.constantFrom(...KEYS, "1"), values, { maxKeys: 3, noNullPrototype: true });

function objectSample(factory, members, suffix = "", tag?) {
  const entries = Object.entries(members);
  const fields = entries.map(([key, { source }]) => `${key}: ${source}`);
  if (tag) fields.push(`tag: z.literal("${tag}")`);
  const full = fc.record(Object.fromEntries(entries.map(([key, { values }]) => [key, values])));
  const changes = fc.constantFrom("", "", "", ...KEYS);
  const values = fc.tuple(full, changes, stray).map(([given, key, extra]) => {
    const value = { ...given, ...(tag && { tag }) };
    if (key in value) delete value[key];
    else if (key) value[key] = extra;
    return value;
  });
  return sample(`z.${factory}({ ${fields.join(", ")} })${suffix}`, values);
}

const either = (first, second) => fc.oneof(first.values, second.values);
const joined = (first, second) =>
  fc
    .tuple(first.values, second.values)
    .map(([left, right]) => (left?.constructor === Object ? { ...Object(right), ...left } : left));

const { any } = fc.letrec((tie) => {
  const inner = tie("any");
  const members = fc.dictionary(fc.constantFrom(...KEYS), inner, { maxKeys: 2 });
  const factories = fc.constantFrom("object", "strictObject", "looseObject");
  const objects = fc.oneof(
    { arbitrary: fc.tuple(factories, members).map((parts) => objectSample(...parts)), weight: 4 },
    fc
      .tuple(members, inner)
      .map(([shape, rest]) => objectSample("object", shape, `.catchall(${rest.source})`)),
  );
  const tagged = fc.tuple(factories, members, factories, members).map(([f, a, g, b]) => {
    const [first, second] = [objectSample(f, a, "", "x"), objectSample(g, b, "", "y")];
    return sample(
      `z.discriminatedUnion("tag", [${first.source}, ${second.source}])`,
      either(first, second),
    );
  });
  const unions = fc
    .tuple(fc.constantFrom("union", "union", "xor"), inner, inner)
    .map(([call, a, b]) => sample(`z.${call}([${a.source}, ${b.source}])`, either(a, b)));
  const records = fc
    .tuple(
      fc.constantFrom("record", "partialRecord", "looseRecord"),
      fc.constantFrom(
        "z.string()",
        "z.string().regex(/^[ab]/)",
        'z.enum(["a", "b"])',
        "z.literal(1)",
      ),
      inner,
    )
    .map(([call, key, { source, values }]) =>
      sample(`z.${call}(${key}, ${source})`, recordOf(values)),
    );
  const wrappers = fc.constantFrom(
    ...[".optional()", ".optional()", ".nullable()", ".nullish()", ".exactOptional()"],
    ...[".nonoptional()", ".readonly()", '.describe("d")', ".refine((value) => value !== 1)"],
  );
  const withDefault = fc
    .tuple(inner, fc.constantFrom("default", "prefault"), fc.nat())
    .map(([{ source, values }, call, seed]) => {
      const [value] = fc.sample(values, { seed, numRuns: 1 });
      return { source: `${source}.${call}(${JSON.stringify(value)})`, values };
    });
  const sides = fc.oneof(objects, objects, objects, tagged, unions, records, inner);
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: leaves, weight: 4 },
      { arbitrary: objects, weight: 4 },
      {
        arbitrary: fc
          .tuple(inner, wrappers)
          .map(([a, call]) => ({ ...a, source: a.source + call })),
        weight: 5,
      },
      { arbitrary: withDefault, weight: 2 },
      inner.map((a) => ({ ...a, source: `z.lazy(() => ${a.source})` })),
      fc
        .tuple(inner, fc.constantFrom("", ".min(1)", ".length(2)"))
        .map(([a, check]) =>
          sample(`z.array(${a.source})${check}`, fc.array(a.values, { maxLength: 3 })),
        ),
      fc.tuple(inner, inner, fc.constantFrom("", ", z.number()")).map(([a, b, rest]) =>
        sample(
          `z.tuple([${a.source}, ${b.source}]${rest})`,
          fc
            .tuple(a.values, b.values, fc.nat(3))
            .map(([x, y, length]) => [x, y, 1].slice(0, length)),
        ),
      ),
      fc.tuple(inner, inner).map(([a, b]) => sample(`${a.source}.pipe(${b.source})`, either(a, b))),
      fc.tuple(sides, sides).map(([a, b]) => sample(`${a.source}.and(${b.source})`, joined(a, b))),
      tagged,
      unions,
      records,
    ),
  };
});

/** A documented difference: Zod takes any huge number for a multiple of anything. */
const copyOf = (value, source) =>
  JSON.parse(JSON.stringify(value), (_, part) =>
    source.includes("multipleOf") && typeof part === "number" ? part % 2 ** 32 : part,
  );

export const samples = fc.tuple(any, fc.nat()).map(([{ source, values }, seed]) => ({
  source,
  values: fc.sample(values, { seed, numRuns: 20 }).map((value) => copyOf(value, source)),
}));
