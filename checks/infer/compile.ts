// Compiles sources against the built package, installed in a temporary folder as a user has it.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const installed = join(root, "checks/infer/node_modules");

/** Version 7 is called without its launcher, which a time limit would end alone. */
const COMMANDS = {
  "5.9": [process.execPath, join(installed, "typescript-5/bin/tsc")],
  "6": [process.execPath, join(root, "node_modules/typescript/bin/tsc")],
  "7": [
    join(installed, `@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`),
    // Several checkers would each count the instantiations that they share.
    "--singleThreaded",
  ],
} as const;

export type Version = keyof typeof COMMANDS;

/** `TYPESCRIPT=7` picks one, for a quick run. */
export const VERSIONS = (["5.9", "6", "7"] as const).filter(
  (version) => version === (process.env.TYPESCRIPT ?? version),
);

export interface CompileError {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export interface Compiled {
  readonly errors: readonly CompileError[];
  readonly instantiations: number;
}

export const project = mkdtempSync(join(tmpdir(), "proviso-types-"));
process.on("exit", () => rmSync(project, { recursive: true, force: true }));

for (const part of ["dist", "package.json"]) {
  cpSync(join(root, part), join(project, "node_modules/proviso", part), { recursive: true });
}
for (const name of ["zod", "tsd", "@standard-schema"]) {
  symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name), "junction");
}
writeFileSync(join(project, "package.json"), '{ "type": "module" }');

export function compile(version: Version, sources: Record<string, string>, options = {}): Compiled {
  for (const [name, source] of Object.entries(sources)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), source);
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    types: [],
    ...options,
  };
  const files = Object.keys(sources);
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));

  const [command, ...flags] = COMMANDS[version];
  const { stdout, stderr } = spawnSync(
    command,
    [...flags, "--pretty", "false", "--extendedDiagnostics"],
    { cwd: project, encoding: "utf8", maxBuffer: 2 ** 30, timeout: 600_000 },
  );
  const count = /^Instantiations:\s+(\d+)/m.exec(stdout);
  if (!count)
    throw new Error(`TypeScript ${version} did not finish:\n${stderr}${stdout.slice(-2000)}`);
  const errors = Array.from(
    stdout.matchAll(/^(?:(\S+)\((\d+),\d+\): )?error (TS\d+: .*)/gm),
    ([, file = "", line = 0, text = ""]) => ({ file, line: Number(line), text }),
  );
  return { errors, instantiations: Number(count[1]) };
}

export function fail(problem: string): void {
  console.error(`FAILED ${problem}`);
  process.exitCode = 1;
}

export function expectNoErrors(label: string, { errors }: Compiled): void {
  for (const { file, line, text } of errors.slice(0, 5)) {
    fail(`${label}: ${file}:${line} ${text.slice(0, 400)}`);
  }
}
