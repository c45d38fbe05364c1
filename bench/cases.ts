// The values for the builder schemas. Each library states those schemas in its own file.

export const CASES = [
  "flat object",
  "nested order",
  "six rules",
  "30-case union",
  "10,000 switched items",
] as const;
export type CaseName = (typeof CASES)[number];
export type ByCase<Schema> = Record<CaseName, Schema>;

export const SKU = /^[A-Z]{3}-\d{4}$/;
export const STATUSES = ["new", "paid", "shipped"] as const;
export const EVENTS = ["user", "order", "invoice", "payment", "ticket", "project"]
  .flatMap((noun) =>
    ["created", "updated", "deleted", "viewed", "shared"].map((verb) => [noun, verb] as const),
  )
  .map(([noun, verb]) => ({ type: `${noun}.${verb}`, key: `${noun}Id` }));

type Entries = Record<string, unknown>;

/** The six rules, for libraries that take them as a function. */
export function obeysSixRules(value: Entries): boolean {
  return (
    (value.host === undefined) === (value.port === undefined) &&
    (value.socket === undefined || (value.host === undefined && value.port === undefined)) &&
    (value.password === undefined) !== (value.token === undefined) &&
    (value.user !== undefined || value.role !== undefined) &&
    (value.cert === undefined || value.key !== undefined) &&
    (value.tls !== "verify" || value.caFile !== undefined)
  );
}

const flat = (n: number): Entries => ({
  id: n,
  name: `name ${n}`,
  email: `user${n}@example.com`,
  age: 18 + (n % 60),
  score: n / 7,
  active: n % 2 === 0,
});

const order = (n: number): Entries => ({
  id: `order-${n}`,
  status: STATUSES[n % 3],
  customer: {
    name: `name ${n}`,
    address: { street: `${n} High Street`, city: "Leeds", zip: `LS${n}` },
  },
  items: Array.from({ length: 1 + (n % 5) }, (_, line) => ({
    sku: `ABC-${1000 + n + line}`,
    quantity: 1 + line,
    price: 9.5 + n,
  })),
  ...(n % 2 ? { note: "leave at the door" } : {}),
});

const connection = (n: number): Entries => ({
  ...(n % 2 ? { host: `db${n}`, port: 5432 } : { socket: "/run/db" }),
  ...(n % 3 ? { user: "app" } : { role: "reader" }),
  ...(n % 5 < 3 ? { password: "secret" } : { token: "abc" }),
  ...(n % 7 < 2 ? { tls: "verify", caFile: "ca.pem" } : { tls: "off" }),
  ...(n % 11 < 2 ? { cert: "cert.pem", key: "key.pem" } : {}),
});

function event(n: number): Entries {
  const { type, key } = EVENTS[(n * 7) % EVENTS.length]!;
  return { type, at: n, [key]: `id-${n}` };
}

const action = (n: number): Entries =>
  [
    { type: "move", x: n, y: 2 },
    { type: "say", text: `hello ${n}` },
    { type: "wait", ms: n },
  ][((n * n) >> 3) % 3]!;
const actions = (): Entries[] => Array.from({ length: 10_000 }, (_, n) => action(n));

const many = (make: (n: number) => unknown): unknown[] =>
  Array.from({ length: 240 }, (_, n) => make(n));

const valid: ByCase<() => unknown[]> = {
  "flat object": () => many(flat),
  "nested order": () => many(order),
  "six rules": () => many(connection),
  "30-case union": () => many(event),
  "10,000 switched items": () => [actions()],
};

const invalid: ByCase<() => unknown[]> = {
  "flat object": () =>
    many((n) => ({
      ...flat(n),
      ...[{ age: -1 }, { name: 5 }, { email: undefined, active: "yes" }][n % 3],
    })),
  "nested order": () =>
    many((n) => ({
      ...order(n),
      ...[
        { status: "lost" },
        { items: [{ sku: "abc", quantity: 0, price: 1 }] },
        { customer: { name: "n", address: {} } },
      ][n % 3],
    })),
  "six rules": () =>
    many((n) => ({
      ...connection(n),
      ...[
        { host: "h", port: undefined, socket: undefined },
        { host: "h", port: 1, socket: "s" },
        { password: "p", token: "t" },
        { user: undefined, role: undefined },
        { cert: "c", key: undefined },
        { tls: "verify", caFile: undefined },
      ][n % 6],
    })),
  "30-case union": () =>
    many((n) => ({ ...event(n), ...(n % 4 ? { at: "now" } : { type: "unknown" }) })),
  "10,000 switched items": () => [[...actions(), { type: "move", x: 1 }]],
};

/** Through JSON, as real input comes. */
export const valuesOf = (name: CaseName, isValid: boolean): unknown[] =>
  JSON.parse(JSON.stringify((isValid ? valid : invalid)[name]()));
