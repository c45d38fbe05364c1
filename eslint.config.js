import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const forbidImports = (files, regex, message) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});
const OUTER_LAYERS = "\\.\\./(cli|import|zod)/";

export default defineConfig(
  { ignores: ["**/dist", "**/.scratch", "**/*.generated.ts", "test/**/fixtures"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      // `{}` is how TypeScript says "present, and not null".
      "@typescript-eslint/no-empty-object-type": "off",
    },
  },
  {
    files: ["src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  forbidImports(
    ["src/{builder,emit,explain,infer,rules}/**"],
    `^[^.]|${OUTER_LAYERS}`,
    "The main entry point has no dependencies.",
  ),
  forbidImports(
    ["src/tools/declarations/**", "src/zod/**"],
    `^node:|${OUTER_LAYERS}`,
    "Only the command and the importer may need Node.",
  ),
  forbidImports(
    ["src/engine/**"],
    `^[^.#]|\\.\\./(builder|emit|explain|infer|rules)/|${OUTER_LAYERS}`,
    "The engine imports nothing outside itself.",
  ),
  {
    files: ["test/**", "type-tests/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "." }],
    },
  },
);
