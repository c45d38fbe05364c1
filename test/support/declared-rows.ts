// Holds a builder's declarations beside its inferred type.
import { writeDeclarations } from "../../src/tools/declarations/index.js";
import * as s from "../../src/index.js";
import { compileModule, rowsType } from "./assignability.js";

/** Where the declarations and `Infer` (or `Input`) part on the rows, and what does not compile. */
export async function disagreements(
  source: string,
  rows: readonly unknown[],
  io: "input" | "output",
): Promise<string[]> {
  const schema: s.Schema = new Function("s", `return ${source}`)(s);
  const { text } = await writeDeclarations([{ schema, name: "Declared" }], { io });
  const { errors, accepts } = compileModule(`import * as s from "proviso";
    ${text}
    const schema = ${source};
    type Inferred = s.${io === "input" ? "Input" : "Infer"}<typeof schema>;
    ${rowsType(rows)}`);
  const [declared, inferred] = [accepts("Declared"), accepts("Inferred")];
  const parted = rows.flatMap((row, index) => {
    if (declared[index] === inferred[index]) return [];
    // `Input` cannot test a default against a clause's schema, where the declarations can.
    if (io === "input" && !declared[index] && !schema.is(row)) return [];
    const verdict = `${schema.is(row) ? "valid" : "invalid"} ${JSON.stringify(row)}`;
    return `only the ${declared[index] ? "declared" : "inferred"} ${io} type accepts the ${verdict}`;
  });
  return [...errors, ...parted];
}
