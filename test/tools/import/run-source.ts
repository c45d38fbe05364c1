import { transformSync } from "esbuild";
import { importDocument, type ImportOptions } from "../../../src/tools/import/index.js";
import * as s from "../../../src/index.js";

/** Runs an imported module against this checkout's source, and gives its exports. */
export function runSource(source: string): Record<string, s.Schema> & { default: s.Schema } {
  const { code } = transformSync(source, { loader: "ts", format: "cjs" });
  const module = { exports: {} };
  new Function("module", "require", code)(module, () => s);
  return module.exports as ReturnType<typeof runSource>;
}

/** `text` is the source as if no expression had been broken into lines. */
export function imported(document: unknown, options?: ImportOptions) {
  const result = importDocument(document, options);
  const text = result.source
    .replace(/,\n *([\])])/g, "$1")
    .replace(/,\n *\}/g, " }")
    .replace(/(?<=[[(])\n *|\n +(?=\.)/g, "")
    .replace(/\n +/g, " ");
  return { ...result, text, schema: runSource(result.source).default };
}
