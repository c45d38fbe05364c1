import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Job } from "./worker.js";

/** Nanoseconds, or why there is no figure. */
export type Result = number | string;

export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Workers run as plain JavaScript, so that no loader slows the imports being timed. */
export function buildWorker(): void {
  rmSync(here(".scratch/worker"), { recursive: true, force: true });
  buildSync({
    entryPoints: [here("worker.ts"), here("libraries/proviso.ts"), here("growth-cases.ts")],
    outdir: here(".scratch/worker"),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    alias: { proviso: new URL("../dist/index.js", import.meta.url).href },
    external: ["file:*"],
    tsconfigRaw: {},
  });
}

export function runJob(job: Job, flags: readonly string[] = []): Result {
  const command = [...flags, here(".scratch/worker/worker.js"), JSON.stringify(job)];
  const output = execFileSync(process.execPath, command, {
    encoding: "utf8",
    timeout: 120_000,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const result: Result = JSON.parse(output.trim().split("\n").at(-1)!);
  if (typeof result === "string") console.error(`${JSON.stringify(job).slice(0, 200)}: ${result}`);
  return result;
}

/** The quickest of several fresh processes. */
export const bestOf = (times: number, job: Job): number =>
  Math.min(...Array.from({ length: times }, () => Number(runJob(job))));
