// The other validators: how to install each, and how to run it on a file of test vectors.
import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const DRAFTS = [
  "draft-2020-12",
  "draft-2019-09",
  "draft-07",
  "draft-06",
  "draft-04",
] as const;
export type Draft = (typeof DRAFTS)[number];

export interface OtherValidator {
  readonly name: "ajv" | "python" | "go" | "networknt" | "everit";
  readonly drafts: readonly Draft[];
  /** Installs what is missing, and gives the command that takes a file of vectors. */
  prepare(): readonly [string, ...string[]];
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const BUILD_FOLDER = here("../.scratch/interop");

function run(command: string, args: readonly string[], cwd?: string): void {
  execFileSync(command, args, { cwd, stdio: ["ignore", "inherit", "inherit"] });
}

/** Gives a folder that `build` has filled, and builds it again when one of its sources changes. */
function built(name: string, sources: readonly string[], build: (folder: string) => void): string {
  const folder = join(BUILD_FOLDER, name);
  const stamp = join(folder, "sources.sha256");
  const hash = createHash("sha256").update(folder);
  for (const source of sources) hash.update(readFileSync(resolve(here(name), source)));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return folder;
  console.log(`installing the ${name} runner`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  build(folder);
  writeFileSync(stamp, digest);
  return folder;
}

/** The interpreter of an environment that has the packages which a file lists. */
export function pythonWith(name: string, requirements: string): string {
  const environment = built(name, [requirements], (folder) => {
    run("python3", ["-m", "venv", folder]);
    const quiet = ["--quiet", "--disable-pip-version-check"];
    run(join(folder, "bin/pip"), ["install", ...quiet, "-r", requirements]);
  });
  return join(environment, "bin/python");
}

const python = (): [string, ...string[]] => [
  pythonWith("python", here("python/requirements.txt")),
  here("python/runner.py"),
];

function go(): [string] {
  const output = built("go", ["go.mod", "go.sum", "main.go"], (folder) =>
    run("go", ["build", "-buildvcs=false", "-o", join(folder, "runner"), "."], here("go")),
  );
  return [join(output, "runner")];
}

function java(library: string): [string, ...string[]] {
  const classPath = (folder: string): string => [folder, join(folder, "*")].join(delimiter);
  const output = built("java", ["pom.xml", "Runner.java"], (folder) => {
    const copy = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
    run("mvn", ["--batch-mode", "--quiet", copy, `-DoutputDirectory=${folder}`], here("java"));
    run("javac", ["-cp", classPath(folder), "-d", folder, here("java/Runner.java")]);
  });
  // The run is short, so the optimising compiler would cost more than it saves.
  return ["java", "-XX:TieredStopAtLevel=1", "-cp", classPath(output), "Runner", library];
}

export const validators: readonly OtherValidator[] = [
  {
    name: "ajv",
    drafts: DRAFTS,
    prepare: () => [process.execPath, "--import", "tsx", here("ajv/runner.ts")],
  },
  { name: "python", drafts: DRAFTS, prepare: python },
  { name: "go", drafts: DRAFTS, prepare: go },
  { name: "networknt", drafts: DRAFTS, prepare: () => java("networknt") },
  { name: "everit", drafts: DRAFTS.slice(2), prepare: () => java("everit") },
];

/** For each group of the file, a verdict on each test, or why the validator refused the schema. */
export async function verdictsOf(
  validator: OtherValidator,
  file: string,
): Promise<(boolean[] | string)[]> {
  const [command, ...args] = validator.prepare();
  const { stdout } = await promisify(execFile)(command, [...args, file], {
    cwd: here(".."),
    maxBuffer: 2 ** 28,
    timeout: 900_000,
  });
  return stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
