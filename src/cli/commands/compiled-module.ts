// The texts that `proviso compile` writes.
import { validatorOf } from "../../builder/index.js";
import { generateModule } from "../../engine/index.js";
import { identifierOf } from "../../tools/declarations/names.js";
import { nodeOf, type HasNode } from "../../tree/index.js";
import { CliError } from "../io/errors.js";
import { loadPeer } from "../io/peers.js";
import { printableCode, printWarning } from "../io/terminal.js";
import { warnOfWideTypes } from "./generated-file.js";

const HEADER = "// Written by `proviso compile`. Change the schema, not this file.\n";

const mayBeAbsent = (schema: HasNode): boolean => nodeOf(schema).presence !== "required";

export const compileModule = (schema: HasNode): string =>
  HEADER + printableCode(generateModule(validatorOf(schema), mayBeAbsent(schema)));

/** Without the optional peer the module is still of use, so it is declared as far as it can be. */
export async function declareModule(schema: HasNode, wantedName: string): Promise<string> {
  const writer = await loadPeer(
    "json-schema-to-typescript",
    () => import("../../tools/declarations/index.js"),
  ).catch((error: unknown) => {
    if (!(error instanceof CliError)) throw error;
    printWarning(
      "`is` is declared to return a plain boolean; for it to narrow: npm install -D json-schema-to-typescript",
    );
  });
  if (!writer) return `${HEADER}\nexport declare function is(value: unknown): boolean;\n`;

  const name = identifierOf(wantedName);
  const { text, leftWide } = await writer.writeDeclarations([{ schema, name }], { io: "input" });
  warnOfWideTypes(leftWide);
  const types = printableCode(text.slice(text.indexOf("\n") + 1));
  const narrowed = mayBeAbsent(schema) ? `${name} | undefined` : name;
  return `${HEADER}${types}\nexport declare function is(value: unknown): value is ${narrowed};\n`;
}
