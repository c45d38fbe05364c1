import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, proviso } from "./run.js";

const lamp = `import * as s from "proviso";
export const Mode = s.enum(["on", "off"]);
export const Lamp = s.object({ mode: Mode.default("off"), level: s.integer().optional() })
  .ifThen({ mode: "on" }, ["level"]);
export default Lamp;
`;
const run = (cwd, line) => proviso(line.split(" "), { cwd });

test.each(["types", "vectors"])("%s --check finds a stale file, and leaves it", (command) => {
  const cwd = folderWith({ "lamp.ts": lamp });
  expect(run(cwd, `${command} lamp.ts --out out.txt`)).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(run(cwd, `${command} lamp.ts --out out.txt --check`).status).toBe(0);
  writeFileSync(join(cwd, "out.txt"), "old");
  expect(run(cwd, `${command} lamp.ts --out out.txt --check`).status).toBe(1);
  expect(readFileSync(join(cwd, "out.txt"), "utf8")).toBe("old");
});

describe("types", () => {
  test("declares each export once, and imports nothing", () => {
    const { stdout } = run(folderWith({ "lamp.ts": lamp }), "types lamp.ts");
    expect(stdout.match(/^(?:export|import) \w+ \w+/gm)).toEqual([
      "export type Lamp",
      "export type Mode",
    ]);
  });

  test("names a document by its title or by --name, and follows its neighbours", () => {
    const cwd = folderWith({
      "a.yaml": "title: shop order\ntype: array\nitems: { $ref: line-item.json }",
      "line-item.json": '{"type":"string"}',
    });
    const { stdout } = run(cwd, "types a.yaml");
    expect(stdout).toContain("export type ShopOrder = LineItem[];");
    expect(stdout).toContain("export type LineItem = string;");
    expect(run(cwd, "types a.yaml --name Basket").stdout).toContain("export type Basket =");
  });

  test("refuses a reference that it was not given", () => {
    const cwd = folderWith({ "a.json": '{"items":{"$ref":"urn:example:missing"}}' });
    expect(run(cwd, "types a.json")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("urn:example:missing"),
    });
  });
});

describe("vectors", () => {
  test("writes a group for each export, in the dialect asked for", () => {
    const { stdout } = run(folderWith({ "lamp.ts": lamp }), "vectors lamp.ts --target draft-04");
    const groups = JSON.parse(stdout);
    expect(groups.map(({ description }) => description)).toEqual(["Lamp", "Mode"]);
    expect(groups[0].schema.$schema).toContain("draft-04");
    expect(groups[0].tests).toContainEqual({
      description: 'breaks only ifThen(mode, level): "level" is required when "mode" is "on"',
      data: { mode: "on" },
      valid: false,
    });
  });

  test("keeps a document as written, and says what it could not invent", () => {
    const document = { type: "string", pattern: "^(.)(.)\\2\\1!$" };
    const cwd = folderWith({ "a.json": JSON.stringify(document) });
    const { status, stdout, stderr } = run(cwd, "vectors a.json");
    const gap = expect.stringContaining('list it in "examples"');
    expect({ status, stderr }).toEqual({ status: 0, stderr: gap });
    expect(JSON.parse(stdout)).toMatchObject([{ schema: document, comment: gap }]);
  });
});
