import type { Result } from "./jobs.js";

/** One piece of work: the result of each library, Proviso's first. */
export interface Line {
  readonly name: string;
  readonly results: ReadonlyMap<string, Result>;
}

export function formatTime(nanoseconds: Result): string {
  if (typeof nanoseconds === "string") return "fails";
  const [divisor, unit] =
    nanoseconds < 1e3 ? [1, "ns"] : nanoseconds < 1e6 ? [1e3, "µs"] : [1e6, "ms"];
  return `${Number((nanoseconds / divisor).toPrecision(3))} ${unit}`;
}

/** How many times as fast as the fastest peer that gave the right verdicts. */
function ratioOf({ name, results }: Line): number {
  const [ours, ...peers] = results.values();
  if (typeof ours !== "number") throw new Error(`Proviso failed on ${name}: ${ours}`);
  return Math.min(...peers.filter((result) => typeof result === "number")) / ours;
}

const geometricMean = (numbers: readonly number[]): number =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

export const table = (header: readonly string[], rows: readonly (readonly string[])[]): string =>
  [header, header.map((_, index) => (index ? "--:" : "---")), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");

export function comparison(title: string, lines: readonly Line[]): string {
  const header = ["Work", ...lines[0]!.results.keys(), "Times as fast"];
  const rows = lines.map((line) => [
    line.name,
    ...[...line.results.values()].map(formatTime),
    ratioOf(line).toFixed(2),
  ]);
  const ratios = lines.map(ratioOf);
  const summary = `Geometric mean ${geometricMean(ratios).toFixed(2)}; lowest ${Math.min(...ratios).toFixed(2)}.`;
  return `### ${title}\n\n${table(header, rows)}${lines.length > 1 ? `\n\n${summary}` : ""}`;
}

/** Bars on a logarithmic axis, which shows twice as fast and half as fast as equally far from a tie. */
export function chart(title: string, lines: readonly Line[]): string {
  const bars = lines
    .map((line) => ({ name: line.name, ratio: ratioOf(line) }))
    .sort((a, b) => b.ratio - a.ratio);
  const low = Math.min(0, Math.floor(Math.log2(bars.at(-1)!.ratio)));
  const high = Math.max(1, Math.ceil(Math.log2(bars[0]!.ratio)));
  const x = (ratio: number): number =>
    Math.round(140 + ((Math.log2(ratio) - low) / (high - low)) * 500);
  const bottom = 44 + bars.length * 22;
  const grid = Array.from({ length: high - low + 1 }, (_, step) => 2 ** (low + step)).map(
    (tick) =>
      `<path d="M${x(tick)} 40V${bottom}" stroke="${tick === 1 ? "#555" : "#ddd"}"/><text x="${x(tick)}" y="${bottom + 16}" text-anchor="middle">${tick}×</text>`,
  );
  const marks = bars.map(({ name, ratio }, index) => {
    const [y, from, to] = [44 + index * 22, Math.min(x(1), x(ratio)), Math.max(x(1), x(ratio))];
    return `<text x="130" y="${y + 13}" text-anchor="end">${name}</text><rect x="${from}" y="${y}" width="${to - from}" height="16" fill="#2563eb"/><text x="${to + 6}" y="${y + 13}">${ratio.toFixed(1)}×</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 ${bottom + 28}" font-family="sans-serif" font-size="13" fill="#222" role="img">
<title>${title}</title><rect width="100%" height="100%" fill="#fff"/><text x="12" y="22" font-weight="bold">${title}</text>
${[...grid, ...marks].join("\n")}
</svg>\n`;
}
