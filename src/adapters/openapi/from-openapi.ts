import { schemaFromValidator } from "../../builder/index.js";
import { validatorAt } from "../../engine/index.js";
import type { TypedSchema } from "../../infer/index.js";
import { expect, readOptions } from "../../tree/index.js";
import { isDescription, openDescription, type OpenApiOptions } from "./description.js";
import { readDirection } from "./direction.js";

const CALL = "fromOpenApi";

/**
 * Gives the schemas among the components of an OpenAPI 2.0, 3.0 or 3.1 description, by name. One that
 * is malformed, or needs one that is, throws when it is read and spoils no other.
 *
 * @example
 * ```ts
 * const Id = { type: "integer", minimum: 1 };
 * const api = s.fromOpenApi<{ Id: number }>({ openapi: "3.1.0", components: { schemas: { Id } } });
 * api.Id.parse(7);
 * ```
 */
export function fromOpenApi<Values = Record<string, unknown>>(
  description: unknown,
  options?: OpenApiOptions,
): { readonly [Name in keyof Values]: TypedSchema<Values[Name]> } {
  const wanted = 'a parsed description, with its version under "openapi" or "swagger"';
  expect(isDescription(description), CALL, wanted, description);
  const known = ["direction", "nullable", "schemas", "assertFormats", "formats"] as const;
  const given = readOptions(CALL, options, known);
  readDirection(CALL, given.direction);
  const { nullable = true } = given;
  expect(
    nullable === true || nullable === "strict",
    CALL,
    'nullable to be true or "strict"',
    nullable,
  );

  // Without a prototype, `constructor` is no component unless the description has one.
  const schemas = Object.create(null);
  for (const [name, part] of openDescription(description, given as OpenApiOptions).components) {
    let schema: TypedSchema<unknown> | undefined;
    Object.defineProperty(schemas, name, {
      enumerable: true,
      get() {
        if (part instanceof Error) throw part;
        return (schema ??= schemaFromValidator(validatorAt(part)));
      },
    });
  }
  return Object.freeze(schemas);
}
