// Draws the source of an object schema with rules, and the values that each of its keys can take.
import fc from "fast-check";

/** How much of a schema the compiler can know. */
export type Knowledge =
  /** Presence, enums, literals and booleans: the type is exact. */
  | "exact"
  /** Also tests on a free string: the type is wide, and `create` is exact. */
  | "strings"
  /** Also constraints, refinements and widened arguments: both only have to be sound. */
  | "sound";

/** What a schema is sure, or likely, to use. */
export type Topic = "rules" | "defaults" | "patch";

interface Field {
  readonly source: string;
  readonly values: readonly unknown[];
  /** What a clause may ask of its value. */
  readonly tests: readonly string[];
  readonly tags: readonly string[];
}

export interface RandomSchema {
  readonly source: string;
  readonly clause: string;
  /** For each key, the values to try; `undefined` leaves it out. */
  readonly columns: Readonly<Record<string, readonly unknown[]>>;
}

const EXACT_FIELDS: readonly Field[] = [
  { source: "s.string()", values: ["t"], tests: ["s.string().optional()"], tags: [] },
  { source: "s.array(s.number())", values: [[1]], tests: [], tags: [] },
  { source: "s.unknown()", values: [null], tests: [], tags: [] },
  {
    source: "s.boolean()",
    values: [true, false],
    tests: ["true", "false"],
    tags: ["true", "false"],
  },
  {
    source: 's.enum(["x", "y", 3])',
    values: ["x", "y", 3],
    tests: ['"x"', "3", '["x", "y"]', 's.literal("y")', 's.enum(["x", 3]).optional()'],
    tags: ["x", "y", "3"],
  },
  {
    source: 's.literal("x").nullable()',
    values: ["x", null],
    tests: ['"x"', "null", "s.null().optional()"],
    tags: ["x", "null"],
  },
  {
    source: "s.anyOf([s.string(), s.number()])",
    values: ["t", 1],
    tests: ["s.string()", "s.number()", "s.number().optional()"],
    tags: [],
  },
  {
    source: "s.object({ p: s.boolean().default(true), q: s.number().optional() })",
    values: [{}, { p: true, q: 1 }, { p: false }, { p: true }],
    tests: ["{ p: true }", "{ q: s.present }", "{ p: false, q: s.absent }", "{}"],
    tags: [],
  },
  {
    source:
      's.object({ p: s.null().optional(), q: s.null().optional() }).exactlyOneOf(["p", "q"]).nullable()',
    values: [{ p: null }, { q: null }, { p: null, q: null }, null],
    tests: ["{ p: s.present }", "{ q: s.absent }", "null"],
    tags: [],
  },
];

const STRING_FIELDS: readonly Field[] = [
  {
    source: "s.string()",
    values: ["foo", "bar", "t"],
    tests: ['"foo"', '"bar"', '["foo", "bar"]'],
    tags: ["foo", "bar"],
  },
  {
    source: "s.object({ p: s.string().optional() })",
    values: [{}, { p: "foo" }, { p: "t" }],
    tests: ['{ p: "foo" }', "{ p: s.absent }"],
    tags: [],
  },
];

const SOUND_FIELDS: readonly Field[] = [
  {
    source: 's.enum(["x", "long"])',
    values: ["x", "long"],
    tests: [
      "s.string().min(2)",
      's.enum(["x", "long"]).refine((text) => text === "x")',
      's.string().optional().raw({ const: "x" })',
      '("x" as "x" | "long")',
      '(["x"] as string[])',
      's.not(s.literal("x"))',
    ],
    tags: ["x", "long"],
  },
  {
    source: "s.anyOf([s.literal(1), s.number(), s.array(s.number())])",
    values: [1, 1.5, [1]],
    tests: ["s.integer()", "s.oneOf([s.number(), s.integer()])", "s.array(s.number()).min(1)", "1"],
    tags: ["1"],
  },
  {
    source: "s.unknown()",
    values: ["foo", { p: 1 }, {}, [1]],
    tests: ["{ p: 1 }", "{ p: s.absent }", '"foo"', "s.object({ p: s.number() })"],
    tags: ["foo"],
  },
  {
    source: "s.record(s.number())",
    values: [{}, { p: 1 }, { p: 2, q: 1 }],
    tests: ["{ p: 1 }", "{ q: s.absent }", "s.object({ p: s.number() })"],
    tags: [],
  },
  {
    source: "s.anyOf([s.object({ p: s.number() }), s.object({ q: s.string() }), s.string()])",
    values: [{ p: 1 }, { q: "t" }, { p: "t", q: "t" }, "t"],
    tests: ["{ p: s.present }", "{ p: 1 }", "{ q: s.absent }", "{ p: s.string() }"],
    tags: [],
  },
];

const FIELDS: Record<Knowledge, readonly Field[]> = {
  exact: EXACT_FIELDS,
  strings: [...EXACT_FIELDS.slice(0, 5), ...STRING_FIELDS, ...STRING_FIELDS, STRING_FIELDS[0]!],
  sound: [...EXACT_FIELDS.slice(2, 5), ...STRING_FIELDS, ...SOUND_FIELDS, ...SOUND_FIELDS],
};

const KEYS = ["a", "b", "c", "d"];
const json = JSON.stringify;

const DEFAULTS_ONE_IN: Record<Topic, number> = { rules: 20, defaults: 2, patch: 8 };

function draw(knowledge: Knowledge, topic: Topic, generate: fc.GeneratorValue): RandomSchema {
  const below = (limit: number): number => generate(() => fc.noBias(fc.nat(9999))) % limit;
  const one = <Item>(items: readonly Item[]): Item => items[below(items.length)]!;
  const some = <Item>(items: readonly Item[], least: number, most: number): Item[] => {
    const left = [...items];
    const length = Math.min(least + below(most - least + 1), left.length);
    return Array.from({ length }, () => left.splice(below(left.length), 1)[0]!);
  };

  const fields = new Map(KEYS.map((key) => [key, one(FIELDS[knowledge])]));
  const declare = (key: string): string => {
    const { source, values } = fields.get(key)!;
    const endings = ["", `.default(${json(values[0])})`, ...Array(6).fill(".optional()")];
    return `${key}: ${source}${one(endings)}`;
  };
  const widen = (keys: string[]): string =>
    knowledge === "sound" && below(5) === 0
      ? `(${json(keys)} as ("a" | "b" | "c" | "d")[])`
      : json(keys);
  const test = (key: string): string => {
    const { tests } = fields.get(key)!;
    return `${key}: ${one(["s.present", "s.absent", ...tests, ...tests])}`;
  };
  const clause = (least = 1): string =>
    below(4) === 0
      ? widen(some(KEYS, least, 2))
      : `{ ${some(KEYS, least, 2).map(test).join(", ")} }`;
  /** A default on a scalar or an array, whose schema in a clause is sure to be allowed. */
  const outcome = (): string => {
    const key = one(KEYS);
    const { source, values } = fields.get(key)!;
    return below(DEFAULTS_ONE_IN[topic]) === 0 && !/object|record/.test(source)
      ? `{ ${key}: ${source}.default(${json(one(values.filter((value) => value !== null)) ?? 1)}) }`
      : clause(0);
  };
  const groups = (): string => {
    const [first, second, ...others] = some(KEYS, 2, 4);
    return json(
      others.length > 0 && below(2) ? [[first, second], ...others] : [first, second, ...others],
    );
  };
  const option = (name: string, make = outcome): string =>
    below(2) ? `, { ${name}: ${make()} }` : "";
  const ifThen = (): string => `.ifThen(${clause()}, ${outcome()}${option("else")})`;
  const onPresence = (): string =>
    `{ ${some(KEYS, 1, 2)
      .map((key) => `${key}: ${one(["s.present", "s.absent"])}`)
      .join(", ")} }`;
  const switchOn = (): string => {
    const key = some(KEYS, 4, 4).find((candidate) => fields.get(candidate)!.tags.length > 0);
    if (!key) return ifThen();
    const cases = some(fields.get(key)!.tags, 1, 3).map((tag) => `${tag}: ${outcome()}`);
    return `.switchOn("${key}", { ${cases.join(", ")} }${option("otherwise")})`;
  };
  const dependency = (key: string): string => `${key}: ${json(some(KEYS, 1, 2))}`;
  const rules = [
    () => `.requireTogether(${widen(some(KEYS, 2, 3))})`,
    () => `.exclusiveGroups(${groups()})`,
    () => `.exactlyOneOf(${groups()})`,
    () => `.atLeastOneOf(${groups()})`,
    () => `.notTogether(${widen(some(KEYS, 2, 3))})`,
    () => `.ifThen(${onPresence()}, ${onPresence()}${option("else", onPresence)})`,
    () => `.dependentRequired({ ${some(KEYS, 1, 2).map(dependency).join(", ")} })`,
    ifThen,
    ifThen,
    ifThen,
    switchOn,
    switchOn,
  ];
  const chain = (least: number, most: number): string =>
    Array.from({ length: least + below(most - least + 1) }, () => one(rules)()).join("");
  const object = (): string => `s.object({ ${KEYS.map(declare).join(", ")} })`;
  const reshapes = [
    () => ".strict()",
    () => ".partial()",
    () => `.required(${json(some(KEYS, 1, 2))})`,
    () => `.extend({ ${declare(one(KEYS))} })`,
    () => `.extend(${object()}${chain(1, 1)})`,
    () => '.extend({ e: s.string() }).omit(["e"])',
    () => `.extend({ e: s.string() }).pick(${json(KEYS)})`,
  ];

  const reshape = (): string => (below(2) ? one(reshapes)() : "");
  const patch = (): string => one([".patch()", ".patch()", ".patch({ nonEmpty: true })"]);
  const calls: Record<Topic, () => string> = {
    rules: () => chain(1, 3) + reshape() + chain(0, 1),
    defaults: () => one([ifThen, switchOn])() + chain(0, 1) + reshape(),
    patch: () => chain(1, 2) + patch() + (below(2) ? reshape() + one([patch, ifThen])() : ""),
  };

  return {
    source: object() + calls[topic](),
    clause: clause(),
    columns: Object.fromEntries(KEYS.map((key) => [key, [undefined, ...fields.get(key)!.values]])),
  };
}

export const randomSchemas = (
  knowledge: Knowledge,
  topic: Topic,
  seed: number,
  count: number,
): RandomSchema[] =>
  fc.sample(
    fc.gen().map((generate) => draw(knowledge, topic, generate)),
    { seed, numRuns: count },
  );
