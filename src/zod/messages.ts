// The messages that were given to Zod as text.
import type { $ZodType } from "zod/v4/core";
import { withMessages } from "../builder/index.js";
import type { SchemaNode } from "../tree/index.js";

/** What any schema, or a check on it, may report. */
const VALUE_CODES = [
  "type",
  "required",
  "refine",
  "pattern",
  "format",
  "multipleOf",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
];

/** What a kind of Zod schema reports besides. */
const OWN_CODES: Readonly<Record<string, readonly string[]>> = {
  enum: ["enum", "const"],
  literal: ["enum", "const"],
  union: ["enum", "anyOf", "oneOf"],
  object: ["additionalProperties"],
  record: ["additionalProperties", "propertyNames"],
  tuple: ["items"],
};

/** A message that is worked out from Zod's issue cannot be known beforehand. */
export function fixedMessage(error: unknown): string | undefined {
  const message: unknown = typeof error === "function" && error.length === 0 ? error() : undefined;
  return typeof message === "string" ? message : undefined;
}

export const withMessageFor = (
  node: SchemaNode,
  codes: readonly string[],
  message: string | undefined,
): SchemaNode =>
  message === undefined
    ? node
    : withMessages(node, Object.fromEntries(codes.map((code) => [code, message])));

/** As in `z.string("Enter a name")`. It also speaks for the schema's checks that have no message. */
export function withOwnMessage(node: SchemaNode, schema: $ZodType): SchemaNode {
  const { type, error } = schema._zod.def;
  const codes = [...VALUE_CODES, ...(OWN_CODES[type] ?? [])];
  return withMessageFor(node, codes, fixedMessage(error));
}
