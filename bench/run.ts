// Usage: npm run bench -- [rows...] [--only TEXT] [--libraries A,B] [--data FOLDER] [--out FOLDER]
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { CASES, type CaseName } from "./cases.js";
import { bestOf, buildWorker, here, runJob, type Result } from "./jobs.js";
import { CONVERTING_CASES, PLAIN_CASES, type ParseCase } from "./parsing/cases.js";
import { chart, comparison, formatTime, table, type Line } from "./report.js";
import { sizes } from "./size.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    libraries: { type: "string" },
    data: { type: "string", default: here("../../shared") },
    out: { type: "string", default: here(".scratch") },
  },
});

const VALIDATORS = ["ata", "Ajv", "TypeBox", "schemasafe"];
const BUILDERS = ["Zod", "Zod compiled", "ArkType", "Sury", "TypeBox", "Valibot", "ata", "Ajv"];
const PARSERS = ["Zod", "Zod compiled", "Sury", "ArkType", "Valibot"];
const NO_EVAL = ["--disallow-code-generation-from-strings"];
const TURNS = Number(process.env.BENCH_TURNS ?? 4);
/** A peer that takes this many times as long as the fastest is not run again. */
const FAR_BEHIND = 2.5;

buildWorker();
const built = (file: string): string => new URL(`.scratch/worker/${file}`, import.meta.url).href;
const chosen = <Name extends string>(names: readonly Name[]): Name[] =>
  names.filter((name) => new RegExp(options.only).test(name));
const workloads = (): string[] => chosen(readdirSync(join(options.data, "workloads")));
const folderOf = (name: string): string => resolve(options.data, "workloads", name);

const { toJsonSchema } = await import(new URL("../dist/index.js", import.meta.url).href);
const { schemas } = await import(built("libraries/proviso.js"));
const caseJob = (
  task: "is" | "parse" | "explain",
  name: CaseName,
  library: string,
  flags?: string[],
): Result => runJob({ task, library, name, document: toJsonSchema(schemas[name]()) }, flags);

/** Libraries take turns, so that a slow spell of the machine does not fall on one alone. */
function compare<Name extends string>(
  names: readonly Name[],
  peers: readonly string[],
  run: (name: Name, library: string) => Result,
  turns = TURNS,
): Line[] {
  const rivals = peers.filter((peer) => options.libraries?.split(",").includes(peer) ?? true);
  return names.map((name) => {
    const results = new Map(["Proviso", ...rivals].map((library) => [library, run(name, library)]));
    for (let turn = 1; turn < turns; turn++) {
      const times = rivals.map((rival) => results.get(rival));
      const fastest = Math.min(...times.filter((time) => typeof time === "number"));
      for (const [library, best] of results) {
        if (typeof best !== "number" || (library !== "Proviso" && best > FAR_BEHIND * fastest))
          continue;
        const time = run(name, library);
        results.set(library, typeof time === "number" ? Math.min(best, time) : time);
      }
    }
    return { name, results };
  });
}

const parsing = (names: readonly ParseCase[], peers: readonly string[], flags?: string[]): Line[] =>
  compare(chosen(names), peers, (name, library) =>
    runJob({ task: "parsing", library, name }, flags),
  );

const section = (title: string, lines: Line[]): string[] =>
  lines.length ? [comparison(title, lines)] : [];

const rows: Record<string, () => string[] | Promise<string[]>> = {
  workloads() {
    const lines = compare(workloads(), VALIDATORS, (name, library) =>
      runJob({ task: "workload", library, folder: folderOf(name) }),
    );
    const title =
      "Proviso's speed on real schemas, over the fastest of ata, Ajv, TypeBox and schemasafe";
    if (lines.length) writeFileSync(join(options.out, "workloads.svg"), chart(title, lines));
    return section("`is` on real schemas, for each document", lines);
  },
  load: () =>
    section(
      "Loading a document, to its first verdict, in a fresh process",
      compare(workloads(), VALIDATORS, (name, library) =>
        runJob({ task: "load", library, folder: folderOf(name) }),
      ),
    ),
  builders: () =>
    (["is", "parse"] as const).flatMap((task) =>
      section(
        `\`${task}\` on builder schemas`,
        compare(chosen(CASES), BUILDERS, (name, library) => caseJob(task, name, library)),
      ),
    ),
  parsing: () => [
    ...section("`parse`, with all schemas in use", parsing(PLAIN_CASES, PARSERS)),
    ...section("`parse` that converts", parsing(CONVERTING_CASES, PARSERS)),
  ],
  "parsing-no-codegen": () =>
    section(
      "Without code generation: `parse`",
      parsing([...PLAIN_CASES, ...CONVERTING_CASES], ["Zod"], NO_EVAL),
    ),
  invalid: () =>
    section(
      "`validate` on invalid values, messages read",
      compare(chosen(CASES), ["Zod"], (name, library) => caseJob("explain", name, library)),
    ),
  "no-codegen": () => [
    ...section(
      "Without code generation: real schemas",
      compare(workloads(), ["ata"], (name, library) =>
        runJob({ task: "workload", library, folder: folderOf(name) }, NO_EVAL),
      ),
    ),
    ...section(
      "Without code generation: builder schemas",
      compare(chosen(CASES), ["ata", "Zod"], (name, library) =>
        caseJob("is", name, library, NO_EVAL),
      ),
    ),
  ],
  startup: () =>
    section(
      "Starting up",
      compare(
        ["import, build 200 schemas, use one"],
        ["Zod"],
        (_, library) => runJob({ task: "startup", library }),
        9,
      ),
    ),
  size: () => [sizes(options.data)],
  async growth() {
    const { growthCases } = (await import(
      built("growth-cases.js")
    )) as typeof import("./growth-cases.js");
    const lines = chosen(Object.keys(growthCases)).map((name) => {
      const [small, large] = [1, 10].map((scale) =>
        bestOf(TURNS, { task: "growth", name, scale }),
      ) as [number, number];
      return [
        name,
        growthCases[name]!.size.toLocaleString("en"),
        formatTime(small),
        formatTime(large),
        (large / small).toFixed(1),
      ];
    });
    return [
      `### Growth\n\n${table(["Work", "Size", "Time", "At ten times the size", "Growth"], lines)}`,
    ];
  },
};

const unknown = positionals.find((row) => !Object.hasOwn(rows, row));
if (unknown)
  throw new Error(`There is no row "${unknown}". The rows are ${Object.keys(rows).join(", ")}.`);

mkdirSync(options.out, { recursive: true });
const sections = [
  `Node ${process.version} on ${cpus()[0]?.model}, ${cpus().length} cores. "Times as fast" compares Proviso with the fastest peer on that line.`,
];
for (const row of positionals.length ? positionals : Object.keys(rows)) {
  const added = await rows[row]!();
  console.log(`${added.join("\n\n")}\n`);
  sections.push(...added);
  writeFileSync(join(options.out, "results.md"), `${sections.join("\n\n")}\n`);
}
console.log(`Written to ${options.out}`);
