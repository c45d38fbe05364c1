import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { folderWith, proviso } from "./run.js";

const moduleOf = (body) => `import * as s from "proviso";\n${body}`;
const SERVER = moduleOf(`
export const Server = s
  .object({ host: s.string().format("hostname").optional(), port: s.integer().optional(), tls: s.boolean().default(false) })
  .requireTogether(["host", "port"]);`);

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });

function verdicts(cwd, values) {
  const script = `import { is } from "./is.mjs"; console.log(JSON.stringify(${values}.map(is)))`;
  const flags = ["--disallow-code-generation-from-strings", "--input-type=module"];
  const { stdout, stderr } = node(cwd, ...flags, "-e", script);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("the module runs alone and without eval, and its declarations narrow to the input", () => {
  const cwd = folderWith({
    "server.ts": SERVER,
    "use.mts": `import { is, type Server } from "./is.mjs";
      export const port = (value: unknown): number => (is(value) && value.host !== undefined ? value.port : 0);
      export const unfilled: Server = {};
      // @ts-expect-error
      export const half: Server = { host: "h" };`,
  });
  const run = proviso(["compile", "server.ts", "--out", "is.mjs"], { cwd });
  expect(run).toEqual({ status: 0, stdout: "", stderr: "" });
  const values = '[{}, { host: "h", port: 1 }, { host: "h" }, { host: "-", port: 1 }, undefined]';
  expect(verdicts(cwd, values)).toEqual([true, true, false, false, false]);
  const compiler = resolve("node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022"];
  expect(node(cwd, compiler, ...flags, "use.mts")).toMatchObject({ status: 0, stdout: "" });

  const text = readFileSync(join(cwd, "is.mjs"), "utf8");
  expect(text).not.toMatch(/\b(?:import|require|eval|Function)\b/);
  expect(proviso(["compile", "server.ts"], { cwd }).stdout).toBe(text);
});

test.each([
  ["s.string().optional()", [true, false], "value is Text | undefined;"],
  ["s.unknown()", [false, true], "value is Text;"],
])("%s treats undefined as the schema does", (schema, expected, declared) => {
  const cwd = folderWith({ "a.ts": moduleOf(`export default ${schema};`) });
  proviso(["compile", "a.ts", "--out", "is.mjs", "--name", "Text"], { cwd });
  expect(verdicts(cwd, "[undefined, null]")).toEqual(expected);
  expect(readFileSync(join(cwd, "is.d.mts"), "utf8")).toContain(declared);
});

test("a document compiles with its neighbours, and its text stays text", () => {
  const odd = '"*/`${x}\u2028\u001b\u202e\\';
  const cwd = folderWith({
    "main.json": JSON.stringify({ properties: { [odd]: { $ref: "part.json" } }, description: odd }),
    "part.json": JSON.stringify({ enum: [odd, "\u001b"], pattern: "\u202e" }),
  });
  expect(proviso(["compile", "main.json", "--out", "is.mjs"], { cwd }).status).toBe(0);
  const values = JSON.stringify([{ [odd]: odd }, { [odd]: "\u001b" }]);
  expect(verdicts(cwd, values)).toEqual([true, false]);
  expect(readFileSync(join(cwd, "is.mjs"), "utf8")).not.toContain("\u202e");
});

test("--check looks at both files, and writes neither", () => {
  const cwd = folderWith({ "server.ts": SERVER });
  const run = (...more) =>
    proviso(["compile", "server.ts", "--out", "out/is.js", ...more], { cwd });
  expect(run("--check").status).toBe(1);
  expect(readdirSync(cwd)).toEqual(["server.ts"]);
  run("--no-declarations");
  expect(readdirSync(join(cwd, "out"))).toEqual(["is.js"]);
  expect(run("--check")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^out.is\.d\.ts /),
  });
  run();
  expect(run("--check").status).toBe(0);
});

test.each([
  ["s.string().refine(() => true)", "is.js", /a\.js: .*refine/],
  ['s.string().format("odd", () => true)', "is.js", /a\.js: .*odd/],
  ["s.string()", "is.ts", /must end in \.js or \.mjs/],
  ["s.string()", "a.js", /would overwrite the input/],
])("%s to %s is refused, and nothing is written", (schema, out, message) => {
  const cwd = folderWith({ "a.js": moduleOf(`export default ${schema};`) });
  const { status, stderr } = proviso(["compile", "a.js", "--out", out], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(readdirSync(cwd)).toEqual(["a.js"]);
});

test("without the optional peer, the module is written and a warning gives the line to install it", () => {
  const cwd = folderWith({ "a.json": '{ "type": "string" }' });
  const manifest = readFileSync("package.json", "utf8");
  writeFileSync(join(cwd, "package.json"), manifest);
  cpSync("dist", join(cwd, "dist"), { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  for (const name of Object.keys(JSON.parse(manifest).dependencies)) {
    symlinkSync(resolve("node_modules", name), join(cwd, "node_modules", name), "junction");
  }
  const { status, stderr } = node(cwd, "dist/cli/main.js", "compile", "a.json", "--out", "is.mjs");
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("npm install -D json-schema-to-typescript"),
  ]);
  expect(verdicts(cwd, '["", 1]')).toEqual([true, false]);
  expect(readFileSync(join(cwd, "is.d.mts"), "utf8")).toContain("is(value: unknown): boolean;");
});

test("with --parse it has results, issues and types, and needs only proviso/runtime", () => {
  const cwd = folderWith({
    "server.ts": SERVER,
    "use.mts": `import { parse, schema, validate, type Server, type ServerInput } from "./is.mjs";
      export const input: ServerInput = {};
      // @ts-expect-error
      export const unfilled: Server = {};
      export const tls: boolean = parse(input).tls;
      const result = validate(input, { maxIssues: 1 });
      export const told: string | number = result.valid ? (result.value.port ?? 0) : result.issues[0].message;
      export const output: Server | undefined = schema["~standard"].types?.output;`,
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/proviso"));
  const run = proviso(["compile", "server.ts", "--parse", "--out", "is.mjs"], { cwd });
  expect(run).toEqual({ status: 0, stdout: "", stderr: "" });
  const script = `import { parse, validate } from "./is.mjs";
    console.log(JSON.stringify([parse({}), validate({ host: "h" }).issues[0].message]))`;
  const { stdout } = node(
    cwd,
    "--disallow-code-generation-from-strings",
    "--input-type=module",
    "-e",
    script,
  );
  expect(JSON.parse(stdout)).toEqual([
    { tls: false },
    '"port" is required because "host" is present',
  ]);
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022"];
  expect(node(cwd, resolve("node_modules/typescript/bin/tsc"), ...flags, "use.mts")).toMatchObject({
    status: 0,
    stdout: "",
  });
});
