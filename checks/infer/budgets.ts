// What the types cost the compiler, beside Zod, and that large schemas neither fail nor become `any`.
import { compile, expectNoErrors, fail, VERSIONS, type Version } from "./compile.js";

const times = (count: number, write: (index: number) => string, separator = ""): string =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

const PRELUDE = `import * as s from "proviso";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function holds<Claim extends true>(): void;
`;

/** Keys differ between objects, so that no object gains from the compiler's cache of another. */
const manyObjects = (library: "s" | "z", rules: (key: string) => string = () => ""): string =>
  `import * as ${library} from "${library === "s" ? "proviso" : "zod"}";\n` +
  times(200, (object) => {
    const key = `o${object}k`;
    const field = (at: number): string =>
      `${key}${at}: ${library}.string()${at < 5 ? "" : ".optional()"}`;
    return `const S${object} = ${library}.object({ ${times(10, field, ", ")} })${rules(key)};
declare const v${object}: ${library}.${library === "s" ? "Infer" : "infer"}<typeof S${object}>;
const read${object}: string = v${object}.${key}0;\n`;
  });

const twoRules = (key: string): string =>
  `.requireTogether(["${key}5", "${key}6"]).exclusiveGroups([["${key}5", "${key}6"], "${key}7"])`;

const optionalKeys = (count: number): string =>
  `s.object({ ${times(count, (at) => `k${at}: s.string().optional()`, ", ")} })`;
const pairs = (count: number): string =>
  times(count, (at) => `.exactlyOneOf(["k${2 * at}", "k${2 * at + 1}"])`);
const evens = (count: number): string => times(count, (at) => `k${2 * at}: "x", `);

const tenPairs = `${PRELUDE}const X = ${optionalKeys(40)}${pairs(10)};
type X = s.Infer<typeof X>;
const valid: X = { ${evens(10)} };
// @ts-expect-error
const neither: X = { ${evens(9)} };
// @ts-expect-error
const both: X = { ${evens(10)} k19: "x" };
const read = (x: X): string => (x.k18 !== undefined ? x.k18 : x.k19);`;

/** Each is exported, so that its declaration and that of its parsed value are written too. */
const large = (schema: string, checks: string): string => `${PRELUDE}export const X = ${schema};
export type X = s.Infer<typeof X>;
export type Accepted = s.Input<typeof X>;
holds<Same<0 extends 1 & (X | Accepted) ? "any" : "typed", "typed">>();
${checks}`;

const refused = (code: string): string => `\n// @ts-expect-error\n${code}\n`;
const optionalString = (key: string): string => `holds<Same<X["${key}"], string | undefined>>();`;

const MIXED_RULES = [
  (a: string, b: string) => `.dependentRequired({ ${a}: ["${b}"] })`,
  (a: string, b: string) => `.exclusiveGroups(["${a}", "${b}"])`,
  (a: string, b: string) => `.ifThen({ mode: "a", ${a}: s.present }, { ${b}: "on" })`,
  (a: string, b: string) => `.ifThen({ ${a}: "on" }, ["${b}"])`,
];

const CALLS = [
  (at: number) => `.extend({ n${at}: s.number(), spare: s.string() })`,
  () => '.omit(["spare"])',
  (at: number) => `.extend({ k0: s.string().optional(), m${at}: s.number().optional() })`,
  (at: number) => `.partial(["n${at - 3}"])`,
  (at: number) => `.requireTogether(["n${at - 4}", "m${at - 2}"]).describe("text")`,
];

const LARGE = {
  "thirty independent rules": large(
    optionalKeys(60) + pairs(30),
    `const valid: X = { ${evens(30)} }; X.create({ ${evens(30)} }); ${optionalString("k59")}` +
      refused(`const invalid: X = { ${evens(30)} k19: "x" };`) +
      refused(`X.create({ ${evens(30)} k59: "x" });`),
  ),
  "thirty linked rules": large(
    `${optionalKeys(31)}.extend({ mode: s.enum(["a", "b"]) })` +
      times(30, (at) => MIXED_RULES[at % 4]!(`k${at}`, `k${at + 1}`)),
    `const valid: X = { mode: "a" }; ${optionalString("k30")}` +
      refused('const invalid: X = { mode: "a", k0: "x" };') +
      refused('X.create({ mode: "a", k29: "x", k30: "x" });'),
  ),
  "thirty conditions on free strings": large(
    optionalKeys(31) + times(30, (at) => `.ifThen({ k${at}: "on" }, { k${at + 1}: "on" })`),
    'const read = (x: X): string => (X.matches(x, { k20: "on" }) ? x.k30 : "");' +
      refused('X.create({ k29: "on" });'),
  ),
  "1,024 members on one shared key": large(
    `${optionalKeys(20)}.extend({ on: s.literal(true) })` +
      times(10, (at) => `.ifThen({ on: true, k${2 * at}: s.present }, ["k${2 * at + 1}"])`),
    "const valid: X = { on: true };" + refused('const invalid: X = { on: true, k18: "x" };'),
  ),
  "a switch of 200 tags": large(
    `${optionalKeys(200)}.extend({ tag: s.string() })` +
      `.switchOn("tag", { ${times(200, (at) => `t${at}: ["k${at}"]`, ", ")} })`,
    'const read = (x: X): string => (x.tag === "t150" ? x.k150 : "");' +
      refused('const invalid: X = { tag: "t199" };'),
  ),
  "a chain of 100 calls": large(
    optionalKeys(1) + times(100, (at) => CALLS[at % 5]!(at)),
    `holds<Same<X["n95"], number | undefined>>(); ${optionalString("k0")}` +
      refused("const invalid: X = { n0: 1 };"),
  ),
  "a chain of 100 extends": large(
    optionalKeys(1) + times(100, (at) => `.extend({ n${at}: s.number() })`),
    'holds<Same<X["n0" | "n99"], number>>();',
  ),
  "a chain of 100 modifiers": large(
    "s.string()" + times(25, () => '.default("x").nullable().refine(Boolean).optional()'),
    "holds<Same<X, string | null | undefined>>();",
  ),
  "an object of 500 keys": large(
    optionalKeys(500) + pairs(3),
    `${optionalString("k499")} X.create({ ${evens(3)} });` + refused("const invalid: X = {};"),
  ),
  "forty levels of nesting": large(
    `${times(40, () => "s.object({ a: s.array(")}s.string()${times(40, () => ").optional() })")}`,
    `const read = (x: X): string | undefined => x${times(40, () => "?.a?.[0]")};`,
  ),
  "an allOf of thirty unions": large(
    `s.allOf([${times(30, (at) => `s.anyOf([s.object({ a${at}: s.null() }), s.object({ b${at}: s.null() })])`, ", ")}])`,
    refused("const invalid: X = {};"),
  ),
};

const BUDGETS: Record<string, number> = { "thirty linked rules": 1_000_000 };

function cost(
  version: Version,
  label: string,
  source: string,
  limit: number,
  options = {},
): number {
  const compiled = compile(version, { "main.ts": source }, options);
  const { instantiations } = compiled;
  expectNoErrors(`${label} under ${version}`, compiled);
  const budget = limit < Infinity ? ` (budget ${limit.toLocaleString("en")})` : "";
  console.log(`${instantiations.toLocaleString("en").padStart(11)}  ${label}${budget}`);
  if (instantiations > limit) fail(`${label} is over its budget under ${version}`);
  return instantiations;
}

for (const version of VERSIONS) {
  console.log(`Instantiations under TypeScript ${version}`);
  const zod = cost(version, "200 objects in Zod", manyObjects("z"), Infinity);
  cost(version, "200 objects", manyObjects("s"), zod);
  cost(version, "200 objects with two rules each", manyObjects("s", twoRules), 3 * zod);
  cost(version, "forty keys with ten exclusive pairs", tenPairs, 150_000);
  const declarations = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  for (const [label, source] of Object.entries(LARGE)) {
    cost(version, label, source, BUDGETS[label] ?? 3_000_000, { ...declarations, outDir: "out" });
  }
}
