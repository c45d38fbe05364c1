// Builds the package three times. Node gets a few large files, which it loads three times as fast.
// Bundlers get one file for each module, so that they can leave out what a program does not use.
// Loaders that cannot `require` an ES module, such as Jest's, get those modules as CommonJS.
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { buildSync } from "esbuild";
import { globSync } from "tinyglobby";
import { keepFormerTypePaths } from "./former-type-paths.js";

const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true });

// Files of deleted sources must not reach the package.
remove("dist");

const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
// Checking takes half of the compiler's time, and is the job of `npm run typecheck`.
const flags = ["-p", "tsconfig.build.json", "--noCheck"];
const { status } = spawnSync(process.execPath, [compiler, ...flags], {
  stdio: "inherit",
});
keepFormerTypePaths("dist/infer");
// Only the command uses these, and it runs in Node.
for (const name of ["cli", "tools/compile", "tools/import"])
  [`dist/${name}`, `dist/modules/${name}`].forEach(remove);

const commonJs = buildSync({
  entryPoints: globSync("dist/modules/**/*.js", { ignore: "**/infer/**" }),
  outdir: "dist/commonjs",
  outExtension: { ".js": ".cjs" },
  format: "cjs",
  tsconfigRaw: {},
  write: false,
});
for (const { path, text } of commonJs.outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text.replace(/(require\("\.[^"]*)\.js"/g, '$1.cjs"'));
}
// There is one set of types, so a schema is the same type in both kinds of module.
for (const entry of ["dist", "dist/zod", "dist/fastify", "dist/runtime"])
  writeFileSync(`${entry}/index.d.cts`, 'export * from "./index.js";\n');

// The entry points share chunks, so that each class and each setting exists once.
buildSync({
  entryPoints: [
    "src/index.ts",
    "src/zod/index.ts",
    "src/fastify/index.ts",
    "src/runtime/index.ts",
    "src/cli/main.ts",
    "src/cli/read/backward-thread.ts",
  ],
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  tsconfig: "tsconfig.json",
});
chmodSync("dist/cli/main.js", 0o755);
process.exitCode = status ?? 1;
