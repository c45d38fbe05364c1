import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runSource } from "../tools/import/run-source.js";
import { folderWith, proviso } from "./run.js";

const json = JSON.stringify;

test("prints a module named after the file, with what its neighbours define", () => {
  const cwd = folderWith({
    "web-server.schema.yaml": "type: object\nproperties:\n  port: { $ref: port.json }\n",
    "port.json": json({ type: "integer" }),
  });
  const { status, stdout, stderr } = proviso(["import", "web-server.schema.yaml"], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain("export const WebServer = s.object({ port: Port.optional() });");
  expect(runSource(stdout).default.is({ port: "80" })).toBe(false);
});

test("overwrites a file only with --force, and never its input", () => {
  const cwd = folderWith({ "a.json": json({ type: "string" }), "a.ts": "mine" });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  expect(proviso(["import", "a.json", "--out", "a.ts"], { cwd })).toMatchObject({
    status: 2,
    stderr: "error: a.ts: already exists; pass --force to overwrite it\n",
  });
  expect(read("a.ts")).toBe("mine");
  expect(proviso(["import", "a.json", "--out", "a.ts", "--force"], { cwd })).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(read("a.ts")).toContain("s.string()");
  expect(proviso(["import", "a.json", "--out", "a.json", "--force"], { cwd }).status).toBe(2);
  expect(read("a.json")).toBe(json({ type: "string" }));
});

test("counts on standard error what stayed raw, and what the draft ignores", () => {
  const odd = { type: "number", if: { minimum: 10 }, then: { multipleOf: 10 } };
  const cwd = folderWith({
    "a.json": json({ properties: { a: odd, b: odd }, additionalItems: false }),
  });
  const { status, stderr } = proviso(["import", "a.json"], { cwd });
  expect(status).toBe(0);
  expect(stderr).toContain("2 parts had no builder and stayed as .raw(...)");
  expect(stderr).toMatch(/a\.json:1:\d+: left out "additionalItems"/);
});

test("reads a document in old Ajv's dialect", () => {
  const cwd = folderWith({
    "a.json": json({ $schema: "https://example.com/json-schema-v5.json#", constant: 1 }),
  });
  const { stdout, stderr } = proviso(["import", "a.json"], { cwd });
  expect(stdout).toContain("s.literal(1)");
  expect(stderr).toContain("translated old Ajv's constant");
});

test.each([
  ["a.json", '{ "type": "text" }', /a\.json:1:3: .*type/],
  ["a.json", '{ "$ref": "gone.json" }', /a\.json:1:3: .*--ref/s],
  ["a.json", '{ "constant": { "$data": "1/a" } }', /a\.json:1:3: .*\$data/],
  ["a.json", "{", /a\.json:1:/],
  ["a.ts", "export {}", /not a module/],
])("%s holding %s fails with its place, and writes nothing", (name, content, message) => {
  const cwd = folderWith({ [name]: content });
  const { status, stderr } = proviso(["import", name, "--out", "out.ts"], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
  expect(readdirSync(cwd)).toEqual([name]);
});

test("$data in a bound is imported, also from a neighbour, and other commands say so", () => {
  const b = { type: "number", minimum: { $data: "1/a" } };
  const cwd = folderWith({
    "a.json": json({ $ref: "range.json" }),
    "range.json": json({ type: "object", properties: { a: { type: "number" }, b } }),
    "dates.json": json({ properties: { b: { formatMinimum: b.minimum } } }),
  });
  expect(proviso(["import", "a.json"], { cwd }).stdout).toContain('.compare("b", ">=", "a")');
  expect(proviso(["lint", "a.json"], { cwd }).stderr).toMatch(/range\.json:\d+.*"proviso import"/);
  expect(proviso(["explain", "dates.json"], { cwd }).stderr).toContain('"proviso import"');
});

test("reads the address of no draft as the default dialect", () => {
  const cwd = folderWith({
    "a.json": json({ $schema: "http://json-schema.org/schema#", items: [{ type: "string" }] }),
  });
  const { stdout } = proviso(["import", "a.json", "--default-dialect", "draft-07"], { cwd });
  expect([["a", 1], [1]].map(runSource(stdout).default.is)).toEqual([true, false]);
});
