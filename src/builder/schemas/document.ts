import { upgrader } from "../../emit/index.js";
import { loadDocument, type DocumentOptions, type Validator } from "../../engine/index.js";
import type { TypedSchema } from "../../infer/index.js";
import { recogniser } from "../../issues/index.js";
import { define } from "../derive.js";
import { Schema, withTypes } from "./schema.js";

export const schemaFromValidator = <Value = unknown>(validator: Validator): TypedSchema<Value> =>
  withTypes(new Schema(define({ kind: "document", validator, recogniser, upgrader })));

/**
 * Loads a JSON Schema document, as a schema like any other.
 *
 * @example
 * ```ts
 * const Port = s.fromJsonSchema<number>({ type: "integer", maximum: 65535 });
 * s.object({ port: Port }).parse({ port: 80 });
 * ```
 */
export const fromJsonSchema = <Value = unknown>(
  document: unknown,
  options?: DocumentOptions,
): TypedSchema<Value> => schemaFromValidator(loadDocument(document, options));
