// The address, and code that came from someone else.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { test } from "node:test";
import { ADDRESS, IMPORT, packed, visit } from "./browser.js";

const CODE = "Schema source";
const NOT_RUN = "Run the code to see this.";

test("a copied link opens the same state, and runs only after a click", async (t) => {
  const author = await visit(t);
  const code = `${IMPORT}const Größe = s.integer().min(1);\nconst Other = s.null();\nconsole.log("ran 😀 #&%+");`;
  await author.write(CODE, code);
  await author.write("Value to check", "0");
  await author.choose("Show", "Größe");
  await author.choose("Target", "draft-04");
  await author.click("Copy link");
  await author.page.locator("#share-status:not(:empty)").waitFor();

  const { page, text, type, content, editor, click, settled, choose } = await visit(
    t,
    new URL(author.page.url()).hash,
  );
  assert.equal(await content(CODE), code);
  assert.equal(await type(), "type Größe = number;");
  await editor(CODE).press("Control+End");
  await editor(CODE).press("Enter");
  await choose("Side", "output");
  assert.deepEqual([await text("#printed"), await text("#export-result")], ["", NOT_RUN]);
  assert.deepEqual(
    page.workers().filter((worker) => worker.url().startsWith("data:")),
    [],
  );

  await click("Run it");
  assert.equal(await text("#printed"), "ran 😀 #&%+");
  assert.match(await text("#export-result"), /Größe, { target: "draft-04"/);
  assert.match(await text("#verdict-result"), /at least 1/);

  // The click was for that code alone.
  await page.evaluate(
    (hash) => (location.hash = hash),
    `code=${packed(`${code}\nconsole.log(2);`)}`,
  );
  await page.getByRole("button", { name: "Run it" }).waitFor();
  await settled();
  assert.equal(await text("#printed"), "");

  // Nor can undoing bring it back into an editor that runs.
  await choose("Example", "date-range");
  await editor(CODE).press("Control+z");
  assert.match(await content(CODE), /const DateRange/);
});

test("links that were shared keep opening, and a damaged one says so", async (t) => {
  const shared =
    "#code=eJzLzC3ILypR0FJILFYoVkgrys9VUCooyi_LLM5XsuZKzs8rLlFwVLBVKNYrLinKzEvX0ISJOoFF80pzckBiAGYlFsc&value=eJxTqlACAAF7AL0&schema=A&target=draft-07&spelling=variants&io=output";
  const { page, text, content, click, settled } = await visit(t, shared);
  await click("Run it");
  assert.equal(await content("Value to check"), '"x"');
  assert.equal(
    await text("#export code"),
    's.toJsonSchema(A, { target: "draft-07", rules: "variants", io: "output" })',
  );

  await page.goto(`${ADDRESS}#example=either-a-or-b`);
  await page.locator("#table").getByText('Exactly one of "A" or "B"').waitFor();

  for (const [fragment, cause] of [
    [shared.slice(0, 50), '"code" is cut short or damaged'],
    [`#value=${packed(" ".repeat(5e6))}`, '"value" is longer than 4 MB'],
    ["#target=draft-99", '"target" must be'],
    ["#example=%3Cb%3Ex", '"example" must be'],
  ]) {
    await page.goto(ADDRESS + fragment);
    await page.locator("#about .warning").getByText(cause).waitFor();
    await settled();
    assert.match(await content(CODE), /const Database/);
  }
});

test("code that overruns is ended, and the page goes on", async (t) => {
  const { page, text, write } = await visit(t);
  await write(CODE, `${IMPORT}const A = s.string();\nfor (;;) try { postMessage(1); } catch {}`);
  assert.equal(
    await text("#verdict-result"),
    "The code did not finish: it took more than 5 seconds, and was ended.",
  );

  await write(CODE, `${IMPORT}const A = s.object({}).refine(() => { for (;;); });`);
  assert.match(await text("#verdict-result"), /more than 5 seconds/);
  assert.match(await text("#export-result"), /"type": "object"/);

  await write(
    CODE,
    `${IMPORT}const A = s.object({});\nsetInterval(() => {}, 1);\nawait null;\nfor (let i = 0; i < 1e4; i++) console.log(i);`,
  );
  assert.equal(await text(".verdict"), "✓ Valid");
  assert.match(await text("#printed"), /\n99\n\(more is left out\)$/);
  const runners = page.workers().filter((worker) => worker.url().startsWith("data:"));
  await Promise.all(runners.map((worker) => worker.waitForEvent("close")));
});

test("served from a folder of a site, code reaches neither that site nor its storage", async (t) => {
  const asked = [];
  const server = createServer(async ({ url }, response) => {
    asked.push(url);
    const type = { html: "text/html", css: "text/css", js: "text/javascript" }[
      url.split(".").at(-1)
    ];
    const body = await readFile(new URL(url.replace("/try/", "./"), ADDRESS)).catch(() => "");
    response
      .writeHead(200, { "content-type": type ?? "text/plain", "access-control-allow-origin": "*" })
      .end(body);
  })
    .listen(0, "127.0.0.1")
    .unref();
  await new Promise((resolve) => server.once("listening", resolve));
  const site = `http://127.0.0.1:${server.address().port}`;
  const { text, write } = await visit(t, "", { address: `${site}/try/index.html` });
  t.after(() => server.close());

  await write(
    CODE,
    `${IMPORT}const A = s.string();
    const attempts = [() => fetch("${site}/leak"), () => indexedDB.open("site")];
    for (const attempt of attempts)
      console.log(await Promise.resolve().then(attempt).then(() => "allowed", () => "refused"));`,
  );
  assert.equal(await text("#printed"), "refused\nrefused");
  assert.ok(asked.includes("/try/runner.js") && !asked.includes("/leak"));
});

test("all text is shown as text", async (t) => {
  const { page, text, write } = await visit(t);
  const markup = "<img src=x onerror=alert(1)>";
  await write(
    CODE,
    `${IMPORT}const key = "${markup}";
    /** ${markup} */
    const A = s.object({ [key]: s.string().optional(), "b\\u202e": s.string().optional() })
      .exactlyOneOf([key, "b\\u202e"], { name: key, message: key });
    console.log(key);
    const wrong: 1 = key;`,
  );
  await page.locator("#code").getByText("A", { exact: true }).hover();
  for (const place of [
    "#printed",
    "#mistakes",
    "#type",
    "#export",
    "#verdict li",
    "#table thead",
    ".hover",
  ])
    assert.ok((await text(place)).includes(markup), place);
  assert.match(await text("#table thead"), /b\\u202e/);
  assert.equal(await page.locator("img[onerror]").count(), 0);
});
