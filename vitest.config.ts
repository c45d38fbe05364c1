import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^proviso$/, replacement: source("index.ts") },
      { find: /^proviso\/zod$/, replacement: source("zod/index.ts") },
      { find: /^proviso\/runtime$/, replacement: source("runtime/index.ts") },
      { find: /^#default-generator$/, replacement: source("engine/generate/default-generator.ts") },
      {
        find: /^#default-parser-generator$/,
        replacement: source("builder/generate/default-generator.ts"),
      },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    // The main process is idle, so every core can run tests; each loads the sources once.
    maxWorkers: "100%",
    isolate: false,
    // No test measures time; the limit only ends a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
