// Under each compiler: the type tests compile, what they export can be written to a declaration
// file without `any`, and the package's own declarations pass without `skipLibCheck`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, expectNoErrors, fail, project, root, VERSIONS } from "./compile.js";

const folder = join(root, "type-tests");
const tests = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
);

const consumer = `import * as s from "proviso";
import { Everything, page, withId } from "./out/generics.test-d.js";
const { source } = withId(Everything).parse({});
const url: string = source && source.path === undefined ? source.url : "";
const items: number[] = page(s.number()).parse({}).items;`;

for (const version of VERSIONS) {
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" };
  const strictest = { ...emit, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  expectNoErrors(`type tests under ${version}`, compile(version, tests, strictest));
  const written = readFileSync(join(project, "out/generics.test-d.d.ts"), "utf8");
  if (/\bany\b|proviso\/dist/.test(written)) fail(`declarations under ${version}:\n${written}`);
  const used = compile(version, { "consumer.ts": consumer }, { skipLibCheck: false });
  expectNoErrors(`declarations under ${version}`, used);
  console.log(`TypeScript ${version}: type tests and declarations checked`);
}
