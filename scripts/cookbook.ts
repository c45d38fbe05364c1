// Writes docs/cookbook.md from the shared problems, with what the code makes of each.
// Usage: tsx scripts/cookbook.ts DATA_FOLDER [--check]
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { buildCase, readCases } from "../checks/support/case-files.js";
import { writeDeclarations } from "../src/tools/declarations/index.js";
import { identifierOf } from "../src/tools/declarations/names.js";
import * as s from "../src/index.js";
import { recipes, type Recipe } from "./recipes.js";

const PAGE = fileURLToPath(new URL("../docs/cookbook.md", import.meta.url));
const DRAFTS = ["draft-2020-12", "draft-07", "draft-04"] as const;

const INTRODUCTION = `# Cookbook

Common problems, each with its builder, its type, its JSON Schema in new and old drafts, and what a wrong value is told. \`scripts/cookbook.ts\` writes this page from the code.

Each type is as [\`proviso types\`](declarations.md) writes it, and accepts the same values as the builder's \`s.Infer\`. TypeScript cannot say "any string but this one", so a condition on a free string leaves the type wide. The documents are shown without \`$schema\`.`;

const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\``;
const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());
const titleOf = ({ name, title }: Recipe): string =>
  title ?? capitalised(name.replaceAll("-", " "));

function documentOrRefusal(schema: s.Schema, target: s.Target): string {
  try {
    const document = s.toJsonSchema(schema, { target });
    return fenced("json", JSON.stringify({ ...document, $schema: undefined }));
  } catch (error) {
    if (error instanceof s.UnrepresentableError) return `> ${error.message}`;
    throw error;
  }
}

/** Drafts that spell the schema alike share one listing. */
function listings(schema: s.Schema): string[] {
  const draftsOf = new Map<string, string[]>();
  for (const draft of DRAFTS) {
    const listing = documentOrRefusal(schema, draft);
    draftsOf.set(listing, [...(draftsOf.get(listing) ?? []), draft]);
  }
  return Array.from(draftsOf, ([listing, drafts]) => `In ${drafts.join(", ")}:\n\n${listing}`);
}

function complaints(schema: s.Schema, { name, invalid }: Recipe): string {
  const rows = invalid.map(({ data }) => {
    const result = schema.validate(data);
    if (result.valid) throw new Error(`${name}: ${JSON.stringify(data)} should be invalid`);
    return `| \`${JSON.stringify(data)}\` | ${result.issues.map(({ message }) => message).join("; ")} |`;
  });
  return ["| Wrong value | Issues |", "| - | - |", ...rows].join("\n");
}

async function recipe(problem: Recipe): Promise<string> {
  const source = problem.builder ?? `s.fromJsonSchema(${JSON.stringify(problem.documents![0])})`;
  const [schema, name] = [buildCase(source), identifierOf(problem.name)];
  const { text } = await writeDeclarations([{ schema, name }]);
  return [
    `## ${titleOf(problem)}`,
    `The problem: ${problem.says.split(". ")[0]}.`,
    fenced(
      "ts",
      `import * as s from "proviso";\n\nconst ${name} = ${source};\n\n${problem.use ?? ""}`,
    ),
    ...(problem.builder
      ? []
      : ["`s.Infer` of a document is `unknown`, but `proviso types` gives:"]),
    // Without the banner, and with each object on one line where it fits.
    fenced("ts", text.replace(/^\/\/.*/, "").replace(/\{\n\s*/g, "{ ")),
    ...listings(schema),
    complaints(schema, problem),
  ].join("\n\n");
}

const [folder, flag] = process.argv.slice(2);
const problems: Recipe[] = [...recipes, ...readCases(folder, ["rules"])];
const contents = problems.map((problem) => `- [${titleOf(problem)}](#${problem.name})`).join("\n");
const parts = [INTRODUCTION, contents, ...(await Promise.all(problems.map(recipe)))];
const page = await format(parts.join("\n\n"), { ...(await resolveConfig(PAGE)), filepath: PAGE });

if (flag !== "--check") writeFileSync(PAGE, page);
else if (readFileSync(PAGE, "utf8") !== page) {
  console.error("docs/cookbook.md is stale; run scripts/cookbook.ts without --check");
  process.exitCode = 1;
}
