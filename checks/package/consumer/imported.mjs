import process from "node:process";
import * as s from "proviso";
import use from "./use.cjs";

if (process.argv[2] === "without-zod") use("import", s);
else use("import", s, await import("proviso/zod"), await import("zod"));
