import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, proviso } from "./run.js";

const payment = `type: object
properties:
  kind: { enum: [card, cash] }
  note: { type: string, maxLenght: 3 }
if:
  properties: { kind: { const: card } }
then: { required: [number] }
`;
const module = `import * as s from "proviso";
const text = s.string().optional();
export const Fine = s.object({ a: text, b: text }).exactlyOneOf(["a", "b"]);
export const Twice = Fine.atLeastOneOf(["a", "b"], { name: "some" });
export default Twice;
`;
const run = (cwd, line) => proviso(["lint", ...line.split(" ")], { cwd });

test("each finding has its line, its reason and a value, in the order of the file", () => {
  const { status, stdout, stderr } = run(folderWith({ "pay.yaml": payment }), "pay.yaml");
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout.split("\n")).toEqual([
    'pay.yaml:4:25: ignored-keyword: "maxLenght" is ignored: no draft has it; did you mean "maxLength"?',
    "  at note, #/properties/note/maxLenght",
    expect.stringMatching(/^ {2}accepts ".{4,}"$/),
    "",
    'pay.yaml:5:1: if-without-required: this "if" also holds when "kind" is missing, so "then" applies there too; add "required": ["kind"] to it',
    "  at #/if",
    "  rejects {}",
    "",
    "2 findings",
    "",
  ]);
});

test("a module's schemas are each linted once, under their names", () => {
  const cwd = folderWith({ "keys.ts": module });
  const { status, stdout } = run(cwd, "keys.ts --json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toMatchObject([
    { file: "keys.ts", export: "Twice", code: "redundant-rule", rule: "some" },
  ]);
  expect(run(cwd, "keys.ts --export Fine")).toMatchObject({ status: 0, stdout: "No findings\n" });
});

test("a finding in a referenced file is placed there, with no path of the machine", () => {
  const cwd = folderWith({
    "main.json": '{ "items": { "$ref": "parts/port.json" } }',
    "parts/port.json": '{\n  "type": "integer",\n  "default": "80"\n}',
  });
  const { stdout } = run(cwd, "main.json --json");
  expect(JSON.parse(stdout).findings).toMatchObject([
    { file: join("parts", "port.json"), line: 3, code: "invalid-default", pointer: "/default" },
  ]);
  expect(stdout).not.toContain(cwd);
});

test("--ignore drops kinds of finding, and refuses a kind that does not exist", () => {
  const cwd = folderWith({ "pay.yaml": payment });
  expect(run(cwd, "pay.yaml --ignore ignored-keyword").stdout).toMatch(/\n1 finding\n$/);
  expect(run(cwd, "pay.yaml --ignore ignored-keyword,if-without-required").status).toBe(0);
  expect(run(cwd, "pay.yaml --ignore typo")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("unsatisfiable"),
  });
});

test("--out takes the report, and the status still tells", () => {
  const cwd = folderWith({ "pay.yaml": payment });
  expect(run(cwd, "pay.yaml --out report.txt")).toMatchObject({ status: 1, stdout: "" });
  expect(readFileSync(join(cwd, "report.txt"), "utf8")).toBe(run(cwd, "pay.yaml").stdout);
});

test("the dialect decides what is ignored", () => {
  const input = '{ "dependentRequired": { "a": ["b"] } }';
  expect(proviso(["lint", "-"], { input }).status).toBe(0);
  expect(proviso(["lint", "-", "--default-dialect", "draft-07"], { input }).stdout).toContain(
    "read as draft-07",
  );
});

test("a schema that cannot be loaded is no finding", () => {
  const cwd = folderWith({ "bad.json": '{ "required": true }' });
  expect(run(cwd, "bad.json")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("bad.json:1:"),
  });
  expect(run(cwd, "missing.json").status).toBe(2);
});

test("control characters in a schema do not reach the terminal", () => {
  const key = "\u001b[2J\u009b";
  const input = JSON.stringify({ properties: { [key]: { type: "integer", default: key } } });
  const { status, stdout } = proviso(["lint", "-"], { input });
  expect(status).toBe(1);
  expect(
    [...stdout].filter((character) => character !== "\n" && /\p{Cc}/u.test(character)),
  ).toEqual([]);
});

test("validate warns once about ignored constraints, and keeps its verdict", () => {
  const cwd = folderWith({
    "s.json": '{ "minLenght": 2, "maxLenght": 3 }',
    "a.json": '""',
    "b.json": '""',
  });
  const { status, stderr } = proviso(["validate", "s.json", "a.json", "b.json"], { cwd });
  expect([status, stderr.match(/is ignored/g).length]).toEqual([0, 1]);
  expect(stderr).toContain("1 more: run proviso lint");
});
