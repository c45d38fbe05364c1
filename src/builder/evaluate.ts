import { specOutput } from "../engine/index.js";
import type { FlagOutput, OutputFormat, OutputUnit } from "../engine/index.js";
import { expect, isSchema, nodeOf, type HasNode } from "../tree/index.js";
import { validatorOf } from "./internals.js";

/**
 * Validates a value, and answers in one of the JSON Schema specification's output formats: `basic`
 * unless told otherwise. A valid value comes with its annotations, an invalid one with its errors.
 *
 * @example
 * ```ts
 * const Port = s.integer().describe("Where to listen");
 * const { annotations } = s.evaluate(Port, 8080, { output: "basic" });
 * console.log(annotations?.[0]?.annotation); // "Where to listen"
 * ```
 */
export function evaluate(
  schema: HasNode,
  value: unknown,
  options: { readonly output: "flag" },
): FlagOutput;
export function evaluate(
  schema: HasNode,
  value: unknown,
  options?: { readonly output?: "basic" | "detailed" | undefined },
): OutputUnit;
export function evaluate(
  schema: HasNode,
  value: unknown,
  options?: { readonly output?: OutputFormat | undefined },
): FlagOutput | OutputUnit;
export function evaluate(
  schema: HasNode,
  value: unknown,
  options?: { readonly output?: OutputFormat | undefined },
): FlagOutput | OutputUnit {
  expect(isSchema(schema), "evaluate", "a schema (wrap a document in fromJsonSchema)", schema);
  const output = options?.output ?? "basic";
  const result = specOutput(validatorOf(schema), value, output);
  if (value !== undefined) return result;

  // No document describes `undefined`: at the root it stands for an absent value, as it does for `is`.
  const valid = nodeOf(schema).presence !== "required";
  if (output === "flag") return { valid };
  const unit = { valid, keywordLocation: "", instanceLocation: "" };
  return valid
    ? { ...unit, annotations: [] }
    : { ...unit, errors: [{ ...unit, error: "A value is required" }] };
}
