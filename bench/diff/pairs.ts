// Ten changes to rules between keys, each with its truth: [narrows, widens]. Model-labelled.
const text = { type: "string" };
const object = (rules: object): object => ({
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: { a: text, b: text, c: text, mode: { type: "string", enum: ["x", "y"] } },
  ...rules,
});
const has = (...required: string[]): object => ({ required });
const inMode = (mode: string): object => ({
  properties: { mode: { const: mode } },
  ...has("mode"),
});

const RULES: readonly [
  name: string,
  older: object,
  newer: object,
  narrows: boolean,
  widens: boolean,
][] = [
  ["a dependency is added", {}, { dependencies: { a: ["b"] } }, true, false],
  [
    "a dependency is turned round",
    { dependencies: { a: ["b"] } },
    { dependencies: { b: ["a"] } },
    true,
    true,
  ],
  [
    "a dependency becomes an if",
    { dependencies: { a: ["b"] } },
    { if: has("a"), then: has("b") },
    false,
    false,
  ],
  [
    "at least one becomes exactly one",
    { anyOf: [has("a"), has("b")] },
    { oneOf: [has("a"), has("b")] },
    true,
    false,
  ],
  [
    "exactly one gains a key",
    { oneOf: [has("a"), has("b")] },
    { oneOf: [has("a"), has("b"), has("c")] },
    true,
    true,
  ],
  [
    "exactly one is respelt",
    { oneOf: [has("a"), has("b")] },
    { anyOf: [has("a"), has("b")], not: has("a", "b") },
    false,
    false,
  ],
  ["a conflict is dropped", { not: has("a", "b") }, {}, false, true],
  [
    "a condition asks for more",
    { if: inMode("x"), then: has("a") },
    { if: inMode("x"), then: has("a", "b") },
    true,
    false,
  ],
  [
    "a condition tests another value",
    { if: inMode("x"), then: has("a") },
    { if: inMode("y"), then: has("a") },
    true,
    true,
  ],
  ["a required key gets an alternative", has("a"), { anyOf: [has("a"), has("b")] }, false, true],
];

export const rulePairs = RULES.map(([name, older, newer, ...truth]) => ({
  name,
  older: object(older),
  newer: object(newer),
  truth,
}));
