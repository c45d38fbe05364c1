// A language service over one file of a user's, as an editor runs it.
import { fileURLToPath } from "node:url";
import ts from "typescript";

const file = fileURLToPath(new URL("user.ts", import.meta.url)).replaceAll("\\", "/");
const CURSOR = "▮";

let text = "";
let version = 0;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: [],
  }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => String(name === file ? version : 0),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Gives the position of the cursor. */
function open(source: string): number {
  const marked = `import * as s from "../../src/index.js";\n${source}`;
  text = marked.replace(CURSOR, "");
  version++;
  return marked.indexOf(CURSOR);
}

export function hover(source: string): string {
  const info = service.getQuickInfoAtPosition(file, open(source), 10_000);
  return ts.displayPartsToString(info?.displayParts).replace(/\s+/g, " ");
}

export function completions(source: string): string[] {
  const found = service.getCompletionsAtPosition(file, open(source), {});
  return (found?.entries ?? []).map(({ name }) => name).sort();
}

export function errors(source: string): { message: string; underlined: string }[] {
  open(source);
  return service.getSemanticDiagnostics(file).map(({ messageText, start = 0, length = 0 }) => ({
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    underlined: text.slice(start, start + length),
  }));
}
