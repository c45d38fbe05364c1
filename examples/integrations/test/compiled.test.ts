import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { sValidator } from "@hono/standard-validator";
import { buildSync } from "esbuild";
import { Hono } from "hono";
import { schema } from "../compiled/checkout.generated.js";
import { Checkout } from "../compiled/checkout.js";

const MAX_BYTES = 6000;

test("Hono takes the compiled schema", async () => {
  const app = new Hono().post("/", sValidator("json", schema), (context) =>
    context.text(context.req.valid("json").quantity.toFixed()),
  );
  const post = async (body: unknown): Promise<Response> =>
    app.request("/", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
  assert.equal(
    await (await post({ name: "Ada", phone: "555 0100", delivery: "pickup" })).text(),
    "1",
  );
  const bad = { name: "", email: "ada", delivery: "courier", company: "C" };
  const expected = Checkout.validate(bad);
  assert.deepEqual((await (await post(bad)).json()).error, !expected.valid && expected.issues);
});

test("twelve keys, three rules and an email make a small bundle", (context) => {
  const [bundle] = buildSync({
    entryPoints: ["compiled/checkout.generated.js"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const bytes = gzipSync(bundle.contents, { level: 9 }).length;
  context.diagnostic(`${bytes} bytes gzipped`);
  assert.ok(bytes <= MAX_BYTES, `${bytes} bytes`);
  assert.doesNotMatch(bundle.text, /\b(?:eval|Function)\(/);
});
