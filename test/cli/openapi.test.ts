import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runSource } from "../tools/import/run-source.js";
import { folderWith, mainScript, proviso } from "./run.js";

const files = {
  "api.yaml": `openapi: 3.0.3
paths:
  /owners: { $ref: ./paths/owners.yaml }
components:
  schemas:
    Owner: { $ref: ./owner.yaml }
    Cat:
      type: object
      required: [lives]
      properties:
        lives: { type: integer }
        owner: { nullable: true, allOf: [{ $ref: ./owner.yaml }] }
    Dog: { type: object, required: [bark, size] }
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind, mapping: { dog: Dog } }
`,
  "owner.yaml": `type: object
required: [id, name]
properties:
  id: { type: integer, readOnly: true }
  name: { type: string }
`,
  "paths/owners.yaml": `post:
  requestBody:
    content:
      application/json:
        schema: { $ref: "../api.yaml#/components/schemas/Owner" }
        example: { name: Ann }
  responses:
    200:
      content:
        application/json:
          schema: { $ref: ../owner.yaml }
          examples:
            short: { value: { name: Ann } }
`,
  "broken.yaml": `swagger: "2.0"
definitions:
  Good: { type: string }
  Bad:
    type: text
  User: { items: { $ref: "#/definitions/Bad" } }
`,
  "tagged.yaml": `openapi: 3.1.0
components:
  schemas:
    Shape:
      type: object
      required: [kind]
      properties: { kind: { type: string } }
      anyOf: [{ $ref: "#/components/schemas/Dot" }, { $ref: "#/components/schemas/Box" }]
      discriminator: { propertyName: kind }
    Dot:
      allOf:
        - $ref: "#/components/schemas/Shape"
        - properties: { kind: { const: Dot }, sizeDot: { type: integer } }
    Box:
      allOf:
        - $ref: "#/components/schemas/Shape"
        - properties: { kind: { const: Box }, sizeBox: { type: integer } }
`,
  "hooks.yaml": `openapi: 3.1.0
webhooks:
  added:
    post:
      requestBody:
        content:
          application/json: { schema: { $ref: owner.yaml }, example: { id: 1, name: Ann } }
          text/plain:
            schema: { anyOf: [{ $ref: owner.yaml }, {}], discriminator: { propertyName: name } }
`,
  "plain.json": '{ "$defs": { "a/b": { "type": "string" } } }',
  "user.ts": `import * as s from "proviso";
export default s.object({ id: s.integer().meta({ readOnly: true }) });`,
  "owner.json": '{ "name": "Ann" }',
  "cat.json": '{ "lives": 9, "owner": null }',
};

const run = (line: string, cwd = folderWith(files)) => proviso(line.split(" "), { cwd });

test.each([
  ["validate api.yaml owner.json", 2, "choose a component with --export: Owner, "],
  ["validate api.yaml --export Dogs owner.json", 2, "the nearest are Dog, "],
  ["validate api.yaml --export Owner owner.json", 1, '"id" is required'],
  ["validate api.yaml --export Owner --direction request owner.json", 0, "is valid"],
  ["validate api.yaml#/components/schemas/Cat cat.json", 0, "is valid"],
  ["validate api.yaml --export Cat --nullable strict cat.json", 1, '"nullable" is ignored'],
  ["validate plain.json#/$defs/a~1b cat.json", 1, "must be a string"],
  [
    "validate api.yaml#/paths/~1owners/post/requestBody/content/application~1json/schema owner.json",
    1,
    '"id" is required',
  ],
  ["import tagged.yaml --export Dot", 0, "export const ShapeBase ="],
  ["validate plain.json#/$defs/c cat.json", 2, "nothing is at #/$defs/c"],
  ["validate broken.yaml --export User cat.json", 2, "broken.yaml:5:5: "],
  ["validate broken.yaml --export Good cat.json", 1, "must be a string"],
  ["validate user.ts --direction request cat.json", 2, "only in emit"],
  ["emit user.ts --direction request", 0, '"id": false'],
  ["emit user.ts --direction request --target openai", 0, '"properties": {}'],
  ["emit user.ts --direction request --target mongodb", 0, '"not": {}'],
  ["emit api.yaml --export Pet", 0, '"dog": "#/$defs/Dog"'],
  ["emit api.yaml --components --target openapi-3.1", 0, '"$ref": "#/components/schemas/Owner"'],
  ["explain api.yaml", 0, "Pet"],
  ["vectors api.yaml --export Owner", 0, '"description": "Owner"'],
])("%s", (line, status, text) => {
  const result = run(line);
  expect(result.stdout + result.stderr).toContain(text);
  expect(result.status).toBe(status);
});

test("types writes those that are named with what they need, and goes on past a fault", () => {
  const names = (text: string) => text.match(/(?<=^export (?:type|interface) )\w+/gm);
  expect(names(run("types api.yaml --export Cat --export Dog").stdout)).toEqual([
    "Cat",
    "Dog",
    "Owner",
  ]);
  const { status, stdout, stderr } = run("types broken.yaml");
  expect([status, names(stdout)]).toEqual([2, ["Good"]]);
  expect(stderr).toMatch(/^error: broken.yaml:5:5: .*left out Bad, User\n$/);
});

test("import writes all components, and a union that narrows", () => {
  const all = runSource(run("import api.yaml --direction request").stdout);
  expect(Object.keys(all).sort()).toEqual(["Cat", "Dog", "Owner", "Pet"]);
  expect([null, { name: "Ann" }, {}].map((owner) => all.Cat!.is({ lives: 1, owner }))).toEqual([
    true,
    true,
    false,
  ]);
  const { stdout } = run("import tagged.yaml");
  expect(stdout).toContain('.discriminatedUnion("kind", [Dot, Box])');
  expect(stdout).not.toContain("x-discriminator");
  expect(["Box", "Pin"].map((kind) => runSource(stdout).Shape!.is({ kind }))).toEqual([
    true,
    false,
  ]);
});

test("lint checks examples in their direction, and discriminators", () => {
  expect(JSON.parse(run("lint api.yaml --json").stdout).findings).toMatchObject([
    { code: "loose-discriminator", file: "api.yaml", line: 16 },
    { code: "invalid-example", file: join("paths", "owners.yaml"), line: 13 },
  ]);
  expect(JSON.parse(run("lint hooks.yaml --json").stdout).findings).toMatchObject([
    { code: "loose-discriminator", line: 9 },
  ]);
  expect(run("lint tagged.yaml").stdout).toBe("No findings\n");
});

test("a compiled module keeps the discriminator and nullable", async () => {
  const cwd = folderWith(files);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(join(mainScript, "../../.."), join(cwd, "node_modules/proviso"), "junction");
  const messages = async (flags: string, value: unknown) => {
    const out = `${flags.length}.mjs`;
    run(`compile api.yaml --parse --no-declarations --out ${out} ${flags}`, cwd);
    expect(readFileSync(join(cwd, out), "utf8")).toContain("proviso/runtime");
    const { validate } = await import(pathToFileURL(join(cwd, out)).href);
    return validate(value).issues?.map(({ message }: Error) => message);
  };
  expect(await messages("--export Pet", { kind: "dog", lives: "9" })).toEqual([
    '"bark" is required',
    '"size" is required',
  ]);
  expect(await messages("--export Pet", { lives: 9, owner: null })).toBeUndefined();
  expect(await messages("--export Cat --nullable strict", { lives: 9, owner: null })).toEqual([
    expect.stringContaining('"nullable" is ignored'),
  ]);
});
