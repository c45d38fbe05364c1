import { ts } from "ts-morph";
import { CHOSEN, REACH_LINE } from "../shared.js";

/** The file as CommonJS that tells each line it reaches at the top, and exports the chosen schema. */
export function runnable(file: ts.SourceFile, name: string): string {
  const statements = file.statements.map((statement) => {
    const { line } = file.getLineAndCharacterOfPosition(statement.getStart(file));
    return `${REACH_LINE}(${line + 1});\n${statement.getText(file)};`;
  });
  const chosen = `export const ${CHOSEN} = ${name === "default" ? "exports.default" : name};`;
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 };
  return ts.transpile([...statements, chosen].join("\n"), compilerOptions);
}
