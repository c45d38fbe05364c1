import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Config, databaseAddress } from "../examples/service/config.js";
import { told } from "./support/issues.js";

const read = (name) => parse(readFileSync(`examples/service/${name}`, "utf8"));

// Each program asserts its own results.
test.each(readdirSync("examples/rules"))("%s runs", async (file) => {
  await expect(import(`../examples/rules/${file.replace(/\.ts$/, "")}.ts`)).resolves.toBeDefined();
});

test("the service accepts its good file, and explains its bad one", () => {
  expect(databaseAddress(Config.parse(read("good.yaml")))).toBe("db.internal:5432");
  expect(told(Config, read("bad.yaml")).sort()).toEqual([
    '/cache/url switchOn: "url" is required when "backend" is "redis"',
    '/database/caFile ifThen: "caFile" is required when "tls" is "verify"',
    '/database/socket exactlyOneOf: "socket" cannot be used together with "host"',
    '/keyFile requireTogether: "keyFile" is required because "certFile" is present',
    '/prot additionalProperties: unknown key "prot"; did you mean "port"?',
  ]);
});

const startWith = (env) =>
  spawnSync(process.execPath, ["--import", "tsx", "examples/environment/start.ts"], {
    env,
    encoding: "utf8",
  });

test("the environment example starts, or tells every fault and no secret", () => {
  const good = { DB__URL: "postgres://app:hunter2@db/app", API_KEY: "hunter2".repeat(3), PORT: "" };
  expect(startWith({ ...good, ORIGINS: "a.example, b.example" })).toMatchObject({
    status: 0,
    stdout: "port 8080, 10 connections, 2 origins\n",
  });

  const bad = {
    DB__URL: "mysql://app:hunter2@db/app",
    DB__POOL: "1,5",
    API_KEY: "hunter2",
    TLS: "on",
  };
  const { status, stderr } = startWith(bad);
  expect(status).toBe(1);
  expect(stderr.trim().split("\n")).toEqual([
    'DB__URL: "URL" must match the pattern "^postgres://"',
    'DB__POOL: "POOL" must be an integer, but is "1,5"; write it without a comma',
    'API_KEY: "API_KEY" must have at least 20 characters',
    'CERT_FILE: "CERT_FILE" is required when "TLS" is true',
  ]);
});

test("the demo shows the rule, its table, its export and a bad file on one screen", () => {
  const { status, stdout } = spawnSync(process.execPath, ["--import", "tsx", "scripts/demo.ts"], {
    env: { ...process.env, FORCE_COLOR: "0" },
    encoding: "utf8",
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /\.exactlyOneOf[^]*present +absent[^]*"oneOf"[^]*bad\.yaml:2:1: .*together with "path"/,
  );
  const lines = stdout.trimEnd().split("\n");
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});
