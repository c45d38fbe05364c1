import assert from "node:assert/strict";
import { createRequire } from "node:module";
import process from "node:process";
import * as s from "proviso";
import { validatorCompiler } from "proviso/fastify";
import use from "./use.cjs";

assert.equal(createRequire(import.meta.url)("proviso").SchemaError, s.SchemaError);

// Fastify is not installed: the entry point needs only its types.
assert.equal(
  createRequire(import.meta.url)("proviso/fastify").validatorCompiler,
  validatorCompiler,
);
assert.deepEqual(validatorCompiler({ schema: s.integer().default(1), httpPart: "body" })(null), {
  value: 1,
});

if (process.argv[2] === "without-zod") use("import", s);
else use("import", s, await import("proviso/zod"), await import("zod"));
