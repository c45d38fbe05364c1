import { ts } from "ts-morph";
import { CHOSEN, REACH } from "../shared.js";

/** The file as CommonJS that tells which statement it has reached, and exports the chosen schema. */
export function runnable(file: ts.SourceFile, name = "undefined"): string {
  const statements = file.statements.map(
    (one) => `${REACH}(${one.getStart(file)});\n${one.getText(file)};`,
  );
  const chosen = `export const ${CHOSEN} = ${name === "default" ? "exports.default" : name};`;
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 };
  return ts.transpile([...statements, chosen].join("\n"), compilerOptions);
}
