// Builds the package twice. Node gets a few large files, which it loads three times as fast.
// Bundlers get one file for each module, so that they can leave out what a program does not use.
import { spawnSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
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
for (const name of ["cli", "tools/import"])
  [`dist/${name}`, `dist/modules/${name}`].forEach(remove);

// The entry points share chunks, so that each class and each setting exists once.
buildSync({
  entryPoints: [
    "src/index.ts",
    "src/zod/index.ts",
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
