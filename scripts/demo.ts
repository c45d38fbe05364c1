// The main job on the example: export its schema, accept the good file, explain the bad one.
import { spawnSync } from "node:child_process";

const SCHEMA = "examples/service/config.ts";

function run(expectedStatus: number, ...args: string[]): void {
  console.log(`\n$ proviso ${args.join(" ")}`);
  const { status } = spawnSync(process.execPath, ["dist/cli/main.js", ...args], {
    stdio: "inherit",
  });
  if (status !== expectedStatus) process.exitCode = 1;
}

run(0, "emit", SCHEMA);
run(0, "validate", SCHEMA, "examples/service/good.yaml");
run(1, "validate", SCHEMA, "examples/service/bad.yaml");
