export type Check = (value: unknown) => unknown;

const WARM_UP_MS = Number(process.env.BENCH_WARM_UP_MS ?? 500);
const MEASURE_MS = 250;
const ROUND_MS = 2;
const MIN_ROUNDS = 3;

const cpuMilliseconds = (): number => process.cpuUsage().user / 1000;

/** The results are kept, so that no call can be optimised away. */
function pass(check: Check, values: readonly unknown[], results: unknown[], times: number): void {
  for (let time = 0; time < times; time++) {
    for (let index = 0; index < values.length; index++) results[index] = check(values[index]);
  }
}

/** Nanoseconds for each value, in the quickest of many short rounds: other work only ever adds time. */
export function timePerValue(check: Check, values: readonly unknown[]): number {
  const results = values.map((): unknown => null);
  const round = (times: number): number => {
    const start = performance.now();
    pass(check, values, results, times);
    return performance.now() - start;
  };
  let times = 1;
  for (const end = cpuMilliseconds() + WARM_UP_MS; cpuMilliseconds() < end;) {
    if (round(times) < ROUND_MS / 2) times *= 2;
  }
  let best = Infinity;
  const end = cpuMilliseconds() + MEASURE_MS;
  for (let rounds = 0; rounds < MIN_ROUNDS || cpuMilliseconds() < end; rounds++)
    best = Math.min(best, round(times));
  return (best * 1e6) / times / values.length;
}

/** Nanoseconds for something that can happen only once in a process. */
export async function timeOnce(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) * 1e6;
}
