// A schema's type, as a declaration to read.
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { ts } from "ts-morph";

export interface Declared {
  readonly name: string;
  readonly type: ts.Type;
  /** Missing for a default export without a name. */
  readonly symbol: ts.Symbol | undefined;
}

const WIDTH = 48;
/** What TypeScript writes where a type without a name comes back to itself. */
const ELIDED = "/*elided*/";

const { NoTruncation, InTypeAlias, UseAliasDefinedOutsideCurrentScope } = ts.NodeBuilderFlags;
const FLAGS = NoTruncation | InTypeAlias | UseAliasDefinedOutsideCurrentScope;

/** Lends each type the name of its schema while `write` runs. */
function withNames(named: readonly (readonly [ts.Type, ts.Symbol])[], write: () => string): string {
  const nameless = named.filter(([type]) => !type.aliasSymbol);
  for (const [type, symbol] of nameless) type.aliasSymbol = symbol;
  try {
    return write();
  } finally {
    for (const [type] of nameless) delete type.aliasSymbol;
  }
}

/** `Infer`, and `Input` too where defaults or transforms make that another type. */
export async function inferredType(
  chosen: Declared,
  all: readonly Declared[],
  file: ts.SourceFile,
  checker: ts.TypeChecker,
): Promise<string> {
  function textOf(side: "~output" | "~input", suffix = ""): string {
    const typeOf = ({ type }: Declared): ts.Type =>
      checker.getTypeOfSymbol(type.getProperty(side) ?? type.getProperty("~output")!);
    const names = new Set<string>();
    const printer = ts.createPrinter(
      {},
      {
        substituteNode: (_, node) =>
          ts.isTypeReferenceNode(node) &&
          ts.isIdentifier(node.typeName) &&
          names.has(node.typeName.text)
            ? ts.factory.createTypeReferenceNode(node.typeName.text + suffix)
            : node,
      },
    );
    const write = (): string =>
      printer.printNode(
        ts.EmitHint.Unspecified,
        // Given a place, TypeScript would reuse what it wrote before the names were lent.
        checker.typeToTypeNode(typeOf(chosen), undefined, FLAGS)!,
        file,
      );

    const plain = write();
    if (!plain.includes(ELIDED)) return plain;
    const holders = all.filter(
      (one) => one.symbol && typeOf(one).flags & ts.TypeFlags.StructuredType,
    );
    for (const { name } of holders) names.add(name);
    return withNames(
      holders.map((one) => [typeOf(one), one.symbol!]),
      write,
    );
  }

  const alias = chosen.symbol ? chosen.name : "Default";
  const output = textOf("~output");
  const input =
    textOf("~input") === output
      ? ""
      : `\n\n// s.Input: what parse accepts\ntype ${alias}Input = ${textOf("~input", "Input")}`;
  const text = `type ${alias} = ${output}${input}`;
  const options = { parser: "babel-ts", plugins: [babel, estree], printWidth: WIDTH };
  // TypeScript cuts a very long type short with "...", which is no syntax.
  return (await format(text, options).catch(() => text)).trimEnd();
}
