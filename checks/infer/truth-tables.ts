// Holds the compiler to the truth tables of random rule sets: it must accept the rows that `is`
// accepts and no others, and refuse the schemas that the builder refuses and no others.
// Usage: tsx checks/infer/truth-tables.ts [seed] [number of exact schemas]
import { isDeepStrictEqual } from "node:util";
import { transformSync } from "esbuild";
import * as s from "../../src/index.js";
import { compile, fail, VERSIONS } from "./compile.js";
import { randomSchemas, type Knowledge, type RandomSchema, type Topic } from "./random-schemas.js";

/** One line of source, and whether it must compile. */
interface Claim {
  readonly code: string;
  readonly compiles: boolean;
}

interface Table {
  readonly file: string;
  readonly source: string;
  readonly claims: readonly Claim[];
}

type Row = Record<string, unknown>;

const seed = Number(process.argv[2] ?? 1);
const count = Number(process.argv[3] ?? 16);

const run = <Result>(source: string): Result =>
  new Function("s", transformSync(`return (${source})`, { loader: "ts" }).code)(s);

const rowsOf = ({ columns }: RandomSchema): Row[] =>
  Object.entries(columns).reduce<Row[]>(
    (rows, [key, values]) =>
      rows.flatMap((row) =>
        values.map((value) => (value === undefined ? row : { ...row, [key]: value })),
      ),
    [{}],
  );

/** Every third row spells out an absent key. A cast keeps literals, and leaves arrays mutable. */
function literalOf(row: Row, index: number): string {
  const text = JSON.stringify(row);
  const spelt = index % 3 === 0 && !("b" in row) ? `{ b: undefined, ${text.slice(1)}` : text;
  return spelt.replaceAll("[1]", "[1] as number[]");
}

function claimsOf(random: RandomSchema, knowledge: Knowledge): Claim[] {
  const claims: Claim[] = [];
  const claim = (code: string, compiles: boolean): number => claims.push({ code, compiles });

  let schema: s.ObjectSchema;
  try {
    schema = run(random.source);
  } catch (error) {
    if (!(error instanceof s.SchemaError)) throw error;
    if (knowledge !== "sound") claim(`${random.source};`, false);
    return claims;
  }
  claim(`const X = ${random.source};`, true);
  claim(`type Accepted = s.Input<typeof X>; type Parsed = s.Infer<typeof X>;`, true);
  const narrow = `(x: Parsed) => X.matches(x, ${random.clause}) ? { yes: x } : { no: x }`;
  claim(`const test = ${narrow};`, true);

  const clause = run<[]>(random.clause);
  rowsOf(random).forEach((row, index) => {
    const result = schema.validate(row);
    const literal = literalOf(row, index);
    const assign = (type: string, text: string, compiles: boolean): void => {
      claim(`{ const x: ${type} = ${text}; }`, compiles);
      claim(`{ const v = ${text} as const; const x: ${type} = v; }`, compiles);
    };
    // An object that is open to keys which its type does not list fails the check for excess keys.
    if (knowledge === "sound") {
      if (result.valid) claim(`{ const v = ${literal} as const; X.create(v); }`, true);
    } else {
      if (result.valid || knowledge === "exact") assign("Accepted", literal, result.valid);
      claim(`X.create(${literal});`, result.valid);
    }
    if (!result.valid) {
      if (knowledge === "exact") claim(`{ const x: Parsed = ${literal}; }`, false);
      return;
    }
    if (knowledge === "exact" && !isDeepStrictEqual(result.value, row)) {
      claim(`{ const x: Parsed = ${literal}; }`, false);
    }
    const parsed = `const v = ${literalOf(result.value, 1)} as const; const x: Parsed = v;`;
    const branch = schema.matches(result.value, clause) ? "yes" : "no";
    claim(`{ ${parsed} const y: ReturnType<typeof test> = { ${branch}: v }; }`, true);
  });
  return claims;
}

/** Most draws are mistakes or admit next to nothing, so those make only a part of the sample. */
function tablesOf(knowledge: Knowledge, topic: Topic, wanted: number): Table[] {
  const tables: Table[] = [];
  let rich = 0;
  for (const random of randomSchemas(knowledge, topic, seed, wanted * 10)) {
    if (rich === wanted) break;
    const claims = claimsOf(random, knowledge);
    const isRich = claims.filter(({ compiles }) => compiles).length > 30;
    if (isRich) rich++;
    else if (claims.length > 1 && tables.length % 4 > 0) continue;
    tables.push({
      file: `${knowledge}-${topic}${tables.length}.ts`,
      source: random.source,
      claims,
    });
  }
  return tables;
}

/** A line must be refused for its row or its mistake, not because the compiler gave up. */
const REFUSALS = /^TS(2322|2345|2375|2379|2559|2739|2740|2741|2820)/;

const tables = [
  ...tablesOf("exact", "rules", count),
  ...tablesOf("strings", "rules", Math.ceil(count / 2)),
  ...tablesOf("sound", "rules", Math.ceil(count / 2)),
  ...(["defaults", "patch"] as const).flatMap((topic) => [
    ...tablesOf("exact", topic, Math.ceil(count / 4)),
    ...tablesOf("strings", topic, Math.ceil(count / 8)),
    ...tablesOf("sound", topic, Math.ceil(count / 16)),
  ]),
];
const sourceOf = ({ file, claims }: Table): [string, string] => [
  file,
  [...claims.map(({ code }) => code), 'import * as s from "proviso";'].join("\n"),
];
// Thousands of errors in one run take gigabytes.
const batches = Array.from({ length: Math.ceil(tables.length / 20) }, (_, at) =>
  Object.fromEntries(tables.slice(20 * at, 20 * at + 20).map(sourceOf)),
);
const lines = tables.flatMap(({ claims }) => claims);
const accepted = lines.filter(({ compiles }) => compiles).length;
console.log(
  `${tables.length} schemas: ${accepted} lines must compile, ${lines.length - accepted} must not`,
);

for (const version of VERSIONS) {
  for (const exactOptionalPropertyTypes of [true, false]) {
    const errors = batches.flatMap(
      (sources) => compile(version, sources, { exactOptionalPropertyTypes }).errors,
    );
    const errorAt = new Map(errors.map(({ file, line, text }) => [`${file}:${line}`, text]));
    let disagreeing = 0;
    for (const { file, source, claims } of tables) {
      const [wrong] = claims
        .map((claim, index) => ({ ...claim, error: errorAt.get(`${file}:${index + 1}`) }))
        .filter(({ compiles, error }) => (compiles ? error : !REFUSALS.test(error ?? "")));
      if (!wrong) continue;
      disagreeing++;
      fail(
        `${source}\n  ${claims[2]?.code}\n  ${wrong.code}\n  ${wrong.error?.slice(0, 400) ?? "compiles"}`,
      );
    }
    console.log(
      `TypeScript ${version}, exactOptionalPropertyTypes ${exactOptionalPropertyTypes}: ${disagreeing} disagree`,
    );
  }
}
