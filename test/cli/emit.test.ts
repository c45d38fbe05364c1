import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith, proviso } from "./run.js";

const module = `import * as s from "proviso";
export const Mode = s.enum(["on", "off"]);
export const Lamp = s.object({ mode: Mode.default("off") });
export default Lamp;
`;
const run = (cwd, line) => proviso(["emit", ...line.split(" ")], { cwd });

test("a folder gets one file a schema, and --check finds the stale ones", () => {
  const cwd = folderWith({ "lamp.ts": module });
  expect(run(cwd, "lamp.ts --out out --check").status).toBe(1);
  expect(existsSync(join(cwd, "out"))).toBe(false);
  expect(run(cwd, "lamp.ts --out out")).toMatchObject({ status: 0, stdout: "" });
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(["Lamp.json", "Mode.json"]);
  expect(run(cwd, "lamp.ts --out out --check").status).toBe(0);
  writeFileSync(join(cwd, "out/Mode.json"), "{}");
  const { status, stdout } = run(cwd, "lamp.ts --out out --check");
  expect([status, stdout.match(/\w+\.json/g)]).toEqual([1, ["Mode.json"]]);
});

test("one refusal writes nothing, and --allow-loss warns instead", () => {
  const cwd = folderWith({
    "a.ts": `${module}export const Odd = s.number().refine((n) => n % 2 > 0);`,
  });
  const message = expect.stringMatching(/a\.ts: Odd: Cannot export a refinement/);
  expect(run(cwd, "a.ts --out out")).toMatchObject({ status: 2, stderr: message });
  expect(existsSync(join(cwd, "out"))).toBe(false);
  expect(run(cwd, "a.ts --out out --allow-loss")).toMatchObject({ status: 0, stderr: message });
  expect(readdirSync(join(cwd, "out"))).toHaveLength(3);
});

test("components go to one file, which readers of YAML 1.1 read alike", () => {
  const cwd = folderWith({ "lamp.ts": module });
  run(cwd, "lamp.ts --components --target openapi-3.0 --io output --out api.yaml");
  const { schemas } = parse(readFileSync(join(cwd, "api.yaml"), "utf8"), {
    version: "1.1",
  }).components;
  expect(schemas.Mode).toEqual({ type: "string", enum: ["on", "off"] });
  expect(schemas.Lamp.required).toEqual(["mode"]);
});

test("a document is upgraded with its neighbours, and a loss has its line", () => {
  const cwd = folderWith({
    "old.json":
      '{"$schema":"http://json-schema.org/draft-04/schema#","items":[{"$ref":"map.json"}]}',
    "map.json": '{"not":\n{"patternProperties":{"^a":{"type":"null"}}}}',
  });
  expect(JSON.parse(run(cwd, "old.json").stdout)).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    prefixItems: [{ $ref: "#/$defs/map" }],
    $defs: { map: { not: { patternProperties: { "^a": { type: "null" } } } } },
  });
  expect(run(cwd, "map.json --target openapi-3.0").stderr).toMatch(
    /map\.json:\d:\d+: .*patternProperties/,
  );
  expect(run(cwd, "old.json --out .")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("overwrite"),
  });
});

test("names that would share a file are refused", () => {
  const cwd = folderWith({ "a.ts": `${module}export const lamp = s.null();` });
  expect(run(cwd, "a.ts --out out")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("rename"),
  });
});

test("--rules variants writes plain objects, and its flags need it", () => {
  const source = { type: "object", oneOf: [{ required: ["a"] }, { required: ["b"] }] };
  const closed = { ...source, properties: { a: true, b: true }, additionalProperties: false };
  const cwd = folderWith({ "a.json": JSON.stringify(closed) });
  const { anyOf } = JSON.parse(run(cwd, "a.json --rules variants --absent-keys false").stdout);
  expect(anyOf.map(({ properties }) => properties)).toEqual([
    { a: true, b: false },
    { a: false, b: true },
  ]);
  expect(run(cwd, "a.json --rules variants --max-variants 1")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a\.json.*--max-variants.*--allow-loss/),
  });
  expect(run(cwd, "a.json --max-variants 1").stderr).toContain("needs --rules variants");
});

test("a provider or mongodb can be the target, with losses as for any other", () => {
  const cwd = folderWith({ "a.ts": `${module}export const Name = s.string().min(2);` });
  const written = (line) => JSON.parse(run(cwd, line).stdout);
  expect(written("a.ts --export Lamp --target openai").required).toEqual(["mode"]);
  expect(written("a.ts --export Lamp --target mongodb").properties.mode).not.toHaveProperty(
    "default",
  );
  expect(run(cwd, "a.ts --export Name --target anthropic")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"minLength" to anthropic.*--allow-loss/),
  });
  expect(written("a.ts --export Name --target gemini --allow-loss").required).toEqual(["value"]);
  expect(run(cwd, "a.ts --target openai --io output").stderr).toContain("does not go with");
});

test("a provider's target needs no --allow-loss for what the author chose to describe", () => {
  const cwd = folderWith({
    "a.ts": `${module}const Range = s.object({ min: s.number(), max: s.number() });
export const Told = Range.compare("max", ">", "min", { export: "describe" });
export const Untold = Range.compare("max", ">", "min");`,
  });
  const { description } = JSON.parse(run(cwd, "a.ts --export Told --target openai").stdout);
  expect(description).toBe('"max" must be greater than "min"');
  expect(run(cwd, "a.ts --export Untold --target openai")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--allow-loss.*export: "describe"/),
  });
});
