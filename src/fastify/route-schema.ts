import { SchemaError } from "../engine/index.js";
import type { StandardProperties } from "../infer/standard.js";

export type Standard = StandardProperties<unknown, unknown>;

/**
 * Asks only for `~standard`, which things that are not full schemas have too. Plain JSON Schema is
 * refused, as its author counts on Ajv's coercion or on a serializer that drops undeclared keys.
 */
export function standardOf(schema: unknown, part: string): Standard {
  const standard: Standard | undefined = Object(schema)["~standard"];
  if (standard?.vendor === "proviso") return standard;
  throw new SchemaError(
    `the ${part} schema is not a Proviso schema; wrap JSON Schema in s.fromJsonSchema, ` +
      "or register the route outside the plugin that sets Proviso's compilers",
  );
}
