import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, proviso } from "./run.js";

const module = `import * as s from "proviso";
const text = s.string().optional();
export const Link = s
  .object({ url: text, path: text, tls: s.enum(["off", "on"]), ca: text, note: text })
  .exactlyOneOf(["url", "path"])
  .ifThen({ tls: "on" }, ["ca"], { name: "needs-ca" })
  .strict();
export default Link;
`;
const run = (cwd, line) => proviso(["explain", ...line.split(" ")], { cwd });
const ofDocument = (document, ...options) =>
  proviso(["explain", "-", ...options], { input: JSON.stringify(document) });

test("the terminal gets sentences, and a table for each cluster of keys", () => {
  expect(run(folderWith({ "link.ts": module }), "link.ts")).toEqual({
    status: 0,
    stderr: "",
    stdout: `Link
  Always required: "tls". Undeclared keys are not allowed.
  - Exactly one of "url" or "path" must be present.
  - needs-ca: when "tls" is "on", "ca" must be present.

  url      path
  -------  -------
  present  absent
  absent   present

  tls    ca
  -----  -------
  "off"  any
  "on"   present
`,
  });
});

test("Markdown comes from the option, or from the name of the file", () => {
  const cwd = folderWith({ "link.ts": module });
  const { stdout } = run(cwd, "link.ts --markdown");
  expect(stdout).toBe(
    `# Link

Always required: '"tls"'. Undeclared keys are not allowed.

- Exactly one of '"url"' or '"path"' must be present.
- needs-ca: when '"tls"' is '"on"', '"ca"' must be present.

| url | path |
| --- | --- |
| present | absent |
| absent | present |

| tls | ca |
| --- | --- |
| '"off"' | any |
| '"on"' | present |
`.replaceAll("'", "`"),
  );
  expect(run(cwd, "link.ts --out rules.md")).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(join(cwd, "rules.md"), "utf8")).toBe(stdout);
  expect(run(cwd, "link.ts --format html").status).toBe(2);
});

test("schema text stays text, in Markdown and in the terminal", () => {
  const document = { dependentRequired: { "a|b": ["<img>", "`\u001b[2J"] } };
  const markdown = ofDocument(document, "--format", "markdown").stdout;
  const rows = markdown.split("\n").filter((line) => line.startsWith("|"));
  expect(rows.map((row) => row.match(/(?<!\\)\|/g).length)).toEqual([4, 4, 4, 4]);
  expect(rows[0]).toContain("\\<img\\>");
  expect(markdown + ofDocument(document).stdout).not.toContain("\u001b");
});

test("a table too wide for the terminal becomes a list", () => {
  const keys = [..."abcde"].map((letter) => letter.repeat(24));
  const { stdout } = ofDocument({ oneOf: keys.map((key) => ({ required: [key] })) });
  expect(stdout).toContain(`    - ${keys[2]} present; the rest absent\n`);
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(100);
});

test("a schema without rules says so, and one whose rule is ignored warns", () => {
  const stdout = expect.stringContaining("No rules tie its keys together.");
  expect(ofDocument({ type: "string" })).toEqual({ status: 0, stdout, stderr: "" });
  const stderr = expect.stringContaining('"switch" is ignored');
  expect(ofDocument({ switch: [{ then: true }] })).toEqual({ status: 0, stdout, stderr });
});

test("a schema that cannot be loaded writes nothing", () => {
  expect(ofDocument({ $ref: "#/nowhere" })).toMatchObject({ status: 2, stdout: "" });
});
