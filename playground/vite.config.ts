// The build also opens from a folder, where browsers load no modules and start no worker from a file.
import { fileURLToPath } from "node:url";
import { build, defineConfig, type Plugin, type Rolldown } from "vite";

const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

const resolve = {
  alias: {
    "#default-generator": pathOf("../src/engine/generate/default-generator.off.ts"),
    "#default-parser-generator": pathOf("../src/builder/generate/default-generator.off.ts"),
  },
};

/** Writes `NAME.js`, a script that hands the page the text of a worker. */
const workerAsText = (name: string): Plugin => ({
  name: `${name} as text`,
  async generateBundle() {
    const lib = { entry: pathOf(`src/${name}/worker.ts`), name, formats: ["iife" as const] };
    const built = await build({
      configFile: false,
      logLevel: "error",
      resolve,
      build: { write: false, lib, reportCompressedSize: false },
    });
    const [{ code }] = (built as [Rolldown.RolldownOutput])[0].output;
    const source = `document.currentScript.workerText = ${JSON.stringify(code)};\n`;
    this.emitFile({ type: "asset", fileName: `${name}.js`, source });
  },
});

const classicScripts: Plugin = {
  name: "classic scripts",
  transformIndexHtml: {
    order: "post",
    handler: (html) => html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
  },
};

export default defineConfig({
  base: "./",
  resolve,
  plugins: [workerAsText("compiler"), workerAsText("runner"), classicScripts],
  build: {
    modulePreload: false,
    cssCodeSplit: false,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { checks: { bundlerTimings: false }, output: { format: "iife" } },
  },
});
