// Compiles and runs, against the built package, each `ts` block of the docs and of public comments.
// A `ts continued` block is part of the program before it. Usage: examples.ts [page..]
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";

// Inside the package, so that "proviso" names the package itself.
const FOLDER = ".scratch/doc-examples";
const IMPORT = 'import * as s from "proviso";\n';

function blocksOf(file: string): [name: string, code: string][] {
  const isSource = file.endsWith(".ts");
  const text = readFileSync(file, "utf8").replace(isSource ? /^ *\*(?!\/) ?/gm : /$^/g, "");
  const programs: [name: string, code: string][] = [];
  for (const match of text.matchAll(/^( *)```ts( continued)?\n([^]*?)^\1```/gm)) {
    const line = text.slice(0, match.index).split("\n").length;
    const code = match[3]!;
    if (match[2]) {
      const earlier = programs.at(-1);
      assert(earlier, `${file}:${line}: there is no example to continue`);
      earlier[1] += code;
      continue;
    }
    const needsImport = isSource && !code.includes("import * as s ");
    programs.push([
      `${file.replace(/\W/g, "-")}-${line}`,
      `${needsImport ? IMPORT : ""}${code}export {};\n`,
    ]);
  }
  return programs;
}

const run = (...args: string[]): { ok: boolean; output: string } => {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  return { ok: status === 0, output: stdout + stderr };
};

const given = process.argv.slice(2);
const files = given.length > 0 ? given : globSync(["README.md", "docs/**/*.md", "src/**/*.ts"]);
const blocks = files.flatMap(blocksOf);
assert(blocks.length > 0, "no examples were found");

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const [name, code] of blocks) writeFileSync(join(FOLDER, `${name}.ts`), code);
const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2023",
  types: ["node"],
  skipLibCheck: true,
};
writeFileSync(join(FOLDER, "tsconfig.json"), JSON.stringify({ compilerOptions }));

const compiled = run("node_modules/typescript/bin/tsc", "-p", FOLDER);
console.log(compiled.output);
const failures = blocks.filter(([name]) => {
  const { ok, output } = run(join(FOLDER, `${name}.js`));
  if (!ok) console.log(`${name}\n${output}`);
  return !ok;
});
console.log(`examples: ${blocks.length - failures.length} passed, ${failures.length} failed`);
assert(compiled.ok && failures.length === 0, "an example does not compile or does not run");
