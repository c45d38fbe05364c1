// Holds lint's count of a type's members equal to the compiler's.
import { resolve } from "node:path";
import ts from "typescript";
import { unionOf } from "../../../src/tools/lint/type-limit.js";
import { nodeOf, type ObjectDefinition } from "../../../src/tree/node.js";
import { ruleWeb } from "../../../test/support/rule-webs.js";
import { buildCase } from "../../support/case-files.js";

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const independent = (
  count: number,
  rule: (a: string, b: string, tag: string) => string,
): string => {
  const keys = range(count).map(
    (n) =>
      `a${n}: s.string().optional(), b${n}: s.string().optional(), t${n}: s.enum(["x", "y", "z"])`,
  );
  return `s.object({ ${keys.join()} })${range(count)
    .map((n) => rule(`"a${n}"`, `"b${n}"`, `"t${n}"`))
    .join("")}`;
};

const sources = [
  ...[10, 11].map((count) => independent(count, (a, b) => `.exclusiveGroups([${a}, ${b}])`)),
  independent(11, (a, b) => `.requireTogether([${a}, ${b}])`),
  independent(11, (a, b) => `.ifThen({ ${a}: "x" }, [${b}]).exactlyOneOf([${a}, ${b}])`),
  independent(7, (a, b, tag) => `.switchOn(${tag}, { x: [${a}], y: [${b}] }, { otherwise: [] })`),
  `${independent(11, (a, b) => `.exactlyOneOf([${a}, ${b}])`)}.patch()`,
  `${independent(4, (a, b, tag) => `.switchOn(${tag}, { x: { ${a}: s.absent }, y: [${b}] })`)}.patch()`,
  independent(11, (a, _, tag) => `.ifThen({ ${tag}: "x" }, { ${a}: s.string().default("") })`),
  ...range(6).map((seed) => ruleWeb(seed, 40, seed < 2 ? 12 : 30)),
];

const file = resolve("checks/tools/lint/type-limit-sample.ts");
const text = [
  'import * as s from "../../../src/index.js";',
  ...sources.map(
    (source, n) => `const X${n} = ${source};\nexport type T${n} = s.Infer<typeof X${n}>;`,
  ),
].join("\n");
const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: [],
};
const host = ts.createCompilerHost(options);
const { readFile } = host;
host.readFile = (name) => (resolve(name) === file ? text : readFile(name));
const program = ts.createProgram([file], options, host);
const checker = program.getTypeChecker();
const aliases = program.getSourceFile(file)!.statements.filter(ts.isTypeAliasDeclaration);

for (const [index, source] of sources.entries()) {
  const type = checker.getTypeAtLocation(aliases[index]!);
  const compiled = type.isUnion() ? type.types.length : 1;
  const { members, leftOut } = unionOf(nodeOf(buildCase(source)).definition as ObjectDefinition);
  console.log(`compiler ${compiled}, lint ${members}; ${leftOut.length} rules left out`);
  if (compiled !== members) {
    console.error(`The counts differ for ${source}`);
    process.exitCode = 1;
  }
}
