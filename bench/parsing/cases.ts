// Work in which `parse` strips, fills or converts, with the result that each value must give.
import type { Check } from "../measure.js";

export const PLAIN_CASES = [
  "strict nested object",
  "the same, stripping, nothing to drop",
  "the same, keys dropped",
  "three defaults",
  "uuid, email and date-time",
  "100 tagged items, stripped",
  "record of 30",
] as const;
export const CONVERTING_CASES = ["two transforms", "a query string of five fields"] as const;

export type ParseCase = (typeof PLAIN_CASES)[number] | (typeof CONVERTING_CASES)[number];
export type Parsers = Record<ParseCase, Check>;

export interface Sample {
  readonly input: unknown;
  readonly output: unknown;
}

const times = <Item>(length: number, make: (n: number) => Item): Item[] =>
  Array.from({ length }, (_, n) => make(n));

/** As real input comes. */
const throughJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

const sample = (input: unknown, output = input): Sample => ({
  input: throughJson(input),
  output: throughJson(output),
});

const account = (n: number, extra?: object): object => ({
  id: n,
  balance: n / 7 + 0.5,
  limit: -n - 1,
  name: `name ${n}`,
  bio: "text ".repeat(n % 40),
  active: n % 2 === 0,
  address: { city: `city ${n}`, floor: n % 9, verified: n % 3 === 0, ...extra },
  ...extra,
});

const action = (n: number, extra?: object): object => ({
  ...[
    { type: "move", x: n, y: 2 },
    { type: "say", text: `hello ${n}` },
    { type: "wait", ms: n },
  ][((n * n) >> 3) % 3],
  ...extra,
});

const instant = (n: number): string => new Date(1.9e12 + n * 8.7e7).toISOString();

const SAMPLES: Record<ParseCase, (n: number) => Sample> = {
  "strict nested object": (n) => sample(account(n)),
  "the same, stripping, nothing to drop": (n) => sample(account(n)),
  "the same, keys dropped": (n) => sample(account(n, { trace: "t" }), account(n)),
  "three defaults": (n) => {
    const given = { name: `name ${n}`, ...(n % 2 && { port: 8000 + n }) };
    return sample(given, { host: "localhost", port: 80, debug: false, ...given });
  },
  "uuid, email and date-time": (n) =>
    sample({
      id: `3f2b8c1e-9d4a-4e6b-8a7c-${`${n * 7919}`.padStart(12, "a")}`,
      email: `user.${n}@example.com`,
      at: instant(n),
    }),
  "100 tagged items, stripped": (n) =>
    sample(
      times(100, (at) => action(n + at, { trace: "t" })),
      times(100, (at) => action(n + at)),
    ),
  "record of 30": (n) => sample(Object.fromEntries(times(30, (at) => [`key${at}`, n + at]))),
  "two transforms": (n) => ({
    input: throughJson({ id: n, name: `Name ${n}`, at: 1.9e12 + n }),
    output: { id: n, name: `name ${n}`, at: new Date(1.9e12 + n) },
  }),
  "a query string of five fields": (n) => ({
    input: new URLSearchParams(`q=word${n}&page=${n + 1}&size=20&sort=date&exact=true`),
    output: { q: `word${n}`, page: n + 1, size: 20, sort: "date", exact: true },
  }),
};

export const samplesOf = (name: ParseCase): Sample[] => times(60, SAMPLES[name]);

export const INVALID: Record<ParseCase, unknown> = {
  "strict nested object": account(1, { trace: "t" }),
  "the same, stripping, nothing to drop": { ...account(1), address: {} },
  "the same, keys dropped": { ...account(1), id: "1" },
  "three defaults": { name: "n", port: "80" },
  "uuid, email and date-time": {
    ...(SAMPLES["uuid, email and date-time"](1).input as object),
    email: "a",
  },
  "100 tagged items, stripped": [{ type: "move", x: 1 }],
  "record of 30": { a: "1" },
  "two transforms": { id: 1, name: 5, at: 0 },
  "a query string of five fields": new URLSearchParams("q=a&page=x&size=1&sort=date&exact=true"),
};

export const lowerCase = (text: string): string => text.toLowerCase();
export const toDate = (time: number): Date => new Date(time);
/** For libraries that read only plain objects. */
export const fieldsOf = (query: unknown): object => Object.fromEntries(query as URLSearchParams);
