import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import { globSync } from "tinyglobby";
import typescript from "typescript-eslint";
import { layers } from "./scripts/layers.js";

const filesOf = (pattern) => globSync(`src/${pattern}`, { cwd: import.meta.dirname });

const filesByLayer = layers.map(filesOf);
const stray = filesOf("**/*.ts").find((file) => !filesByLayer.flat().includes(file));
if (stray) throw new Error(`${stray} is in no layer; add its folder to scripts/layers.js`);

const upwards = filesByLayer.slice(0, -1).map((target, index) => ({
  target,
  from: filesByLayer.slice(index + 1).flat(),
  message: "Imports go down the layers of scripts/layers.js.",
}));

const pastTheDoor = {
  target: filesOf("**/*.ts").filter((file) => !file.startsWith("src/reason/")),
  from: "src/reason",
  except: ["./index.ts"],
  message: "Ask through src/reason/index.ts.",
};

const forbidImports = (files, ignores, regex, message) => ({
  files,
  ignores,
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ["**/dist", "**/.scratch", "**/*.generated.*", "test/**/fixtures"] },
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
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts"] } })],
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // An import of nothing but inline types is still an import at run time.
      "@typescript-eslint/no-import-type-side-effects": "error",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": [
        "error",
        { basePath: import.meta.dirname, zones: [...upwards, pastTheDoor] },
      ],
    },
  },
  forbidImports(
    ["src/**"],
    ["src/{cli,zod,fastify}/**", "src/tools/{declarations,import}/**"],
    "^[^.#]|/(zod|fastify|declarations|import)/",
    "The main entry point has no dependencies.",
  ),
  forbidImports(
    ["src/tools/declarations/**", "src/{zod,fastify}/**"],
    [],
    "^node:",
    "Only the command and the importer may need Node.",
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
