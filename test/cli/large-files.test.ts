import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, it } from "vitest";
import { validBlocks } from "../../src/cli/read/valid-blocks.js";
import { readFile } from "../../src/cli/read/file.js";
import { folderWith, proviso } from "./run.js";

const good = `{"n": 1, "text": "Zoë ${"x".repeat(200)}"}`;
const faults = ['{"n": "x"}', '{"n": 1, "n": 1}', "{", '{"n": 9007199254740993}'];

/** 20 MB with mixed line ends, blank lines, long lines, and a fault now and then. */
const lines = Array.from({ length: 90_000 }, (_, index) => {
  if (index % 4001 === 4000) return faults[index % faults.length];
  if (index % 30_011 === 30_000) return JSON.stringify({ text: "y".repeat(300_000) });
  return index % 1000 === 999 ? "" : index % 7 === 0 ? `${good}\r` : good;
});
const text = lines.join("\n");
const is = (value: any) => typeof value.n !== "string";

it("calls a block clean only if it is, and counts its lines and records", () => {
  const bytes = Buffer.from(text);
  const blocks = [...validBlocks(join(folderWith({ a: bytes }), "a"), bytes.length, is)];
  expect(blocks.length).toBeGreaterThan(100);
  for (const [index, { start, end, ...counts }] of blocks.entries()) {
    const inside = bytes.toString("utf8", start, end).split(/\r?\n/).slice(0, -1);
    expect([bytes[start - 1], bytes[end - 1]]).toEqual([10, 10]);
    expect(end).toBeLessThanOrEqual(blocks[index - 1]?.start ?? bytes.length);
    expect(inside.filter((line) => line !== "" && line !== good)).toEqual([]);
    expect(counts).toEqual({ lines: inside.length, records: inside.filter(Boolean).length });
  }
});

it.runIf(availableParallelism() > 1)("skips what the second thread has checked", async () => {
  const counts = { here: 0, there: 0 };
  const share = {
    check: () => `export const is = ${is}`,
    onValid: (records: number) => (counts.there += records),
  };
  const settle = (value: unknown) => is(value) && ++counts.here > 0;
  const reported = [];
  for await (const batch of readFile(join(folderWith({ "a.jsonl": text }), "a.jsonl"), {
    settle,
    share,
  })) {
    reported.push(...batch.map((one: any) => (one.place ?? one.source.place(0)).line));
    // Held back, the main reader is sure to meet the other.
    if (counts.there === 0) await new Promise((resolve) => setTimeout(resolve, 50));
  }
  const mustReport = lines.flatMap((line, index) =>
    faults.slice(0, 3).includes(line!) ? index + 1 : [],
  );
  expect(counts.there).toBeGreaterThan(0);
  expect(reported.filter((line) => lines[line - 1] !== faults[3])).toEqual(mustReport);
  expect(counts.here + counts.there + reported.length).toBe(lines.filter(Boolean).length);
});

it("reports a large file as it reports the same text from a pipe", () => {
  const cwd = folderWith({
    "s.json": '{"properties": {"n": {"type": "integer"}}}',
    "a.jsonl": text,
  });
  const run = (file: string, input?: string) =>
    proviso(["validate", "s.json", file, "--json"], { cwd, input });
  const piped = run("-", text);
  expect(JSON.parse(piped.stdout).summary.issues).toBeGreaterThan(3);
  expect(JSON.stringify(run("a.jsonl"))).toBe(
    JSON.stringify(piped).replaceAll("<stdin>", "a.jsonl"),
  );
});
