// What TypeScript knows of the code: its mistakes, its schemas, and the type of the chosen one.
import { ts } from "ts-morph";
import type { Mark } from "../shared.js";
import { inferredType, type Declared } from "./inferred-type.js";
import { FILE, serviceFor } from "./project.js";
import { runnable } from "./runnable.js";

export interface Analysis {
  readonly mistakes: readonly Mark[];
  readonly names: readonly string[];
  /** Missing where the code has a syntax error. */
  readonly program?: string;
  /** Missing also where it declares no schema. */
  readonly chosen?: { readonly name: string; readonly type: string };
}

const markOf = ({ start = 0, length = 0, messageText }: ts.Diagnostic): Mark => ({
  start,
  end: start + length,
  message: ts.flattenDiagnosticMessageText(messageText, "\n"),
});

/** The schemas at the top of the file, and its readers of text. The default export comes last. */
function schemasIn(file: ts.SourceFile, checker: ts.TypeChecker): Declared[] {
  const declared = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.map(({ name }) => name))
    .filter(ts.isIdentifier);
  const exported = file.statements.filter(ts.isExportAssignment).map((one) => one.expression);
  const schemas = new Map<string, Declared>();
  for (const node of [...declared, ...exported]) {
    const type = checker.getTypeAtLocation(node);
    if (!type.getProperty("~node") || !type.getProperty("~output")) continue;
    const [name, symbol] = ts.isIdentifier(node)
      ? [node.text, checker.getSymbolAtLocation(node)]
      : ["default"];
    schemas.delete(name);
    schemas.set(name, { name, type, symbol });
  }
  return [...schemas.values()];
}

export async function analyse(code: string, wanted: string | undefined): Promise<Analysis> {
  const service = serviceFor(code);
  const syntax = service.getSyntacticDiagnostics(FILE);
  if (syntax.length > 0) return { mistakes: syntax.map(markOf), names: [] };

  const mistakes = service.getSemanticDiagnostics(FILE).map(markOf);
  const file = service.getProgram()!.getSourceFile(FILE)!;
  const checker = service.getProgram()!.getTypeChecker();
  const schemas = schemasIn(file, checker);
  const schema = schemas.find(({ name }) => name === wanted) ?? schemas.at(-1);
  return {
    mistakes,
    names: schemas.map(({ name }) => name),
    program: runnable(file, schema?.name),
    chosen: schema && {
      name: schema.name,
      type: await inferredType(schema, schemas, file, checker),
    },
  };
}
