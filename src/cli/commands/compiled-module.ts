// The texts that `proviso compile` writes.
import { validatorOf } from "../../builder/index.js";
import { generateModule } from "../../engine/index.js";
import { generateParsingModule } from "../../tools/compile/index.js";
import { identifierOf } from "../../tools/declarations/names.js";
import { nodeOf, type HasNode } from "../../tree/index.js";
import { CliError } from "../io/errors.js";
import { loadPeer } from "../io/peers.js";
import { printableCode, printWarning } from "../io/terminal.js";
import { warnOfWideTypes } from "./generated-file.js";

const HEADER = "// Written by `proviso compile`. Change the schema, not this file.\n";

const mayBeAbsent = (schema: HasNode): boolean => nodeOf(schema).presence !== "required";

export const compileModule = (schema: HasNode, parses = false): string =>
  HEADER +
  printableCode(
    parses
      ? generateParsingModule(schema)
      : generateModule(validatorOf(schema), mayBeAbsent(schema)),
  );

const declareIs = (input: string | undefined): string =>
  `export declare function is(value: unknown): ${input ? `value is ${input}` : "boolean"};\n`;

const declareParsing = (input: string, output: string): string => `
export declare const schema: import("proviso/runtime").CompiledSchema<${input}, ${output}>;
export declare const validate: typeof schema.validate;
export declare const parse: typeof schema.parse;
`;

/** Without the optional peer the module is still of use, so it is declared as far as it can be. */
export async function declareModule(
  schema: HasNode,
  wantedName: string,
  parses = false,
): Promise<string> {
  const writer = await loadPeer(
    "json-schema-to-typescript",
    () => import("../../tools/declarations/index.js"),
  ).catch((error: unknown) => {
    if (!(error instanceof CliError)) throw error;
    printWarning(
      `\`is\` is declared to return a plain boolean${parses ? ", and `parse` unknown" : ""}; for it to narrow: npm install -D json-schema-to-typescript`,
    );
  });
  if (!writer)
    return `${HEADER}\n${declareIs(undefined)}${parses ? declareParsing("unknown", "unknown") : ""}`;

  const name = identifierOf(wantedName);
  const declare = async (io: "input" | "output"): Promise<string> => {
    const { text, leftWide } = await writer.writeDeclarations([{ schema, name }], { io });
    if (io === "input") warnOfWideTypes(leftWide);
    return printableCode(text.slice(text.indexOf("\n") + 1));
  };
  const orAbsent = (type: string, mayBe = mayBeAbsent(schema)): string =>
    mayBe ? `${type} | undefined` : type;
  const inputs = await declare("input");
  if (!parses) return `${HEADER}${inputs}\n${declareIs(orAbsent(name))}`;

  // A named schema has one name on both sides, so the input's types are kept apart.
  const outputs = await declare("output");
  const accepted = `${name}Input`;
  const types =
    inputs === outputs
      ? `${outputs}\nexport type ${accepted} = ${name};\n`
      : `${outputs}\ndeclare namespace input {${inputs.replace(/^(?=.)/gm, "  ")}}\nexport type ${accepted} = input.${name};\n`;
  const output = orAbsent(name, nodeOf(schema).presence === "optional");
  return `${HEADER}${types}\n${declareIs(orAbsent(accepted))}${declareParsing(orAbsent(accepted), output)}`;
}
