// Drives the built page, opened from its folder, as a visitor would.
import assert from "node:assert/strict";
import { after } from "node:test";
import { deflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import { installedChromium } from "../../checks/support/chromium.js";

export const ADDRESS = new URL("../dist/index.html", import.meta.url).href;
export const IMPORT = 'import * as s from "proviso";\n';

const browser = await chromium.launch(installedChromium());
after(() => browser.close());

export const packed = (text) => deflateSync(text).toString("base64url");

export async function visit(test, fragment = "", { address = ADDRESS, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 860 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack || error.message));
  test.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });

  const settled = () => page.locator("#results[aria-busy=false]").waitFor();
  const editor = (name) => page.getByRole("textbox", { name });
  const selectAll = (name) => editor(name).press("Control+a");
  const visitor = {
    page,
    settled,
    editor,
    text: (selector) => page.locator(selector).innerText(),
    texts: (selector) => page.locator(selector).allInnerTexts(),
    /** An editor draws only the lines in view, so its text is taken as a copy would take it. */
    async content(name) {
      await selectAll(name);
      return editor(name).evaluate((content) => {
        const clipboardData = new DataTransfer();
        content.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true }));
        return clipboardData.getData("text/plain");
      });
    },
    paste: (name, text) =>
      editor(name).evaluate((content, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        content.dispatchEvent(
          new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
        );
      }, text),
    async write(name, text) {
      await selectAll(name);
      await visitor.paste(name, text);
      await settled();
    },
    async choose(name, value) {
      await page.getByRole("combobox", { name }).selectOption(value);
      await settled();
    },
    async click(name) {
      await page.getByRole("button", { name, exact: true }).click();
      await settled();
    },
    exported: async () => JSON.parse(await visitor.content("Exported schema")),
    type: async () => (await visitor.content("Inferred type")).replace(/\s+/g, " "),
  };
  await page.goto(address + fragment);
  await settled();
  return visitor;
}
