// s.diff beside json-schema-diff. Arguments: the data folder, and N to take every Nth real schema.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { realSchemas } from "../../checks/support/real-schemas.js";
import { editsOf, loadedAs } from "../../checks/tools/diff/edits.js";
import * as s from "../../src/index.js";
import { rulePairs } from "./pairs.js";

const TIME_LIMIT = 5000;

/** Whether it narrows, and whether it widens. Both are missing where a tool fails. */
interface Result {
  readonly answers?: readonly (boolean | undefined)[];
  readonly time?: number;
}

let worker: Worker | undefined;

async function theirs(older: unknown, newer: unknown): Promise<Result> {
  if (!worker) {
    const resourceLimits = { maxOldGenerationSizeMb: 1024 };
    worker = new Worker(new URL("peer.js", import.meta.url), { execArgv: [], resourceLimits });
    await once(worker, "message");
  }
  worker.postMessage([older, newer]);
  try {
    return (await once(worker, "message", { signal: AbortSignal.timeout(TIME_LIMIT) }))[0];
  } catch {
    await worker.terminate();
    worker = undefined;
    return {};
  }
}

/** Loading counts, as it does for the peer. */
function ours(load: (document: unknown) => s.Schema, older: unknown, newer: unknown): Result {
  const start = performance.now();
  const { narrows, widens } = s.diff(load(older), load(newer));
  const answers = [narrows, widens].map(({ answer }) =>
    answer === "unknown" ? undefined : answer === "yes",
  );
  return { answers, time: performance.now() - start };
}

/** The peer fetches what a reference names, so it is given only documents that stand alone. */
const standsAlone = (document: unknown): boolean => !/"\$ref":"[^#]/.test(JSON.stringify(document));

type Trial = {
  readonly truth: readonly (boolean | undefined)[];
  readonly results: readonly Result[];
};

function print(title: string, trials: readonly Trial[]): void {
  console.log(`${title}: ${trials.length} pairs, ${trials.length * 2} questions`);
  const rows = ["Proviso", "json-schema-diff"].map((tool, index) => {
    const row = { tool, right: 0, missedBreak: 0, falseAlarm: 0, unchecked: 0, noAnswer: 0 };
    for (const { truth, results } of trials) {
      truth.forEach((expected, direction) => {
        const answer = results[index]!.answers?.[direction];
        if (answer === undefined) row.noAnswer++;
        else if (expected === undefined) row.unchecked++;
        else row[answer === expected ? "right" : expected ? "missedBreak" : "falseAlarm"]++;
      });
    }
    const times = trials.flatMap(({ results }) => results[index]!.time ?? []).sort((a, b) => a - b);
    return { ...row, medianMs: Number(times[times.length >> 1]?.toFixed(1)) };
  });
  console.table(rows);
}

const rules: Trial[] = [];
for (const { older, newer, truth } of rulePairs)
  rules.push({
    truth,
    results: [ours(s.fromJsonSchema, older, newer), await theirs(older, newer)],
  });
print("Rules", rules);

const edited: Trial[] = [];
for await (const real of realSchemas(
  process.argv[2] ?? "../shared",
  Number(process.argv[3] ?? 3),
)) {
  for (const { label, value } of standsAlone(real.value) ? editsOf(real, 1) : []) {
    const own = ours((document) => loadedAs(real, document), real.value, value);
    // Here the truth is Proviso's answer: a confirmed example, or a proof.
    const truth = own.answers!;
    const peer = await theirs(real.value, value);
    if (truth.some((expected, at) => expected === false && peer.answers?.[at]))
      console.log(`only json-schema-diff sees a change: ${real.name} ${label}`);
    edited.push({ truth, results: [own, peer] });
  }
}
print("Real schemas with one constraint changed", edited);
await worker?.terminate();
