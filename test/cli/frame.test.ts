import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  cpSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { writeAtomically } from "../../src/cli/io/output.js";
import { loadPeer } from "../../src/cli/io/peers.js";
import { printable, printableJson } from "../../src/cli/io/terminal.js";
import { folderWith, mainScript, proviso } from "./run.js";

const imports = 'import * as s from "proviso";\n';
const requires = 'const s = require("proviso");\n';

describe("what cannot run gets one line and status 2", () => {
  const files = {
    "schema.json": "{}",
    "data.json": "1",
    "broken.json": '{"a": ',
    "none.ts": "export const port: number = 1;",
    "two.ts": `${imports}export const A = s.string(), B = s.number();`,
    "throws.ts": "type A = 1;\n\nthrow new Error('no\\ndatabase');",
    "syntax.ts": "const a = 1;\nconst = ;",
    "exits.ts": "process.exit(0);",
    "waits.mjs": "await new Promise(() => {});",
    "late.mjs": "await new Promise(() => setTimeout(() => { throw new Error('too late'); }));",
    "lacking.ts": 'import "./gone";',
    "mistake.ts": `${imports}export default s.object({}).requireTogether(["a", "b"]);`,
    "bad.yaml": "properties:\n  a:\n    minimum: low",
    "far.json": '{"$ref": "https://example.com/far.json"}',
    "near.json": '{"$ref": "bad.yaml"}',
    "empty/notes.txt": "",
    "blank.toml": "# to do\n",
    "blank.yaml": "",
    "zod.ts": 'import * as z from "zod"; export default z.string();',
  };

  it.each([
    ["validate gone.json data.json", "gone.json: no such file or directory"],
    ["validate gone.ts data.json", "gone.ts: no such file or directory"],
    ["validate schema.json gone.json", "gone.json: no such file or directory"],
    ["validate broken.json data.json", "broken.json:1:6: invalid JSON"],
    ["validate schema.json broken.json", "broken.json:1:6: invalid JSON"],
    ["validate none.ts data.json", "none.ts: exports no schema"],
    ["validate two.ts data.json", "several schemas (A, B); choose one with --export"],
    ["validate two.ts data.json --export toString", 'no schema named "toString"; it has A, B'],
    ["validate throws.ts data.json", "throws.ts:3: cannot load: no database"],
    ["validate syntax.ts data.json", "syntax.ts:2:7: syntax error"],
    ["validate exits.ts data.json", "exits.ts: the process ended"],
    ["validate waits.mjs data.json", "waits.mjs: the process ended"],
    ["validate late.mjs data.json", "too late"],
    ["validate data.json two.ts", "the schema comes first"],
    ["validate lacking.ts data.json", "Cannot find module './gone'"],
    [
      "validate zod.ts data.json",
      "zod.ts:1: cannot load: it needs zod; install it with: npm install zod",
    ],
    ["validate blank.toml data.json", "blank.toml: the file is empty, or holds only comments"],
    ["validate blank.yaml data.json", "blank.yaml: the file is empty, or holds only comments"],
    ["validate mistake.ts data.json", "mistake.ts:2: "],
    ["validate bad.yaml data.json", "bad.yaml:3:5: "],
    ["validate near.json data.json", "bad.yaml:3:5: "],
    ["validate far.json data.json", "supply it with --ref"],
    ["validate empty data.json", "empty: this is a folder"],
    ["validate schema.json empty", "empty: this folder has no"],
    ["validate schema.json *.jsonl", "*.jsonl: no files match"],
    ["validate schema.json", "missing required argument 'files'"],
    ["validate schema.json data.json --jsno", "unknown option '--jsno' (Did you mean --json?)"],
    ["validate schema.json data.json --max-issues 0", "whole number"],
    ["validate - -", "not both"],
    ["valdate", "unknown command 'valdate' (Did you mean validate?)"],
    ["vectors two.ts --export A --out two.ts", "overwrite"],
  ])("%s", (line, message) => {
    const { status, stdout, stderr } = proviso(line.split(" "), { cwd: folderWith(files) });
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toContain(message);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  });
});

it("gives help and its version", () => {
  expect(proviso(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("emit") });
  expect(proviso(["help", "validate"]).stdout).toContain("--json");
  expect(proviso(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(proviso([])).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage") });
});

it.each([
  ["a.ts", `${imports}export const Port: unknown = s.integer();`],
  ["a.mts", `${imports}export default await Promise.resolve(s.integer());`],
  ["a.cts", `${imports}export = s.integer();`],
  ["a.js", `${imports}export const Port = s.integer(), other = 1; export default Port;`],
  ["a.mjs", `${imports}export const Other = s.null(); export default s.integer();`],
  ["a.cjs", `${requires}module.exports = { Port: s.integer() };`],
  ["a.js", `${requires}module.exports = s.integer();`],
  [
    "a.ts",
    `${imports}console.log("noise"); setInterval(() => {}, 99); export default s.integer();`,
  ],
  ["a.ts", 'export { Port } from "./parts/port.js";'],
  ["a.ts", 'import Port from "./parts/port.js"; export const Least = Port.min(1);'],
])("loads %s, case %#, in a folder without the package", (name, text) => {
  const cwd = folderWith({
    [name]: text,
    "parts/port.ts": `${imports}export const Port = s.integer(); export default Port;`,
  });
  const { status, stdout } = proviso(["emit", name], { cwd });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ type: "integer" });
});

it("takes a schema from another copy of the package", () => {
  const cwd = folderWith({
    "a.mjs": `${imports}export default s.object({
      port: s.fromJsonSchema({ type: "integer" }),
      key: s.string().meta({ writeOnly: true }),
      copy: s.literal(import.meta.resolve("proviso").includes("node_modules/proviso/")),
    });`,
    "a.json": '{"port": "x", "key": "hunter2", "copy": true}',
  });
  for (const part of ["dist", "package.json"]) {
    cpSync(join(mainScript, "../../..", part), join(cwd, "node_modules/proviso", part), {
      recursive: true,
    });
  }
  const { stdout } = proviso(["validate", "a.mjs", "a.json"], { cwd });
  expect(stdout).toMatch(/^a.json:1:10: \/port: .*\(1 issue\)\n$/s);
  expect(stdout).not.toContain("hunter2");
});

describe("references", () => {
  const id = "https://example.com/schemas";
  const integer = '{"type": "integer"}';

  it.each([
    [
      "relative",
      "",
      {
        "s/a.json": '{"$ref": "../t/b c.yaml#/$defs/n"}',
        "t/b c.yaml": "$defs: {n: {$ref: d.json}}",
        "t/d.json": integer,
      },
    ],
    [
      "under an $id",
      "",
      { "s/a.json": `{"$id": "${id}/a.json", "$ref": "t/b.json"}`, "s/t/b.json": integer },
    ],
    [
      "without an ending",
      "",
      {
        "s/a.json": `{"$id": "${id}/a", "$ref": "/schemas/b"}`,
        "s/b.json": `{"$id": "${id}/b", "type": "integer"}`,
      },
    ],
    [
      "in a circle",
      "",
      {
        "s/a.json": `{"$ref": "b.json", "$defs": {"n": ${integer}}}`,
        "s/b.json": '{"$ref": "a.json#/$defs/n"}',
      },
    ],
    [
      "by the $id of a --ref",
      "--ref t",
      { "s/a.json": '{"$ref": "urn:x:n"}', "t/b.yaml": "$id: urn:x:n\ntype: integer" },
    ],
    [
      "by the name of a --ref",
      "--ref t/b.json",
      { "s/a.json": `{"$ref": "${id}/b.json"}`, "t/b.json": integer },
    ],
    [
      "by URI=FILE",
      `--ref ${id}/n?v=1=t/b.json`,
      {
        "s/a.json": `{"$ref": "${id}/n?v=1"}`,
        "t/b.json": '{"$ref": "c.json"}',
        "t/c.json": integer,
      },
    ],
  ])("%s", (_, flags, files) => {
    const args = ["validate", "s/a.json", "-", ...flags.split(" ").filter(Boolean), "--json"];
    const { stdout, stderr } = proviso(args, { cwd: folderWith(files), input: '1\n"a"\n' });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout).files[0].issues).toMatchObject([{ line: 2, code: "type" }]);
  });
});

it("stops quietly when its reader does", async () => {
  const cwd = folderWith({ "no.json": "false", "many.jsonl": "1\n".repeat(100_000) });
  const args = [mainScript, "validate", "no.json", "many.jsonl", "--max-issues", "all"];
  const child = spawn(process.execPath, args, { cwd });
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdout.once("data", () => child.stdout.destroy());
  const [status] = await once(child, "close");
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
});

it("writes through a link, keeps the mode, and leaves nothing behind", async () => {
  const folder = folderWith({ real: "old" });
  const [real, link] = [join(folder, "real"), join(folder, "link")];
  chmodSync(real, 0o640);
  symlinkSync(real, link);
  await writeAtomically(new Map([[link, "new"]]), []);
  await expect(
    writeAtomically(
      new Map([
        [link, "newer"],
        [join(real, "inside"), ""],
      ]),
      [],
    ),
  ).rejects.toThrow("not a directory");
  expect([readFileSync(real, "utf8"), statSync(real).mode & 0o777]).toEqual(["new", 0o640]);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readdirSync(folder).sort()).toEqual(["link", "real"]);
});

it("says how to install a missing peer, and passes other errors on", async () => {
  const missing = (name: string) => () =>
    Promise.reject(
      Object.assign(new Error(`Cannot find package '${name}'`), { code: "ERR_MODULE_NOT_FOUND" }),
    );
  await expect(loadPeer("ts-morph", missing("ts-morph"))).rejects.toThrow(
    "npm install -D ts-morph",
  );
  await expect(loadPeer("ts-morph", missing("other"))).rejects.toThrow("Cannot find package");
});

it("escapes what a terminal would act on", () => {
  const text = "a\x1b[2J\x9b\n\u202e😀";
  expect(printable(text)).toBe("a\\u001b[2J\\u009b\\n\\u202e😀");
  expect(printableJson(text)).toBe('"a\\u001b[2J\\u009b\\n\\u202e😀"');
});
