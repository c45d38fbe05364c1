// Set CHROMIUM where the browser is not `chromium` on the PATH, and SCREENSHOT to keep a picture.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { serveForm } from "../form/serve.js";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);

test("the form shows each message at its input, under a strict policy", async (context) => {
  assert.ok(executablePath, "install Chromium, or set CHROMIUM to its path");
  const { server, url } = await serveForm();
  context.after(() => server.close());
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
  context.after(() => browser.close());

  const page = await browser.newPage({ viewport: { width: 560, height: 680 } });
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  await page.exposeFunction("report", (problem: string) => problems.push(problem));
  await page.addInitScript(
    `addEventListener("securitypolicyviolation", (e) => report(e.blockedURI))`,
  );
  await page.goto(url);

  /** Submits, and waits until exactly these messages are shown, by the id of their input. */
  async function expectMessages(expected: Record<string, string>): Promise<void> {
    await page.getByRole("button").click();
    for (const text of Object.values(expected))
      await page.getByText(text, { exact: true }).waitFor();
    await page
      .locator("small:not(:empty)")
      .nth(Object.keys(expected).length)
      .waitFor({ state: "detached" });
    const shown = await page
      .locator("small:not(:empty)")
      .evaluateAll((all) =>
        all.map((one) => [one.previousElementSibling!.id || "form", one.textContent]),
      );
    assert.deepEqual(Object.fromEntries(shown), expected);
  }

  await expectMessages({
    form: 'at least one of "email" or "phone" is required',
    store: '"store" is required when "delivery" is "pickup"',
  });

  await page.getByLabel("Store").fill("North");
  await page.getByLabel("Delivery").selectOption("courier");
  await page.getByLabel("Email").fill("ada");
  await page.getByLabel("Quantity").fill("0");
  await expectMessages({
    email: '"email" must be in the format "email", but is "ada"',
    address: '"address" is required when "delivery" is "courier"',
    quantity: '"quantity" must be at least 1, but is 0',
  });
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

  // Emptied inputs are absent again, and the hidden store is not sent.
  await page.getByLabel("Email").fill("");
  await page.getByLabel("Quantity").fill("");
  await page.getByLabel("Phone").fill("555 0100");
  // Each key validates again, far more often than a schema needs to count as much used.
  await page.getByLabel("Address").pressSequentially("x".repeat(150));
  await page.getByLabel("Address").fill("1 Main St");
  await expectMessages({});
  await page.getByText("1 to 1 Main St").waitFor();
  assert.deepEqual(problems, []);

  // The policy is in force, and a violation would have been heard.
  await page.evaluate(`new Promise((done) => {
    addEventListener("securitypolicyviolation", (event) => done(report("heard")));
    setTimeout("1");
  })`);
  assert.deepEqual(problems, ["eval", "heard"]);
});
