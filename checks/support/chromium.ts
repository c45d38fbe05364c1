import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Options for Playwright's `launch`. Set CHROMIUM where the browser is not `chromium` on the PATH. */
export function installedChromium(): { executablePath: string; args: string[] } {
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH?.split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find(existsSync);
  assert.ok(executablePath, "install Chromium, or set CHROMIUM to its path");
  return {
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  };
}
