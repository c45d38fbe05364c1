// Takes one measurement of one library, in a process of its own, and prints it as JSON.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { valuesOf, type CaseName } from "./cases.js";
import type { Calls, Library } from "./libraries/library.js";
import { timeOnce, timePerValue, type Check } from "./measure.js";
import type { ParseCase } from "./parsing/cases.js";
import { timeParsing } from "./parsing/measure.js";

export type Job =
  | { task: "load" | "workload"; library: string; folder: string }
  | { task: keyof Calls; library: string; name: CaseName; document: Record<string, unknown> }
  | { task: "parsing"; library: string; name: ParseCase }
  | { task: "startup"; library: string }
  | { task: "growth"; name: string; scale: number };

const libraries: Record<string, () => Promise<{ default: Library }>> = {
  Proviso: () => import("./libraries/proviso.js"),
  ata: () => import("./libraries/ata.js"),
  Ajv: () => import("./libraries/ajv.js"),
  TypeBox: () => import("./libraries/typebox.js"),
  schemasafe: () => import("./libraries/schemasafe.js"),
  Zod: () => import("./libraries/zod.js"),
  "Zod compiled": () => import("./libraries/zod-compiled.js"),
  ArkType: () => import("./libraries/arktype.js"),
  Sury: () => import("./libraries/sury.js"),
  Valibot: () => import("./libraries/valibot.js"),
};

function demand(check: Check, values: readonly unknown[], expected: boolean): void {
  const wrong = values.filter((value) => !!check(value) !== expected).length;
  if (wrong) throw new Error(`${wrong} wrong verdicts`);
}

/** The calls that both builders share. */
async function startUp(library: string): Promise<void> {
  const b =
    library === "Zod"
      ? await import("zod")
      : ((await import("proviso")) as unknown as typeof import("zod"));
  const schemas = Array.from({ length: 200 }, (_, index) =>
    b.object({
      id: b.string().min(1),
      [`count${index}`]: b.number().min(0).optional(),
      status: b.enum(["new", "done"]),
      tags: b.array(b.string()),
      owner: b.object({ name: b.string(), active: b.boolean() }),
    }),
  );
  schemas[100]!.parse({ id: "a", status: "new", tags: [], owner: { name: "n", active: true } });
}

async function measure(job: Job): Promise<number> {
  if (job.task === "startup") return timeOnce(() => startUp(job.library));
  if (job.task === "parsing") return timeParsing(job.library, job.name);
  if (job.task === "growth") {
    const { size, prepare } = (await import("./growth-cases.js")).growthCases[job.name]!;
    return timePerValue(prepare(size * job.scale), [null]);
  }
  const { load, build } = (await libraries[job.library]!()).default;
  if ("folder" in job) {
    const read = (file: string): string => readFileSync(join(job.folder, file), "utf8");
    const document = JSON.parse(read("schema.json"));
    const lines = read("instances.jsonl").trim().split("\n");
    const values = lines
      .slice(0, job.task === "load" ? 1 : undefined)
      .map((line) => JSON.parse(line));
    if (job.task === "load") return timeOnce(() => demand(load!(document), values, true));
    const check = load!(document);
    demand(check, values, true);
    return timePerValue(check, values);
  }
  const calls = build!(job.name, job.document);
  const check = calls[job.task]!;
  const isExplaining = job.task === "explain";
  const values = valuesOf(job.name, !isExplaining);
  demand(check, values, true);
  const time = timePerValue(check, values);
  // Afterwards, so that no library is timed on code that has adapted to other input.
  demand(calls.is, valuesOf(job.name, true), true);
  demand(calls.is, valuesOf(job.name, false), false);
  return time;
}

try {
  console.log(JSON.stringify(await measure(JSON.parse(process.argv[2]!))));
} catch (error) {
  console.log(JSON.stringify(String(error instanceof Error ? error.message : error).slice(0, 80)));
}
