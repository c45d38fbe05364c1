// Asks the compiler which values a type accepts.
import { fileURLToPath } from "node:url";
import ts from "typescript";

const path = (name: string): string => fileURLToPath(new URL(`../../${name}`, import.meta.url));

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  paths: { proviso: [path("dist/index.d.ts")] },
};

const parsed = new Map<string, ts.SourceFile | undefined>();

export interface Compiled {
  /** The compiler's complaints about the module. */
  readonly errors: string[];
  /** For each element of the tuple type `values`, whether it is assignable to the type `name`. */
  accepts(name: string, values?: string): boolean[];
}

/** Compiles one module. It may import "proviso", so `npm run build` comes first. */
export function compileModule(text: string): Compiled {
  const name = path("in-memory.ts");
  const host = ts.createCompilerHost(OPTIONS);
  const read = host.getSourceFile;
  host.getSourceFile = (file, version) => {
    if (file === name) return ts.createSourceFile(file, text, version);
    if (!parsed.has(file)) parsed.set(file, read(file, version));
    return parsed.get(file);
  };
  const program = ts.createProgram([name], OPTIONS, host);
  const source = program.getSourceFile(name)!;
  const checker = program.getTypeChecker();
  const typeOf = (wanted: string): ts.Type => {
    const declaration = source.statements.find(
      (each) =>
        (ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each)) &&
        each.name.text === wanted,
    );
    if (!declaration) throw new Error(`no type is named ${wanted}`);
    return checker.getTypeAtLocation(declaration);
  };
  const diagnostics = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  return {
    errors: diagnostics.map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, "\n"),
    ),
    accepts: (type, values = "Rows") =>
      checker
        .getTypeArguments(typeOf(values) as ts.TypeReference)
        .map((row) => checker.isTypeAssignableTo(row, typeOf(type))),
  };
}

/** JSON text is also the type of just that value. */
export const rowsType = (rows: readonly unknown[]): string =>
  `type Rows = ${JSON.stringify(rows)};`;
