import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { pythonWith } from "../../interop/validators.js";

/** Runs a script that reads JSON and prints JSON, with the `requirements.txt` beside it installed. */
export function runPython<Result>(environment: string, script: string, input: unknown): Result {
  const python = pythonWith(environment, join(dirname(script), "requirements.txt"));
  const printed = execFileSync(python, [script], {
    input: JSON.stringify(input),
    encoding: "utf8",
    stdio: ["pipe", "pipe", "inherit"],
  });
  return JSON.parse(printed);
}
