// Puts the constants in order and writes the source file.
import {
  NewLineKind,
  Project,
  StructureKind,
  VariableDeclarationKind,
  type StatementStructures,
  type WriterFunction,
} from "ts-morph";
import { uniqueNames } from "../../../text/index.js";
import type { Definition } from "../plain/plain.js";
import { commentLines, layOut } from "../syntax/layout.js";
import type { Chain } from "../syntax/syntax.js";
import type { Constant } from "../translate/constants.js";
import { inDependencyOrder, untypedReferences } from "./cycles.js";
import { identifierFor } from "./names.js";

const blankLine: WriterFunction = (writer) => writer.blankLine();

/** Initializers go in as text changes, since ts-morph would indent their lines a second time. */
function print(statements: StatementStructures[], initializers: readonly string[]): string {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { newLineKind: NewLineKind.LineFeed },
  });
  const file = project.createSourceFile("schema.ts", { statements });
  const changes = file.getVariableDeclarations().map((declaration, index) => ({
    span: { start: declaration.getEnd(), length: 0 },
    newText: ` = ${initializers[index]}`,
  }));
  return file.applyTextChanges(changes).getFullText();
}

export function writeModule(constants: readonly Constant[], main: Definition | undefined): string {
  const unique = uniqueNames("_");
  const names = new Map(
    constants.map(({ definition }) => [definition, unique(identifierFor(definition.name))]),
  );
  const declared = new Set<Definition>();
  const untyped = untypedReferences(constants);
  function headOf(chain: Chain): string {
    if (!chain.head) return "s";
    const name = names.get(chain.head)!;
    if (untyped.has(chain)) return `s.lazy((): s.Schema => ${name})`;
    return declared.has(chain.head) ? name : `s.lazy(() => ${name})`;
  }

  const statements: StatementStructures[] = [
    { kind: StructureKind.ImportDeclaration, namespaceImport: "s", moduleSpecifier: "proviso" },
  ];
  const initializers: string[] = [];
  for (const { definition, syntax, comment } of inDependencyOrder(constants)) {
    const name = names.get(definition)!;
    // A constant that the importer adds is no part of what the document offers.
    const isExported = comment === undefined;
    const opening = `${isExported ? "export " : ""}const ${name} = `;
    initializers.push(layOut(syntax, headOf, opening.length, ";".length));
    declared.add(definition);
    statements.push({
      kind: StructureKind.VariableStatement,
      leadingTrivia: [blankLine, ...commentLines(comment ?? "").map((line) => `${line}\n`)],
      isExported,
      declarationKind: VariableDeclarationKind.Const,
      declarations: [{ name }],
    });
    if (isExported)
      statements.push({
        kind: StructureKind.TypeAlias,
        isExported,
        name,
        type: `s.Infer<typeof ${name}>`,
      });
  }
  if (main)
    statements.push({
      kind: StructureKind.ExportAssignment,
      leadingTrivia: blankLine,
      isExportEquals: false,
      expression: names.get(main)!,
    });
  return print(statements, initializers);
}
