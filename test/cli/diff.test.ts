import { expect, test } from "vitest";
import { folderWith, proviso } from "./run.js";

const json = JSON.stringify;
const server = {
  type: "object",
  properties: { host: { type: "string" }, port: { type: "integer" } },
};
const module = (body: string): string => `import * as s from "proviso";\n${body}`;
const SERVER = "s.object({ host: s.string().optional(), port: s.integer().optional() })";

test("compares standard input with a module", () => {
  const cwd = folderWith({
    "new.ts": module(`export const Server = ${SERVER}.dependentRequired({ host: ["port"] });`),
  });
  expect(proviso(["diff", "-", "new.ts"], { cwd, input: json(server) })).toEqual({
    status: 1,
    stdout:
      'break: port: "port" is now required when "host" is present\n  now rejects {"host":"a"}\n\n1 breaking change\n',
    stderr: "",
  });
  expect(proviso(["diff", "-", "-"], { input: "{}" }).status).toBe(2);
});

test("the direction, --strict and --allow-unknown decide the status", () => {
  const cwd = folderWith({
    "old.json": json(server),
    "narrow.json": json({ ...server, required: ["host"] }),
    "more.json": json({
      ...server,
      properties: { ...server.properties, tls: { type: "boolean" } },
    }),
    "a.json": json({ pattern: "^a+$" }),
    "b.json": json({ pattern: "^aa*$" }),
  });
  const statusOf = (line: string): number | null =>
    proviso(["diff", ...line.split(" ")], { cwd }).status;
  expect(statusOf("old.json narrow.json --direction output")).toBe(0);
  expect(statusOf("narrow.json old.json --direction output")).toBe(1);
  expect(statusOf("narrow.json old.json --direction both")).toBe(1);
  expect(statusOf("old.json more.json")).toBe(0);
  expect(statusOf("old.json more.json --strict")).toBe(1);
  expect(statusOf("a.json b.json")).toBe(1);
  expect(statusOf("a.json b.json --allow-unknown")).toBe(0);
});

test("compares modules export by export, and a removed one is a break", () => {
  const kept = "export const Id = s.number().refine((n) => n > 0);";
  const cwd = folderWith({
    "old.ts": module(`${kept} export const Gone = s.string();`),
    "new.ts": module(`${kept} export const Fresh = s.string();`),
  });
  const { status, stdout } = proviso(["diff", "old.ts", "new.ts", "--json"], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    passes: false,
    changes: [
      { export: "Gone", severity: "break", kind: "removed" },
      { export: "Fresh", severity: "safe" },
    ],
    schemas: [{ export: "Id", narrows: "no", widens: "no" }],
  });
});

const api = (schemas: object): string =>
  json({ openapi: "3.0.3", info: { title: "", version: "1" }, paths: {}, components: { schemas } });
const Site = { type: "object", properties: { server: { $ref: "#/components/schemas/Server" } } };

test("compares descriptions, and tells a change at the component that has it", () => {
  const cwd = folderWith({
    "old.json": api({ Site, Server: server, Gone: {} }),
    "new.json": api({ Site, Server: { ...server, required: ["a`<b>"] } }),
    "broken.json": api({ Site, Server: server, Gone: { type: 1 } }),
  });
  const run = (...args: string[]): ReturnType<typeof proviso> =>
    proviso(["diff", "old.json", ...args], { cwd });
  expect(run("new.json", "--markdown").stdout).toBe(
    [
      "**2 breaking changes**\n\n### Breaking\n",
      '- `` Server["a`<b>"] ``: `` "a`<b>" `` is now required',
      "  - now rejects `{}`",
      "  - also in `Site`",
      "- `Gone`: the schema was removed\n",
    ].join("\n"),
  );
  expect(run("new.json", "--export", "Gone")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("removed"),
  });
  expect(run("new.json", "--export", "None")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"None"'),
  });
  expect(run("broken.json")).toMatchObject({
    status: 2,
    stdout: expect.not.stringContaining("removed"),
  });
});
