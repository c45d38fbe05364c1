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
