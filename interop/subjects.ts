// The schemas that the other validators are tried on, each with values and Proviso's verdicts.
import { buildCase, readCases } from "../checks/support/case-files.js";
import { inventVectors } from "../src/tools/vectors/index.js";
import { loadDocument } from "../src/engine/index.js";
import * as s from "../src/index.js";
import { randomRuleSet } from "../test/support/random-rules.js";

export interface Test {
  readonly data: unknown;
  readonly valid: boolean;
}

export interface Subject {
  readonly name: string;
  readonly schema: s.Schema;
  readonly tests: readonly Test[];
}

const RANDOM_RULE_SETS = 200;

/** The keywords that rules leave untried, and that older drafts spell in another way. */
const KEYWORDS: Readonly<Record<string, s.Schema>> = {
  "exclusive-bounds": s.number().gt(0).lt(10),
  integers: s.integer().min(-5).max(100).multipleOf(5),
  strings: s.string().min(3).max(8).pattern("^[a-z]+-[0-9]+$"),
  tuple: s.tuple([s.string(), s.integer().optional()]),
  "tuple-with-rest": s.tuple([s.literal("sum")]).rest(s.number()),
  contains: s.array(s.integer()).unique().max(3).contains(s.literal(7)),
  "pattern-keys": s.object({ id: s.string() }).patternProperties({ "^x-": s.boolean() }).strict(),
  "counted-keys": s
    .object({ a: s.null().optional(), b: s.null().optional(), c: s.null().optional() })
    .additionalProperties(s.string(), { min: 1, max: 2 }),
  "forbidden-key": s.object({ old: s.never().optional(), other: s.not(s.string()).optional() }),
  "described-reference": s.object({
    port: s.integer().max(9).named("a port/~").describe("Where to listen").nullable(),
  }),
  recursive: buildCase(
    "((Tree) => (Tree = s.object({ leaf: s.string().optional(), kids: s.array(s.lazy(() => Tree))" +
      '.min(1).optional() }).exactlyOneOf(["leaf", "kids"]).named("Tree")))()',
  ),
};

/** Adds what `proviso vectors` invents. Each label that was given must be Proviso's verdict too. */
function subject(name: string, schema: s.Schema, given: readonly Test[]): Subject {
  const disputed = given.find(({ data, valid }) => schema.is(data) !== valid);
  if (disputed) throw new Error(`${name}: Proviso disputes ${JSON.stringify(disputed)}`);
  const { tests } = inventVectors(schema, loadDocument(s.toJsonSchema(schema)));
  const byText = new Map([...given, ...tests].map((test) => [JSON.stringify(test.data), test]));
  return {
    name,
    schema,
    tests: Array.from(byText.values(), ({ data, valid }) => ({ data, valid })),
  };
}

export function readSubjects(dataFolder: string): Subject[] {
  const cases = readCases(dataFolder).flatMap(({ name, builder, valid, invalid }) =>
    builder === undefined
      ? []
      : subject(name, buildCase(builder), [
          ...valid.map((data) => ({ data, valid: true })),
          ...invalid.map(({ data }) => ({ data, valid: false })),
        ]),
  );
  const random = Array.from({ length: RANDOM_RULE_SETS }, (_, seed) => {
    const { source, rows } = randomRuleSet(seed);
    const tests = rows.map(({ value, valid }) => ({ data: value, valid }));
    return subject(`rule set ${seed}`, buildCase(source), tests);
  });
  const keywords = Object.entries(KEYWORDS).map(([name, schema]) => subject(name, schema, []));
  return [...cases, ...keywords, ...random];
}
