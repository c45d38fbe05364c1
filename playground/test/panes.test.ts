import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as s from "../../dist/index.js";
import examples from "../examples.json" with { type: "json" };
import { IMPORT, visit } from "./browser.js";

const CODE = "Schema source";
const VALUE = "Value to check";

test("one rule gives a type, an export, a table and marked issues, with no network", async (t) => {
  const { text, texts, type, exported, write, click } = await visit(t, "", { offline: true });
  assert.equal(
    await type(),
    "type Database = | { host?: undefined; port?: undefined; socket?: string | undefined; } | { host: string; port: number; socket?: undefined; };",
  );
  assert.deepEqual((await exported()).dependentRequired, { host: ["port"], port: ["host"] });
  assert.deepEqual(await texts("#table tr"), [
    "host\tport\tsocket",
    "present\tpresent\tabsent",
    "absent\tabsent\tany",
  ]);
  assert.deepEqual(await texts("#verdict li"), [
    '"port" is required because "host" is present\nrequireTogether at /port',
    '"socket" cannot be used together with "host"\nexclusiveGroups at /socket',
  ]);
  assert.deepEqual(await texts("#value .cm-lintRange-error"), ["{", '"socket"']);
  assert.equal(await text("#printed"), "5432");

  await write(VALUE, '{ "host": "é😀", /* why not */ "port": "80" }');
  assert.deepEqual(await texts("#value .cm-lintRange-error"), ['"80"']);
  await write(VALUE, '{\n"socket": "a",\n"socket": "b" }');
  assert.match(await text("#verdict-result"), /Not JSON\s+duplicate key "socket".*\nline 3/);
  await click("Right 2");
  assert.match(await text("#verdict-result"), /Valid\s+parse returns { socket: "\/run\/db" }/);
  assert.deepEqual(await texts("#value .cm-lintRange-error"), []);
});

test("each problem of the cookbook compiles, and its values get their verdicts", async (t) => {
  const { text, texts, choose, click, exported, write } = await visit(t);
  const headings = readFileSync(new URL("../../docs/cookbook.md", import.meta.url), "utf8").match(
    /(?<=^## ).*/gm,
  );
  assert.deepEqual(await texts("#example option:not([hidden])"), headings);

  for (const { name, code, valid, invalid } of examples) {
    const schema = new Function("s", `return ${/^const \w+ = ([^]*?;)$/m.exec(code)[1]}`)(s);
    await choose("Example", name);
    assert.equal(await text("#mistakes"), "", name);
    assert.deepEqual(await exported(), s.toJsonSchema(schema), name);
    const messages = schema.validate(invalid[0]).issues.map(({ message }) => message);
    assert.deepEqual((await texts("#verdict li span")).sort(), messages.sort(), name);
    await click(valid.length > 1 ? "Right 1" : "Right");
    assert.equal(await text(".verdict"), "✓ Valid", name);
  }

  await write(
    CODE,
    `${IMPORT}const Port = s.integer().default(80);\nconst Site = s.object({ port: Port });`,
  );
  assert.equal(await text("#example option:checked"), "Your own code");
  assert.deepEqual([await text("#summary"), await text("#samples")], ["", ""]);
});

test("the export follows the target, the spelling and the side, and tells what it loses", async (t) => {
  const { page, text, type, choose, exported, write } = await visit(t);
  const Site = s
    .object({ port: s.integer().default(80), a: s.string().optional(), b: s.string().optional() })
    .exactlyOneOf(["a", "b"])
    .strict();
  await write(
    CODE,
    `${IMPORT}const Name = s.string();\nexport const Site = s.object({ port: s.integer().default(80), a: Name.optional(), b: Name.optional() }).exactlyOneOf(["a", "b"]).strict();`,
  );
  assert.match(await type(), /^type Site = .*port: number.*type SiteInput = .*port\?: number/);

  await choose("Target", "draft-04");
  await choose("Spelling", "variants-false");
  await choose("Side", "output");
  const options = { target: "draft-04", rules: "variants", absentKeys: "false", io: "output" };
  assert.deepEqual(await exported(), s.toJsonSchema(Site, options));
  await choose("Target", "mongodb");
  assert.deepEqual(await exported(), s.toJsonSchema(Site, { target: "mongodb", io: "output" }));
  await choose("Target", "openai");
  assert.deepEqual(await exported(), s.forModel(Site, { provider: "openai" }).jsonSchema);
  assert.ok(await page.getByLabel("Spelling").isDisabled());

  await choose("Show", "Name");
  assert.equal(await type(), "type Name = string;");

  await choose("Target", "draft-07");
  await write(CODE, `${IMPORT}export default s.string().refine((text) => text !== "x");`);
  assert.match(await text("#export .warning"), /^Lost in this export: .*refine/);
});

test("the editor knows Proviso's types", async (t) => {
  const { page, text, texts, editor, content, write } = await visit(t);
  await page.locator("#code .tok-propertyName", { hasText: "requireTogether" }).hover();
  assert.match(await text(".hover"), /requireTogether[^]*"host"/);

  await write(
    CODE,
    `${IMPORT}const A = s.object({ "first-key": s.string().optional(), second: s.string().optional() })`,
  );
  await editor(CODE).pressSequentially(".exactlyO");
  await page.getByRole("option", { name: /^exactlyOneOf/ }).click();
  await editor(CODE).pressSequentially('(["first-');
  await page.getByRole("option", { name: /^first-key/ }).click();
  assert.match(await content(CODE), /\.exactlyOneOf\(\["first-key"\]\)$/);

  await write(
    CODE,
    `${IMPORT}\nconst A = s.object({ a: s.string().optional() }).requireTogether(["a", "typo"]);`,
  );
  const [compiled, thrown] = await texts("#mistakes li");
  assert.match(compiled, /typo[^]*line 3$/);
  assert.match(thrown, /^Thrown: requireTogether.*typo[^]*line 3$/);
  assert.equal(await text("#table-result"), "The code threw at line 3.");

  await write(CODE, `${IMPORT}const A = `);
  await editor(CODE).pressSequentially("s");
  await page.getByRole("option", { name: /^s\s*alias/ }).waitFor();
  await page.waitForTimeout(150);
  await editor(CODE).press("Enter");
  assert.match(await content(CODE), /const A = s\n/);

  await write(CODE, `${IMPORT}const A = s.object({`);
  assert.equal(await text("#export-result"), "The code has a syntax error.");
  await write(CODE, "const a = 1;");
  assert.match(await text("#type-result"), /^Declare a schema/);
  await write(CODE, `${IMPORT}import { z } from "zod";\nconst A = s.string();\nz.string();`);
  assert.match(await text("#mistakes"), /only "proviso" can be imported here, not "zod"\nline 2/);
});

test("recursive types have names, and a reader of text judges as itself", async (t) => {
  const { text, type, write } = await visit(t);
  await write(
    CODE,
    `${IMPORT}const Tree = s.object({ size: s.number().default(0), "größe": s.literal("é"), kids: s.array(s.lazy(() => Tree)) });`,
  );
  assert.equal(
    await type(),
    'type Tree = { size: number; größe: "é"; kids: Tree[]; }; // s.Input: what parse accepts type TreeInput = { size?: number | undefined; größe: "é"; kids: TreeInput[]; };',
  );

  await write(VALUE, '{ "n": "0" }');
  await write(
    CODE,
    `${IMPORT}const Query = s.fromText(s.object({ n: s.integer().optional(), m: s.integer().optional() }).exactlyOneOf(["n", "m"]));`,
  );
  assert.match(await text("#verdict-result"), /parse returns { n: 0 }/);
  assert.match(await text("#table-result"), /Exactly one of "n" or "m"/);
  assert.match(await text("#export-result"), /"oneOf"/);
});

test("what is printed late, thrown late, or printed without a schema is shown", async (t) => {
  const { text, write } = await visit(t);
  await write(
    CODE,
    `${IMPORT}const A = s.object({}).transform(() => console.log("transformed"));
    void Promise.reject(new Error("rejected"));
    setTimeout(() => { throw new Error("late"); });`,
  );
  assert.deepEqual((await text("#printed")).split("\n").sort(), [
    "Uncaught Error: late",
    "Uncaught Error: rejected",
    "transformed",
  ]);
  assert.equal(await text(".verdict"), "✓ Valid");
  await write(CODE, `${IMPORT}console.log(s.string().is(1));`);
  assert.equal(await text("#printed"), "false");
});

test("pasted JSON Schema becomes builder source, and Back returns", async (t) => {
  const { page, text, editor, content, paste, settled, write } = await visit(t);
  const mine = `${IMPORT}const Mine = s.string();\n`;
  await write(CODE, mine);
  await paste(
    CODE,
    JSON.stringify({
      $schema: "http://json-schema.org/draft-07/schema#",
      title: "Source",
      type: "object",
      properties: { path: { type: "string" }, url: { type: "string" } },
      oneOf: [{ required: ["path"] }, { required: ["url"] }],
      unevaluatedProperties: false,
    }),
  );
  await page.getByText('#/unevaluatedProperties: left out "unevaluatedProperties"').waitFor();
  await settled();
  assert.match(
    await content(CODE),
    /export const Source = [^]*\.exactlyOneOf\(\["path", "url"\]\)/,
  );
  assert.match(await text("#verdict-result"), /exactly one of "path" or "url"/);

  await page.goBack();
  await page.locator("#type").getByText("Mine").waitFor();
  assert.equal(await content(CODE), mine);
  assert.ok(await page.locator("#gate").isHidden());

  await write(CODE, `${IMPORT}const Raw = s.fromJsonSchema()`);
  await editor(CODE).press("ArrowLeft");
  await paste(CODE, '{ "type": "null" }');
  assert.match(await content(CODE), /fromJsonSchema\({ "type": "null" }\)/);

  await page.getByRole("button", { name: "Paste JSON Schema" }).click();
  for (const [document, cause] of [
    ['{\n"type": string }', "line 2: invalid JSON"],
    ['{ "properties": { "a": { "minLength": "3" } } }', "/properties/a/minLength"],
    ['\uFEFF{ "$ref": "other.json" }', '"other.json". The page takes one document'],
    ['{ "host": "db" }', "it would accept everything"],
    ['{ "openapi": "3.1.0", "info": {}, "paths": {} }', "an OpenAPI description"],
  ]) {
    await page.locator("#import-text").fill(document);
    await page.getByRole("button", { name: "Convert" }).click();
    await page.getByRole("alert").getByText(cause).waitFor();
  }
  await page.keyboard.press("Escape");
  assert.match(await content(CODE), /const Raw/);
});
