// What TypeScript knows of the code: its mistakes, its schemas, and the type of the chosen one.
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { ts } from "ts-morph";
import type { Mark } from "../shared.js";
import { FILE, serviceFor } from "./project.js";
import { runnable } from "./runnable.js";

export interface Analysis {
  readonly mistakes: readonly Mark[];
  readonly hasSyntaxError: boolean;
  readonly names: readonly string[];
  /** Missing where the code declares no schema, or has a syntax error. */
  readonly chosen?: { readonly name: string; readonly type: string; readonly program: string };
}

const TYPE_WIDTH = 48;

const markOf = ({ start = 0, length = 0, messageText }: ts.Diagnostic): Mark => ({
  start,
  end: start + length,
  message: ts.flattenDiagnosticMessageText(messageText, "\n"),
});

/** The schemas at the top of the file, by name. The default export comes last. */
function schemasIn(file: ts.SourceFile, checker: ts.TypeChecker): Map<string, ts.Type> {
  const declared = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.map(({ name }) => name))
    .filter(ts.isIdentifier);
  const exported = file.statements.filter(ts.isExportAssignment).map((one) => one.expression);
  const schemas = new Map<string, ts.Type>();
  for (const node of [...declared, ...exported]) {
    const [name, type] = [
      ts.isIdentifier(node) ? node.text : "default",
      checker.getTypeAtLocation(node),
    ];
    if (!type.getProperty("~presence")) continue;
    schemas.delete(name);
    schemas.set(name, type);
  }
  return schemas;
}

/** `Infer`, and `Input` too where defaults or transforms make that another type. */
async function declarationOf(
  name: string,
  schema: ts.Type,
  file: ts.SourceFile,
  checker: ts.TypeChecker,
): Promise<string> {
  const { NoTruncation, InTypeAlias, UseAliasDefinedOutsideCurrentScope } = ts.TypeFormatFlags;
  const flags = NoTruncation | InTypeAlias | UseAliasDefinedOutsideCurrentScope;
  const [output, input] = ["~output", "~input"].map((side) =>
    checker.typeToString(checker.getTypeOfSymbol(schema.getProperty(side)!), file, flags),
  );
  const alias = name === "default" ? "Default" : name;
  const accepted = `\n\n// s.Input: what parse accepts\ntype ${alias}Input = ${input}`;
  const text = `type ${alias} = ${output}${input === output ? "" : accepted}`;
  const options = { parser: "babel-ts", plugins: [babel, estree], printWidth: TYPE_WIDTH };
  // TypeScript elides a very long type with "...", which is no syntax.
  return (await format(text, options).catch(() => text)).trimEnd();
}

export async function analyse(code: string, wanted: string | undefined): Promise<Analysis> {
  const service = serviceFor(code);
  const syntax = service.getSyntacticDiagnostics(FILE);
  if (syntax.length > 0) return { mistakes: syntax.map(markOf), hasSyntaxError: true, names: [] };

  const mistakes = service.getSemanticDiagnostics(FILE).map(markOf);
  const program = service.getProgram()!;
  const [file, checker] = [program.getSourceFile(FILE)!, program.getTypeChecker()];
  const schemas = schemasIn(file, checker);
  const names = [...schemas.keys()];
  const name = wanted !== undefined && schemas.has(wanted) ? wanted : names.at(-1);
  const chosen =
    name === undefined
      ? undefined
      : {
          name,
          program: runnable(file, name),
          type: await declarationOf(name, schemas.get(name)!, file, checker),
        };
  return { mistakes, hasSyntaxError: false, names, chosen };
}
