// Numbers and strings worth trying, those at a limit first.
import { NUMBER, STRING } from "../../engine/index.js";
import { argumentsOf, boundsOn, sizeRange, type PartialValue } from "./partial-value.js";
import { samplePattern } from "./patterns.js";

/** How many plain values follow the chosen ones, for arrays whose items must differ. */
const RUN = 200;

const FORMATS: ReadonlyMap<string, (n: number) => string> = /* @__PURE__ */ new Map([
  ["date", (n: number) => `${2000 + n}-01-31`],
  ["time", (n) => `12:${10 + (n % 50)}:00Z`],
  ["date-time", (n) => `${2000 + n}-01-31T12:00:00Z`],
  ["duration", (n) => `P${n}D`],
  ["email", (n) => `user${n}@example.com`],
  ["hostname", (n) => `host${n}.example.com`],
  ["ipv4", (n) => `192.0.2.${n}`],
  ["ipv6", (n) => `2001:db8::${n}`],
  ["uri", (n) => `https://example.com/${n}`],
  ["uri-reference", (n) => `/path/${n}`],
  ["iri", (n) => `https://example.com/${n}`],
  ["iri-reference", (n) => `/path/${n}`],
  ["uri-template", (n) => `/path/${n}/{id}`],
  ["uuid", (n) => `00000000-0000-4000-8000-${String(n).padStart(12, "0")}`],
  ["json-pointer", (n) => `/items/${n}`],
  ["relative-json-pointer", (n) => `${n}/name`],
  ["regex", (n) => `^a{${n}}$`],
]);

/** Removes the noise of binary arithmetic, as in `3 * 0.1`. */
const tidy = (value: number): number =>
  Number.isInteger(value) ? value + 0 : Number(value.toPrecision(14));

export function* numbersFor(partial: PartialValue): Iterable<number> {
  const limits = [false, true].flatMap((holds) =>
    boundsOn(partial, NUMBER, holds).map(({ limit }) => limit),
  );
  const factors = argumentsOf<number>(partial, "multipleOf");
  const steps = [...factors, factors.reduce((product, factor) => product * factor, 1), 1];
  const near = function* (distance: number): Iterable<number> {
    for (const start of limits.length > 0 ? limits : [1]) {
      for (const step of new Set(steps)) {
        for (const sign of [1, -1]) yield tidy((Math.round(start / step) + sign * distance) * step);
      }
    }
  };
  yield* limits;
  yield* near(0);
  yield* near(1);
  for (const limit of limits) {
    for (const other of limits) yield tidy(limit / 2 + other / 2);
    // Next to a large limit, a step of one is lost in rounding.
    yield* [tidy(limit + 0.5), tidy(limit - 0.5), limit * 2, limit / 2];
  }
  for (const step of steps) yield* [tidy(step * 1.5), tidy((limits[0] ?? 0) + step / 2)];
  for (let distance = 2; distance < RUN; distance++) yield* near(distance);
}

export function* stringsFor(partial: PartialValue): Iterable<string> {
  const [min, max] = sizeRange(partial, STRING);
  if (min > max) return;
  const isTooShort = argumentsOf(partial, "minLength", false).length > 0;
  const length = isTooShort ? max : Math.min(Math.max(min, 1), max);
  const formats = argumentsOf<string>(partial, "format", true).flatMap(
    (name) => FORMATS.get(name) ?? [],
  );
  const matches = argumentsOf<string>(partial, "pattern", true).map((pattern) =>
    samplePattern(pattern, length),
  );
  const firsts = matches.map(([first = ""]) => first);
  const shaped = [...formats.map((write) => write(1)), ...matches.flat()];
  if (firsts.length > 1) shaped.push(firsts.join(""), firsts.toReversed().join(""));
  yield* shaped;
  for (const text of shaped) yield* [text.padEnd(length, "a"), text.padStart(length, "a")];
  for (const letter of "abcA0!-_ (~é") yield letter.repeat(length);
  yield* ["", "not valid (~".padEnd(length, "!")];
  for (let count = 2; count < RUN; count++) {
    for (const write of formats) yield write(count);
    yield count.toString(36).padStart(length, "a");
  }
}
