// Set SCREENSHOTS to a folder to keep a picture of each layout.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { visit } from "./browser.js";

test("the keyboard reaches every control, and is trapped by none", async (t) => {
  const { page, text, content, settled } = await visit(t);
  const { keyboard } = page;
  const focused = () =>
    page.evaluate(
      () =>
        document.activeElement.ariaLabel ??
        (document.activeElement.id || document.activeElement.textContent),
    );
  const tabTo = async (name) => {
    for (let presses = 0; presses < 8 && !(await focused()).startsWith(name); presses++)
      await keyboard.press("Tab");
    assert.ok((await focused()).startsWith(name), name);
  };

  for (const name of ["example", "import-open", "share", "Schema source"]) await tabTo(name);
  await keyboard.press("Control+Home");
  for (const key of ["ArrowDown", "ArrowDown", "Control+ArrowRight", "ArrowRight", "Control+k"])
    await keyboard.press(key);
  assert.match(await text(".hover"), /^\s*const Database:/);
  await keyboard.press("Escape");
  await page.locator(".hover").waitFor({ state: "detached" });

  for (const name of ["Inferred type", "Wrong 2"]) await tabTo(name);
  await keyboard.press("Enter");
  await settled();
  await tabTo('"host" is required');
  await keyboard.press("Enter");
  assert.equal(await focused(), "Value to check");
  for (const name of ["Target", "Spelling", "Side", "Exported schema", "Allowed combinations"])
    await tabTo(name);
  assert.equal(await content("Value to check"), '{"port": 5432}');
});

const sizes = {
  desktop: { viewport: { width: 1440, height: 860 } },
  tablet: { viewport: { width: 900, height: 700 } },
  phone: { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
};

for (const [size, options] of Object.entries(sizes))
  test(`it is readable on a ${size}, in light and dark`, async (t) => {
    const { page, choose } = await visit(t, "", options);
    await page.evaluate(axe.source);
    const backgrounds = new Set();
    for (const [colorScheme, example] of [
      ["light", "database"],
      ["dark", "switched-array-items"],
    ]) {
      await page.emulateMedia({ colorScheme });
      await choose("Example", example);
      backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
      const { violations } = await page.evaluate("axe.run()");
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.equal(
        await page.evaluate(() => document.documentElement.scrollWidth),
        options.viewport.width,
      );
      // A long value must not push its verdict out of its pane.
      const [pane, issue] = await Promise.all(
        ["#verdict", "#verdict li"].map((one) => page.locator(one).first().boundingBox()),
      );
      assert.ok(issue.y + issue.height <= pane.y + pane.height);
      const folder = process.env.SCREENSHOTS;
      if (folder)
        await page.screenshot({ path: `${folder}/${size}-${colorScheme}.png`, fullPage: true });
    }
    assert.equal(backgrounds.size, 2);
  });
