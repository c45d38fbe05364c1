// Times `proviso validate` on JSON Lines beside programs that only read and parse the same file.
// Usage: npm run build && npx tsx bench/jsonl.ts [--megabytes 1000] [--rounds 3] [--workload FOLDER]
// A workload folder holds schema.json and instances.jsonl, which is repeated to fill the size.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { orderLines, orderSchema } from "./jsonl-orders.js";

const targets = { ratio: 1.5, megabytes: 200 };

const readline = `
  const input = require("node:fs").createReadStream(process.argv[1]);
  require("node:readline").createInterface({ input }).on("line", (line) => JSON.parse(line));`;

// Reads as the command does, so that the difference is the checking alone.
const splitChunks = `
  const fs = require("node:fs");
  const file = fs.openSync(process.argv[1]);
  const decoder = new (require("node:string_decoder").StringDecoder)();
  const buffer = Buffer.alloc(2 ** 16);
  for (let length, rest = ""; (length = fs.readSync(file, buffer)) > 0; ) {
    const lines = decoder.write(buffer.subarray(0, length)).split("\\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    for (const line of lines) JSON.parse(line);
  }`;

const reportUsage = `
  if (require("node:worker_threads").isMainThread)
    process.on("exit", () => require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())));`;

interface Measurement {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly stdout: string;
}

function measure(hook: string, args: readonly string[]): Measurement {
  const start = performance.now();
  const { status, stdout, output } = spawnSync(process.execPath, ["--require", hook, ...args], {
    stdio: ["ignore", "pipe", "inherit", "pipe"],
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`a run ended with status ${status}: ${stdout.slice(0, 500)}`);
  const usage = JSON.parse(output[3] ?? "") as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, megabytes: (usage.maxRSS * 1024) / 1e6, stdout };
}

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

const { values: options } = parseArgs({
  options: {
    megabytes: { type: "string", default: "1000" },
    rounds: { type: "string", default: "3" },
    workload: { type: "string" },
  },
});

const folder = mkdtempSync(join(tmpdir(), "proviso-jsonl-"));
try {
  const data = join(folder, "data.jsonl");
  const hook = join(folder, "usage.cjs");
  const schema = join(options.workload ?? folder, "schema.json");
  writeFileSync(hook, reportUsage);
  if (!options.workload) writeFileSync(schema, JSON.stringify(orderSchema));
  const lines = options.workload
    ? readFileSync(join(options.workload, "instances.jsonl"), "utf8").trimEnd().split("\n")
    : orderLines(50_000);
  const block = Buffer.from(`${lines.join("\n")}\n`);
  const repeats = Math.ceil((Number(options.megabytes) * 1e6) / block.length);
  for (let written = 0; written < repeats; written++) appendFileSync(data, block);

  const command = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
  const programs = [
    { name: "node:readline and JSON.parse", args: ["-e", readline, data] },
    { name: "split chunks and JSON.parse", args: ["-e", splitChunks, data] },
    { name: "proviso validate", args: [command, "validate", schema, data, "--json"] },
  ];
  // Taking turns spreads any drift in the machine's speed over all three.
  const rounds = Array.from({ length: Number(options.rounds) }, () =>
    programs.map(({ args }) => measure(hook, args)),
  );
  const records = lines.length * repeats;
  const checked: unknown = JSON.parse(rounds[0]?.[2]?.stdout ?? "").summary.documents;
  if (checked !== records) throw new Error(`${checked} of ${records} records were checked`);

  const rows = programs.map(({ name }, index) => {
    const runs = rounds.flatMap((round) => round[index] ?? []);
    return {
      name,
      seconds: median(runs.map((run) => run.seconds)),
      cpuSeconds: median(runs.map((run) => run.cpuSeconds)),
      megabytes: Math.max(...runs.map((run) => run.megabytes)),
    };
  });
  const ratio = (key: "seconds" | "cpuSeconds"): number =>
    (rows[2]?.[key] ?? NaN) / Math.min(...rows.slice(0, 2).map((row) => row[key]));

  console.log(`${Math.round((block.length * repeats) / 1e6)} MB, ${records} records`);
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}\n`);
  console.log("| Program | Seconds | CPU seconds | Peak memory, MB |\n| --- | --- | --- | --- |");
  for (const { name, seconds, cpuSeconds, megabytes } of rows) {
    console.log(
      `| ${name} | ${seconds.toFixed(2)} | ${cpuSeconds.toFixed(2)} | ${megabytes.toFixed(0)} |`,
    );
  }
  const met = ratio("seconds") <= targets.ratio && (rows[2]?.megabytes ?? NaN) < targets.megabytes;
  console.log(
    `\n${ratio("seconds").toFixed(2)} times the faster reader (${ratio("cpuSeconds").toFixed(2)} in CPU time).`,
    `Target, at most ${targets.ratio} times and under ${targets.megabytes} MB: ${met ? "met" : "missed"}.`,
  );
  if (!met) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
