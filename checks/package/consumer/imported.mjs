import assert from "node:assert/strict";
import { createRequire } from "node:module";
import process from "node:process";
import * as s from "proviso";
import use from "./use.cjs";

assert.equal(createRequire(import.meta.url)("proviso").SchemaError, s.SchemaError);

if (process.argv[2] === "without-zod") use("import", s);
else use("import", s, await import("proviso/zod"), await import("zod"));
