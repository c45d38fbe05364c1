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

// Each type that a released package let a declaration name, by its path.
const released: Record<string, string> = JSON.parse(
  readFileSync(new URL("released-types.json", import.meta.url), "utf8"),
);
const earlierDeclarations = Object.entries(released).map(([path, names], index) => {
  const list = names.split(" ").map((name) => `${name} as ${name}${index}`);
  return `export type { ${list.join(", ")} } from "proviso/internal/${path}";`;
});

for (const version of VERSIONS) {
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" };
  const strictest = { ...emit, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  expectNoErrors(`type tests under ${version}`, compile(version, tests, strictest));
  const written = readFileSync(join(project, "out/generics.test-d.d.ts"), "utf8");
  if (/\bany\b|proviso\/dist/.test(written)) fail(`declarations under ${version}:\n${written}`);
  const files = { "consumer.ts": consumer, "earlier.ts": earlierDeclarations.join("\n") };
  const used = compile(version, files, { skipLibCheck: false });
  expectNoErrors(`declarations under ${version}`, used);
  console.log(`TypeScript ${version}: type tests and declarations checked`);
}
