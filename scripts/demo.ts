// One rule, its table, its export and a bad file explained, on one screen.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { colorsFor } from "../src/cli/io/terminal.js";

const pathOf = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url));
const { bold, isColorSupported } = colorsFor(process.stdout);

const step = (heading: string, text: string): string =>
  [bold(heading), ...text.split("\n").filter((line) => line !== "")].join("\n");

function command(line: string, expectedStatus: number, tidy = (text: string) => text): string {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [pathOf("dist/cli/main.js"), ...line.split(" ")],
    {
      cwd: pathOf("examples/demo"),
      env: { ...process.env, FORCE_COLOR: isColorSupported ? "1" : "0" },
      encoding: "utf8",
    },
  );
  assert.equal(status, expectedStatus, stderr);
  return step(`$ proviso ${line}`, tidy(stdout) + stderr);
}

function keywordPerLine(json: string): string {
  const members = Object.entries(JSON.parse(json) as object).map(
    ([keyword, value]) =>
      `"${keyword}": ${JSON.stringify(value, undefined, 1).replace(/\s+/g, " ")}`,
  );
  return `{ ${members.join(",\n  ")} }`;
}

const source = readFileSync(pathOf("examples/demo/source.ts"), "utf8");
const steps = [
  step("// examples/demo/source.ts", source.replace(/^import .*/, "")),
  command("explain source.ts", 0),
  command("emit source.ts", 0, keywordPerLine),
  command("validate source.ts bad.yaml", 1),
];
console.log(steps.join("\n\n"));
