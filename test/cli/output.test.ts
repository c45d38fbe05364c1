import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, proviso } from "./run.js";

const run = (cwd, line, input?) => proviso(line.split(" "), { cwd, input });
const refusal = (text) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });

test.each(["emit", "types", "vectors", "explain", "lint", "import --force"])(
  "%s does not write over a document that the schema refers to",
  (command) => {
    const cwd = folderWith({ "main.json": '{"items":{"$ref":"part.json"}}', "part.json": "{}" });
    expect(run(cwd, `${command} main.json --out part.json`)).toMatchObject(refusal("overwrite"));
    expect(readFileSync(join(cwd, "part.json"), "utf8")).toBe("{}");
  },
);

test("where one of several files cannot be written, none is", () => {
  const cwd = folderWith({
    "two.mjs": 'import * as s from "proviso"; export const A = s.null(), B = s.string();',
    "out/B.json/keep": "",
    "out/is.d.ts/keep": "",
  });
  expect(run(cwd, "emit two.mjs --out out")).toMatchObject(refusal("B.json: cannot write"));
  expect(run(cwd, "compile two.mjs --export A --out out/is.js")).toMatchObject(
    refusal("is.d.ts: cannot write"),
  );
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(["B.json", "is.d.ts"]);
});

test.each([
  ["vectors a.json --check --out -", "--check needs --out"],
  ["compile a.json --check --out -", "--check needs --out"],
  ["lint a.json --out=", "--out is empty"],
  ["emit a.json --out a.ts", "JSON or YAML"],
  ["emit a.json --out a.toml", "JSON or YAML"],
])("refuses %s", (line, reason) => {
  const cwd = folderWith({ "a.json": "{}" });
  expect(run(cwd, line)).toMatchObject(refusal(reason));
  expect(readdirSync(cwd)).toEqual(["a.json"]);
});

test("a schema from standard input gets a plain file name", () => {
  const cwd = folderWith({});
  run(cwd, "emit - --out out/", "{}");
  expect(readdirSync(join(cwd, "out"))).toEqual(["schema.json"]);
});

test("schema files get the warnings that data files get, once each", () => {
  const cwd = folderWith({
    "main.yaml": "title: !Sub x\nitems: { $ref: part.json }\ncontains: { $ref: part.json }",
    "part.json": '{"maximum":9007199254740993}',
    "broken.yaml": "items: !include part.json",
  });
  expect(run(cwd, "emit main.yaml")).toMatchObject({
    status: 0,
    stderr:
      "warning: main.yaml:1:8: unknown tags are ignored: their values are read as written\n" +
      "warning: part.json:1:12: integers beyond 2^53 are rounded to the nearest double\n",
  });
  expect(run(cwd, "lint broken.yaml")).toMatchObject(refusal("unknown tags are ignored"));
});

test.each(["emit", "types", "compile", "vectors", "explain", "lint", "import"])(
  "%s says when a schema checks less than it seems to",
  (command) => {
    const cwd = folderWith({
      "data.yaml": "name: Pets\ninfo: { owner: Ada }",
      "old.yaml": "$schema: http://json-schema.org/draft-04/schema#\nconst: 1",
    });
    expect(run(cwd, `${command} data.yaml`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/accepts everything; is it the right file/),
    });
    const { stdout, stderr } = run(cwd, `${command} old.yaml`);
    expect(command === "lint" ? stdout : stderr).toMatch(/old.yaml:2:1: .*"const"/);
  },
);

test("a description without schemas is not taken for a schema that accepts everything", () => {
  const cwd = folderWith({ "api.yaml": "openapi: 3.1.0\ninfo: { title: Pets }" });
  expect(run(cwd, "types api.yaml")).toMatchObject(refusal("no schemas among its components"));
});

test("a module with a schema of another kind is told how to wrap it", () => {
  const cwd = folderWith({
    "plain.mjs": 'export default { type: "object" };',
    "zod.mjs": `export const A = (await import("${import.meta.resolve("zod")}")).string();`,
  });
  expect(run(cwd, "emit plain.mjs")).toMatchObject(refusal("s.fromJsonSchema"));
  expect(run(cwd, "emit zod.mjs")).toMatchObject(refusal("fromZod"));
});
