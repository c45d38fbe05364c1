// Keeps a schema as JSON Schema: enforced, but not typed.
import { possibleKinds } from "../plain/facts.js";
import { omit, reach, toDocument, toJson, written, type Plain } from "../plain/plain.js";
import type { Built } from "../rules/translator.js";
import { builder, call, chained, literal } from "../syntax/syntax.js";
import { refuseUnwritten } from "./comparisons.js";
import { UNKNOWN } from "./types.js";

const assertsFormat = (schema: Plain): boolean =>
  reach(schema).some(({ format }) => format !== undefined);

export const canBeRaw = (schema: Plain): boolean =>
  !written(schema).some(({ $ref }) => $ref) && !assertsFormat(schema);

export function buildVerbatim(schema: Plain): Built {
  refuseUnwritten(reach(schema));
  const keywords = omit(schema, ["meta"]);
  const options = assertsFormat(schema) ? [literal({ assertFormats: true })] : [];
  const syntax = canBeRaw(schema)
    ? chained(UNKNOWN.syntax, call("raw", literal(toJson(keywords))))
    : builder("fromJsonSchema", literal(toDocument(keywords)), ...options);
  return { syntax, kinds: possibleKinds(schema) };
}
