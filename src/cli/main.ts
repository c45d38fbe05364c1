#!/usr/bin/env node
import { describeError, errorCode } from "./io/errors.js";
import { printError } from "./io/terminal.js";
import { run } from "./program.js";

const couldNotRun = 2;

function fail(error: unknown): void {
  printError(describeError(error));
  if (process.env.PROVISO_DEBUG) console.error(error);
  process.exitCode = couldNotRun;
}

function abort(error: unknown): never {
  fail(error);
  // This error is the reason for the exit, so no listener need give another.
  process.removeAllListeners("exit");
  process.exit();
}

// A reader that has seen enough, such as `head`, needs no message. The run is still unfinished.
process.stdout.on("error", (error) =>
  errorCode(error) === "EPIPE" ? process.exit(process.exitCode || couldNotRun) : abort(error),
);
process.stderr.on("error", () => undefined);
// A schema module may throw from a timer, or leave a promise rejected.
process.on("uncaughtException", abort);

await run(process.argv.slice(2)).catch(fail);

// A schema module may also hold a timer or a connection open.
for (const stream of [process.stdout, process.stderr]) {
  await new Promise((flushed) => stream.write("", flushed));
}
process.exit();
