import { describe, expect, it } from "vitest";
import { folderWith, proviso } from "./run.js";

const schema = {
  type: "object",
  properties: { host: { type: "string" }, port: { type: "integer" } },
  required: ["host"],
  additionalProperties: false,
};

function validate(files: Record<string, string>, args = Object.keys(files), options = {}) {
  const cwd = folderWith({ "schema.json": JSON.stringify(schema), ...files });
  return proviso(["validate", "schema.json", ...args], { cwd, ...options });
}

it("accepts a good file", () => {
  expect(validate({ "a.yaml": "host: h" })).toEqual({
    status: 0,
    stdout: "✓ a.yaml is valid\n",
    stderr: "",
  });
});

it("prints each issue with its place and its source, in the file's order", () => {
  const { status, stdout } = validate({ "a.yaml": "host: h\nprot: 1\nport: eighty\n" });
  expect(status).toBe(1);
  expect(stdout.replace(/(: \/\w+: ).+/g, "$1…").split("\n")).toEqual([
    "a.yaml:2:1: /prot: …",
    "    2 | prot: 1",
    "      | ^^^^",
    "",
    "a.yaml:3:7: /port: …",
    "    3 | port: eighty",
    "      |       ^^^^^^",
    "",
    "✗ a.yaml is invalid (2 issues)",
    "",
  ]);
});

it("shows no other key for one that the root lacks", () => {
  const files = { "a.yaml": "prot: 1", "b.toml": "port = 1" };
  expect(
    validate(files)
      .stdout.replace(/(: \/\w+: ).+/g, "$1…")
      .split("\n")
      .slice(0, -2),
  ).toEqual([
    "a.yaml:1:1: /host: …",
    "",
    "a.yaml:1:1: /prot: …",
    "    1 | prot: 1",
    "      | ^^^^",
    "",
    "b.toml:1:1: /host: …",
    "",
  ]);
  const { issues } = JSON.parse(validate(files, ["a.yaml", "--json"]).stdout).files[0];
  expect(issues.map((issue: any) => issue.wholeDocument)).toEqual([true, undefined]);
});

it("goes on after a bad file, and ends with status 2", () => {
  const files = { "a.json": "{", "b.toml": "host = 1", "c.jsonl": '{"host": "h"}\n\n{}\n' };
  const { status, stdout, stderr } = validate(files, [...Object.keys(files), "--json"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: a.json:1:2: .*\n$/);
  expect(JSON.parse(stdout)).toMatchObject({
    valid: false,
    files: [
      { file: "a.json", status: "error", issues: [], errors: [{ line: 1, column: 2 }] },
      { status: "invalid", issues: [{ line: 1, column: 8, code: "type", path: ["host"] }] },
      { documents: 2, invalidDocuments: 1, issues: [{ line: 3, column: 1, pointer: "/host" }] },
    ],
    summary: { files: 3, valid: 0, invalid: 2, errors: 1, issues: 2 },
  });
});

it("searches folders and globs, taking each file once and never the schema", () => {
  const names = [
    "a10.YML",
    "a9.yaml",
    ".hidden/b.yaml",
    "node_modules/c.yaml",
    "notes.txt",
    "[x].yaml",
  ];
  const files = Object.fromEntries(names.map((name) => [name, "host: h"]));
  const checked = (...args: string[]) =>
    JSON.parse(validate(files, [...args, "--json"]).stdout).files.map((one: any) => one.file);
  expect(checked(".").sort()).toEqual([".hidden/b.yaml", "[x].yaml", "a10.YML", "a9.yaml"]);
  expect(checked("a*", "./a9.yaml", "[x].yaml")).toEqual(["a9.yaml", "a10.YML", "[x].yaml"]);
});

it.each(['{"host": 1}', "host: 1", "host = 1", '{"host": "h"}\n{"host": 1}'])(
  "reads %j from standard input",
  (input) => {
    expect(validate({}, ["-"], { input })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^<stdin>:\d:\d+: \/host: /),
    });
  },
);

it("takes --format over the file's name", () => {
  expect(validate({ "a.json": "host: h" }, ["a.json", "--format", "yaml"]).status).toBe(0);
});

it("counts every record after it has stopped showing them", () => {
  const files = { "a.jsonl": '{}\n{"host": "h"}\n'.repeat(150) };
  const lines = (...flags: string[]) =>
    validate(files, ["a.jsonl", "--no-excerpts", ...flags])
      .stdout.trimEnd()
      .split("\n");
  expect(lines().slice(100)).toEqual([
    "a.jsonl: more is not shown; --max-issues all shows everything",
    "✗ a.jsonl is invalid (150 of 300 documents invalid, 100 issues shown)",
  ]);
  expect(lines("--max-issues", "all")).toHaveLength(151);
  expect(lines("--max-issues", "150")).toHaveLength(151);
});

it("applies --assert-formats and --default-dialect", () => {
  const dated = {
    "schema.json": '{"properties": {"day": {"format": "date"}}}',
    "a.yaml": "day: 2024-02-30",
  };
  expect(validate(dated, ["a.yaml"]).status).toBe(0);
  expect(validate(dated, ["a.yaml", "--assert-formats"]).status).toBe(1);
  const old = { "schema.json": '{"minimum": 1, "exclusiveMinimum": true}', "a.json": "1" };
  expect(validate(old, ["a.json"]).status).toBe(2);
  expect(validate(old, ["a.json", "--default-dialect", "draft-04"]).status).toBe(1);
});

it("reports a refinement that throws at its record, and goes on", () => {
  const module =
    'import * as s from "proviso"; export default s.unknown().refine((v) => v.length > 0);';
  const cwd = folderWith({ "a.ts": module, "a.jsonl": '"a"\nnull\n""' });
  const { status, stdout, stderr } = proviso(["validate", "a.ts", "a.jsonl"], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: a.jsonl:2:1: the schema threw: .*\n$/);
  expect(stdout).toMatch(/^a.jsonl:3:1: /);
});

it("warns once when a schema checks less than it seems to", () => {
  const warning = (schema: string) => {
    const { status, stderr } = validate({ "schema.json": schema, "a.json": '""', "b.json": '""' }, [
      "a.json",
      "b.json",
    ]);
    expect(status).toBe(0);
    return stderr;
  };
  expect(warning('{"minLenght": 1, "items": {"requried": ["a"]}}')).toMatch(
    /^warning: schema.json:1:2: "minLenght" .*\(and 1 more: run proviso lint\)\n$/,
  );
  expect(warning('{"title": "a", "host": "h"}')).toContain("does the schema come first?");
  expect(warning('{"title": "a", "x-note": 1}')).toBe("");
});

describe("output", () => {
  it("has colour only when asked, and NO_COLOR wins", () => {
    const colored = (env: object) =>
      validate({ "a.json": "{}" }, undefined, { env }).stdout.includes("\x1b[");
    expect([{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(colored)).toEqual([
      false,
      true,
      false,
    ]);
  });

  it("passes no control character through", () => {
    const { stdout } = validate({ "\x1b[1m.json": '{"host": "h", "\\u001b[2J\x9b\u202e": 1}' });
    expect(stdout).toContain("/\\u001b[2J\\u009b\\u202e");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  it("cuts a long line around the place", () => {
    const long = "x".repeat(1e6);
    const { stdout } = validate({ "a.json": `{"host": "${long}", "port": true, "${long}": 1}` });
    const [, source, marker] = stdout.split("\n");
    expect(source!.slice(marker!.indexOf("^"), marker!.length)).toBe("true");
    expect(source).toMatch(/\| ….{100,115}…$/);
    expect(stdout.length).toBeLessThan(2500);
  });

  it("marks the right column after wide characters and tabs", () => {
    const [, , marker] = validate({ "a.json": '\t{"host": "日本", "port": true}' }).stdout.split(
      "\n",
    );
    expect(marker).toBe(`      | ${" ".repeat(27)}^^^^`);
  });
});

describe("a writeOnly value is never shown", () => {
  const secret = { $ref: "#/$defs/secret" };
  const guarded = JSON.stringify({
    properties: {
      port: { type: "integer" },
      password: secret,
      vault: { writeOnly: true, additionalProperties: { type: "integer" } },
      users: { items: { anyOf: [{ properties: { token: secret } }] } },
    },
    additionalProperties: false,
    $defs: { secret: { type: "string", minLength: 20, writeOnly: true } },
  });

  it.each([
    ["when it is at fault", "a.yaml", "password: hunter2"],
    ["beside the fault", "a.json", '{"port": "x", "users": [{"token": "hunter2hunter2hunter2"}]}'],
    ["under a misspelt key", "a.toml", 'pasword = "hunter2"'],
    ["under a misnamed key", "a.toml", 'passphrase = "hunter2"'],
    ["inside a secret object", "a.toml", '[vault]\nkey = "hunter2"'],
    ["at its anchor", "a.yaml", "port: &p hunter2hunter2hunter2\npassword: *p"],
    ["in a collection of the wrong kind", "a.yaml", "{port: x, users: {token: hunter2}}"],
    [
      "where a long line is cut",
      "a.json",
      `{"password": "${"hunter2".repeat(99)}", "port": "x", "vault": {"a": 1}}`,
    ],
    ["in a record", "a.jsonl", '{}\n{"password": "hunter2"}'],
  ])("%s", (title, name, text) => {
    const { status, stdout } = validate({ "schema.json": guarded, [name]: text }, [name]);
    expect(status).toBe(1);
    expect(stdout).toContain("******");
    // An issue's sentence is about its own path, where the anchor's value is no secret.
    const shown = title === "at its anchor" ? stdout.slice(stdout.indexOf("\n")) : stdout;
    expect(shown).not.toContain("hunter2");
  });

  it("nor is one that only its key or its text shows to be a secret", () => {
    const files = {
      "schema.json": '{"additionalProperties": {"type": "integer"}}',
      "a.yaml": "apiKey: hunter2\ndb: {user: app, password: hunter2}\nurl: redis://:hunter2@cache",
    };
    const { stdout } = validate(files, ["a.yaml"]);
    expect(stdout).toContain("{user: app, password: ******}");
    expect(stdout).not.toContain("hunter2");
  });

  it("but the value of a misspelt ordinary key is", () => {
    expect(validate({ "schema.json": guarded, "a.yaml": "prot: 80" }, ["a.yaml"]).stdout).toContain(
      "| prot: 80",
    );
  });

  it.each([
    ["a.json", '{"password": hunter2}'],
    ["a.yaml", 'password: "a" hunter2'],
    ["a.yaml", "password: |hunter2"],
    ["a.yaml", "password: *hunter2"],
    ["a.yaml", "password: !hunter2!x y"],
    ["a.yaml", "password: [a]]hunter2"],
    ["a.toml", "password = hunter2"],
  ])("in a syntax error in %s: %s", (name, text) => {
    const { status, stdout, stderr } = validate({ [name]: text });
    expect(status).toBe(2);
    expect(stdout + stderr).not.toContain("hunter2");
  });
});
