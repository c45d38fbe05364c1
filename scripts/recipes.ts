// The cookbook's problems from applications. The others come from the shared cases.

export interface Recipe {
  /** Gives the constant's name, and the example's in links to the playground. */
  readonly name: string;
  readonly says: string;
  readonly builder?: string;
  readonly documents?: readonly object[];
  /** Statements that use the schema. */
  readonly use?: string;
  readonly valid: readonly unknown[];
  readonly invalid: readonly { readonly data: unknown }[];
}

/** For problems whose names do not read as the task that a reader looks for. */
export const titles: Readonly<Record<string, string>> = {
  database: "Host and port, or a socket",
  "sign-up-form": "Sign-up form",
  "patch-route": "PATCH route",
  "exclusive-groups": "Groups that exclude each other",
  "either-a-or-b": "One key or the other",
  "several-conditions": "Several named conditions",
  "dependent-required": "One key needs another",
  "dependent-schema": "One key constrains another",
  implication: "A value makes a key required",
  "enum-picks-key": "A value picks the required key",
  "nested-condition": "A condition on a nested key",
  "switched-array-items": "Items of several types",
  "at-least-one-extra-key": "At least one undeclared key",
  "unevaluated-sees-subschemas": "Closing joined objects",
  "unevaluated-cannot-see-cousins": "Closing a nested object",
  "unevaluated-in-sibling-branches": "Closing one branch",
  "nested-records": "Typed nested rows",
};

export const recipes: readonly Recipe[] = [
  {
    name: "database",
    says: "a host and a port come together, and rule out a socket",
    builder: `s.object({ host: s.string().optional(), port: s.integer().optional(), socket: s.string().optional() })
      .requireTogether(["host", "port"]).exclusiveGroups([["host", "port"], "socket"])`,
    use: `const db = Database.parse({ host: "db.internal", port: 5432 });
      // Where there is a host, the type has a port too.
      if (db.host !== undefined) console.log(db.port.toFixed());`,
    valid: [{ host: "db.internal", port: 5432 }, { socket: "/run/db" }],
    invalid: [{ data: { host: "db.internal", socket: "/run/db" } }, { data: { port: 5432 } }],
  },
  {
    name: "sign-up-form",
    says: "the password is typed twice and must not hold the name; all faults are told at once",
    builder: `s.object({
        name: s.string().min(1), email: s.string().format("email"),
        password: s.string().min(8), confirm: s.string(),
      })
      .compare("confirm", "==", "password", { export: "describe" })
      .refine(({ name, password }) => !password.includes(name), {
        keys: ["name", "password"], path: "password",
        message: "The password must not hold your name", export: "describe",
      })`,
    valid: [
      { name: "ada", email: "ada@example.com", password: "long enough", confirm: "long enough" },
    ],
    invalid: [
      { data: { name: "ada", email: "ada", password: "long enough", confirm: "long" } },
      { data: { name: "ada", password: "ada12345", confirm: "ada12345" } },
    ],
  },
  {
    name: "date-range",
    says: "the end is optional, and comes after the start in whichever time zones they are given",
    builder: `s.object({ start: s.string().format("date-time"), end: s.string().format("date-time").optional() })
      .compare("end", ">", "start", { export: "describe" })`,
    valid: [{ start: "2030-05-01T09:00:00Z", end: "2030-05-01T12:00:00+02:00" }],
    invalid: [{ data: { start: "2030-05-01T09:00:00Z", end: "2030-05-01T10:00:00+02:00" } }],
  },
  {
    name: "production-configuration",
    says: "the database must be named in production, and is a local one elsewhere",
    builder: `s.object({ env: s.enum(["development", "production"]).default("development"), database: s.string().optional() })
      .ifThen({ env: "production" }, ["database"], { else: { database: s.string().default("localhost") } })`,
    use: `const { database } = ProductionConfiguration.parse({});
      console.log(database.toUpperCase()); // LOCALHOST`,
    valid: [{}, { env: "production", database: "db.internal" }],
    invalid: [{ data: { env: "production" } }],
  },
  {
    name: "patch-route",
    says: "a post has a link or a text, and a request may change any part of it",
    builder: `s.object({ title: s.string(), url: s.string().optional(), body: s.string().optional() })
      .exactlyOneOf(["url", "body"]).strict().patch({ nonEmpty: true })`,
    use: `const stored = { title: "Draft", body: "Hello" };
      const changes = PatchRoute.parse({ title: "Final" });
      // A valid patch may still clash with what is stored, so parse the result with the whole schema.
      console.log({ ...stored, ...changes });`,
    valid: [{ title: "Final" }],
    invalid: [{ data: {} }, { data: { url: "https://example.com", body: "Hello" } }],
  },
];
