// Set SCREENSHOT to keep a picture.
import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { chromium, type Page } from "playwright-core";
import { installedChromium } from "../../../checks/support/chromium.js";
import { serveForm } from "../form/serve.js";

async function open(
  context: TestContext,
  path: string,
): Promise<{ page: Page; problems: string[] }> {
  const { server, url } = await serveForm();
  context.after(() => server.close());
  const browser = await chromium.launch(installedChromium());
  context.after(() => browser.close());

  const page = await browser.newPage({ viewport: { width: 560, height: 680 } });
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  await page.exposeFunction("report", (problem: string) => problems.push(problem));
  await page.addInitScript(
    `addEventListener("securitypolicyviolation", (e) => report(e.blockedURI))`,
  );
  await page.goto(url + path);
  return { page, problems };
}

/** Submits, and waits until exactly these messages are shown, by the id of their input. */
async function expectMessages(page: Page, expected: Record<string, string>): Promise<void> {
  await page.getByRole("button").click();
  for (const text of Object.values(expected)) await page.getByText(text, { exact: true }).waitFor();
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

/** Both forms say the same, each message at its input. */
async function makeMistakes(page: Page): Promise<void> {
  await expectMessages(page, {
    form: "at least one of Email or Phone is required",
    store: 'Store is required when Delivery is "pickup"',
  });

  await page.getByLabel("Delivery").selectOption("courier");
  await page.getByLabel("Email").fill('"><b>ada');
  await page.getByLabel("Quantity").fill("1,5");
  await expectMessages(page, {
    email: "Enter an address like name@example.com",
    address: 'Address is required when Delivery is "courier"',
    quantity: "Enter a whole number",
  });
  assert.equal(await page.getByLabel("Email").inputValue(), '"><b>ada');

  // Emptied inputs are absent again.
  await page.getByLabel("Email").fill("");
  await page.getByLabel("Quantity").fill("");
  await page.getByLabel("Phone").fill("555 0100");
}

test("a plain HTML form is read as the browser posts it", async (context) => {
  const { page } = await open(context, "plain");
  await makeMistakes(page);
  await page.getByLabel("Address").fill(" 1 Main St ");
  await page.getByRole("button").click();
  await page.getByText("1 to 1 Main St", { exact: true }).waitFor();

  await page.getByLabel("Gift").check();
  await page.getByLabel("Quantity").fill("2");
  await page.getByRole("button").click();
  await page.getByText("2 to 1 Main St, as a gift").waitFor();
});

test("React Hook Form needs no conversions, under a strict policy", async (context) => {
  const { page, problems } = await open(context, "");
  await makeMistakes(page);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

  // A store that is hidden again is not sent.
  await page.getByLabel("Delivery").selectOption("pickup");
  await page.getByLabel("Store").fill("North");
  await page.getByLabel("Delivery").selectOption("courier");
  // Each key validates again, far more often than a schema needs to count as much used.
  await page.getByLabel("Address").pressSequentially("x".repeat(150));
  await page.getByLabel("Address").fill("1 Main St");
  await page.getByLabel("Gift").check();
  await expectMessages(page, {});
  await page.getByText("1 to 1 Main St, as a gift").waitFor();
  assert.deepEqual(problems, []);

  // The policy is in force, and a violation would have been heard.
  await page.evaluate(`new Promise((done) => {
    addEventListener("securitypolicyviolation", (event) => done(report("heard")));
    setTimeout("1");
  })`);
  assert.deepEqual(problems, ["eval", "heard"]);
});

test("React Hook Form takes a compiled schema, under a strict policy", async (context) => {
  const { page, problems } = await open(context, "compiled");
  await page.getByLabel("Email").fill("ada");
  await page.getByLabel("Company").fill("Engines");
  await page.getByLabel("Street").fill("1 Main St");
  await expectMessages(page, {
    name: "Enter your name",
    email: "Enter an address like name@example.com",
    city: 'City is required when Delivery is "courier"',
    vatNumber: "VAT number is required because Company is present",
  });

  const mended = { Name: "Ada", Email: "ada@example.com", City: "Leeds", Company: "" };
  for (const [label, text] of Object.entries(mended)) await page.getByLabel(label).fill(text);
  await expectMessages(page, {});
  await page.getByText("1 for LEEDS").waitFor();
  assert.deepEqual(problems, []);
});
