// Writes docs/cookbook.md, with what the code makes of each problem, and the playground's examples.
// Usage: tsx scripts/cookbook.ts DATA_FOLDER [--check]
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { anchorOf } from "../checks/support/anchors.js";
import { buildCase, readCases } from "../checks/support/case-files.js";
import { writeDeclarations } from "../src/tools/declarations/index.js";
import { identifierOf } from "../src/tools/declarations/names.js";
import * as s from "../src/index.js";
import { capitalised } from "../src/text/index.js";
import { recipes, titles, type Recipe } from "./recipes.js";

const PAGE = "docs/cookbook.md";
const EXAMPLES = "playground/examples.json";
const DRAFTS = ["draft-2020-12", "draft-07", "draft-04"] as const;

const INTRODUCTION = `# Cookbook

Common problems, each with its builder, its type, its JSON Schema in new and old drafts, and what a wrong value is told. [Rules](rules.md) explains the methods. Each is also an example in the [playground](playground.md). \`scripts/cookbook.ts\` writes this page from the code.

Each type is as [\`proviso types\`](declarations.md) writes it, and accepts the same values as the builder's \`s.Infer\`. TypeScript cannot say "any string but this one", so a condition on a free string leaves the type wide. The documents are shown without \`$schema\`.`;

const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\``;
const titleOf = ({ name }: Recipe): string =>
  titles[name] ?? capitalised(name.replaceAll("-", " "));

const summaryOf = ({ says }: Recipe): string => `The problem: ${says.split(". ")[0]}.`;
const builderOf = ({ builder, documents }: Recipe): string =>
  builder ?? `s.fromJsonSchema(${JSON.stringify(documents![0])})`;
const programOf = (problem: Recipe): string =>
  `import * as s from "proviso";\n\nconst ${identifierOf(problem.name)} = ${builderOf(problem)};\n\n${problem.use ?? ""}`;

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
  const [schema, name] = [buildCase(builderOf(problem)), identifierOf(problem.name)];
  const { text } = await writeDeclarations([{ schema, name }]);
  return [
    `## ${titleOf(problem)}`,
    summaryOf(problem),
    fenced("ts", programOf(problem)),
    ...(problem.builder
      ? []
      : ["`s.Infer` of a document is `unknown`, but `proviso types` gives:"]),
    // Without the banner, and with each object on one line where it fits.
    fenced("ts", text.replace(/^\/\/.*/, "").replace(/\{\n\s*/g, "{ ")),
    ...listings(schema),
    complaints(schema, problem),
  ].join("\n\n");
}

const UNTYPED = "// A document runs as it is, and its type is unknown.";

/** The editor is narrower than a page of the docs. */
const example = async (problem: Recipe): Promise<object> => ({
  name: problem.name,
  title: titleOf(problem),
  summary: summaryOf(problem),
  code: await format(programOf(problem) + (problem.builder ? "" : UNTYPED), {
    parser: "typescript",
    printWidth: 68,
  }),
  invalid: problem.invalid.map(({ data }) => data),
  valid: problem.valid,
});

async function writeOrCheck(file: string, content: string, isCheck: boolean): Promise<void> {
  const filepath = fileURLToPath(new URL(`../${file}`, import.meta.url));
  const text = await format(content, { ...(await resolveConfig(filepath)), filepath });
  if (!isCheck) writeFileSync(filepath, text);
  else if (readFileSync(filepath, "utf8") !== text) {
    console.error(`${file} is stale; run scripts/cookbook.ts without --check`);
    process.exitCode = 1;
  }
}

const [folder, flag] = process.argv.slice(2);
const problems: Recipe[] = [...recipes, ...readCases(folder, ["rules"])];
const contents = problems
  .map(titleOf)
  .map((title) => `- [${title}](#${anchorOf(title)})`)
  .join("\n");
const parts = [INTRODUCTION, contents, ...(await Promise.all(problems.map(recipe)))];
const examples = await Promise.all(problems.map(example));

await writeOrCheck(PAGE, parts.join("\n\n"), flag === "--check");
await writeOrCheck(EXAMPLES, JSON.stringify(examples), flag === "--check");
