import stringify from "json-stringify-pretty-compact";
import { isProvider } from "../../../src/adapters/model/providers.js";
import * as s from "../../../src/index.js";
import type { ExportChoice } from "../shared.js";

export interface Exported {
  /** The call that gives this document. */
  readonly call: string;
  readonly json: string;
  /** What the target cannot say. */
  readonly losses: readonly string[];
}

const WIDTH = 52;

const SPELLINGS: Record<ExportChoice["spelling"], s.ExportOptions> = {
  keywords: {},
  variants: { rules: "variants" },
  "variants-false": { rules: "variants", absentKeys: "false" },
};

function exported(document: object, call: string, losses: readonly s.Loss[]): Exported {
  const json = stringify(document, { maxLength: WIDTH });
  return { call, json, losses: losses.map(({ message }) => message) };
}

export function exportOf(
  schema: s.Schema,
  name: string,
  { target, spelling, io }: ExportChoice,
): Exported {
  if (isProvider(target)) {
    const { jsonSchema, losses } = s.forModel(schema, { provider: target });
    return exported(
      jsonSchema,
      `s.forModel(${name}, { provider: "${target}" }).jsonSchema`,
      losses,
    );
  }
  const options = {
    target,
    ...(target !== "mongodb" && SPELLINGS[spelling]),
    ...(io === "output" && { io }),
  };
  const losses: s.Loss[] = [];
  const document = s.toJsonSchema(schema, { ...options, onLoss: (loss) => losses.push(loss) });
  const written = Object.entries(options).map(([key, value]) => `${key}: "${value}"`);
  if (losses.length > 0) written.push("onLoss");
  return exported(document, `s.toJsonSchema(${name}, { ${written.join(", ")} })`, losses);
}
