import { transformSync } from "esbuild";
import * as s from "../../src/index.js";

/** Runs an imported module against this checkout's source, and gives its exports. */
export function runSource(source: string): Record<string, s.Schema> & { default: s.Schema } {
  const { code } = transformSync(source, { loader: "ts", format: "cjs" });
  const module = { exports: {} };
  new Function("module", "require", code)(module, () => s);
  return module.exports as ReturnType<typeof runSource>;
}
