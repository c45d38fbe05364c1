// Where MongoDB reads a schema in its own way.
import * as s from "../../../src/index.js";

export interface Trial {
  readonly name: string;
  readonly schema: s.Schema;
  readonly values: readonly unknown[];
  /** The keywords of the losses that it must report. */
  readonly loses?: string;
  /** A number of 16 digits, which the server rounds to 15 before it divides. It must be misjudged. */
  readonly rounded?: number;
}

const OBJECTS = [
  {},
  { a: 1 },
  { a: "x" },
  { a: 1, b: 2 },
  { id: 1 },
  { a: 1, b: 2, c: 3 },
  { A: 1 },
];
const DOTTED = [
  {},
  { "a.b": 1 },
  { "a.b": "x" },
  { a: { b: 1 } },
  { a: { b: "x" } },
  { aXb: 1 },
  { "a.b\n": 1 },
];
const NUMBERS = [
  0,
  1,
  1.5,
  -3,
  0.3,
  2 ** 31,
  2 ** 31 + 0.5,
  2 ** 40,
  2 ** 53 - 1,
  2 ** 53 - 2,
  1e21,
  1e300,
  1 + 1e-12,
  "1",
  null,
];
const TEXTS = [
  "",
  "a",
  "a\n",
  "\n",
  "\r",
  "ab",
  "aa",
  " ",
  "\u00a0",
  "\u2028",
  "\v",
  "\f",
  "é",
  "😀",
  "α",
  "1",
  "٣",
  "[",
  ":",
  "a.b",
  "/",
  "\0",
];
const PATTERNS = [
  ...[
    "^a$",
    "^.$",
    "^\\s$",
    "^\\S$",
    "^[\\s]$",
    "^[\\S]$",
    "^[^\\S]$",
    "^[^]$",
    "[]",
    "^\\v$",
    "^\\d$",
    "^\\w$",
  ],
  ...[
    "^\\u00e9$",
    "^\\u{1F600}$",
    "^\\ud83d\\ude00$",
    "^[\\u0061-\\u00ff]+$",
    "^\\p{L}$",
    "^\\p{Script=Greek}$",
  ],
  ...[
    "^[[:]$",
    "^[:a:]$",
    "^(?<first>a)b?$",
    "(?<!a)b",
    "^(?=a)",
    "a\\b",
    "^\\/$",
    "^\\0$",
    "^\\cJ$",
    "a$|^1",
    "\\u002e",
  ],
];
const LOST_PATTERNS = ["^(a)\\1$", "(?<=a+)b", "^\\p{Letter}$", "^a{0,70000}$", "\\ud83d"];

const number = s.number().optional();
const Tree: s.Schema = s.object({ a: number, next: s.lazy(() => Tree).optional() }).strict();
const Shared = s.object({ a: number }).strict().named("Shared");

const on = (values: readonly unknown[], schemas: Record<string, s.Schema>, loses = ""): Trial[] =>
  Object.entries(schemas).map(([name, schema]) => ({ name, schema, values, loses }));
const matching = (patterns: readonly string[]): Record<string, s.Schema> =>
  Object.fromEntries(
    patterns.map((pattern) => [pattern, s.fromJsonSchema({ type: "string", pattern })]),
  );

export const EDGES: readonly Trial[] = [
  ...on(OBJECTS, {
    closed: s.object({ a: number }).strict(),
    "closed, named": Shared,
    "closed branches": s.oneOf([Shared, s.object({ a: s.number(), b: number }).strict()]),
    "not closed": s.not(Shared),
    unevaluated: s
      .allOf([s.object({ a: number }), s.object({ b: number })])
      .unevaluatedProperties(false),
    record: s.record(s.number()),
    "key pattern": s.object({}).propertyNames(s.string().pattern(/^[a-z]$/)),
    "key list": s.object({}).propertyNames(s.enum(["a", "b"])),
    "forbidden keys": s.fromJsonSchema({ propertyNames: { not: { pattern: "id" } } }),
    "a pattern that matches _id": s.object({}).patternProperties({ "id|a": s.number() }),
    counts: s.object({}).minProperties(1).maxProperties(2),
    "a constant": s.fromJsonSchema({ enum: [{}, { b: 2, a: 1 }, 1] }),
    default: s.object({ a: s.number().default(1) }).meta({ examples: [{}], "x-note": 1 }),
  }),
  ...on([{ _id: "x" }, { _id: 1 }, { _id: "y", a: 1 }], {
    "own _id": s.object({ _id: s.string() }).strict(),
  }),
  ...on(DOTTED, {
    "dotted, required": s.object({ "a.b": s.number() }),
    "dotted, closed": s.object({ "a.b": number }).strict(),
  }),
  ...on(NUMBERS, {
    integer: s.integer(),
    "nullable integer": s.integer().min(1).nullable(),
    tenths: s.number().max(10).multipleOf(0.1),
    bounds: s.fromJsonSchema({ exclusiveMinimum: 1, maximum: 2 ** 53 - 2 }),
  }),
  ...on(NUMBERS, {
    "integer in steps": s.integer().multipleOf(1.5),
    even: s.integer().multipleOf(2),
  }).map((trial) => ({ ...trial, rounded: 2 ** 53 - 1 })),
  ...on(TEXTS, { ...matching(PATTERNS), length: s.string().min(1).max(1) }),
  ...on(TEXTS, matching(LOST_PATTERNS), "pattern"),
  ...on(["a@example.com", "a"], { format: s.string().format("email") }, "format"),
  ...on(
    [{}, { next: { a: 1, next: {} } }, { a: "x" }],
    { recursion: Tree, "not recursion": s.not(Tree) },
    "$ref",
  ),
];
