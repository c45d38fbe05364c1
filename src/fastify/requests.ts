// Early releases of Fastify 5 do not export all of these types from their root.
import type { FastifySchemaCompiler, FastifySchemaValidationError } from "fastify/types/schema.js";
import { keysOf, loadDocument, requiredBy, SchemaError, toPointer } from "../engine/index.js";
import { appliedInPlace } from "../engine/read/subschemas.js";
import type { Issue } from "../issues/index.js";
import { quoteInFull } from "../text/index.js";
import { standardOf, type Standard } from "./route-schema.js";

/** Fastify's formatter, and handlers that were written for Ajv, read the added fields. */
type RequestIssue = Issue & Omit<FastifySchemaValidationError, "params">;

interface InvalidRequest extends Error {
  readonly statusCode: number;
  readonly validation: RequestIssue[];
  readonly validationContext: "body" | "headers" | "params" | "querystring";
}

const forFastify = (issue: Issue): FastifySchemaValidationError => ({
  ...issue,
  params: { ...issue.params },
  keyword: issue.code,
  instancePath: toPointer(issue.path),
  schemaPath: `#${issue.keywordLocation}`,
});

/** Node lower-cases header names, so an optional `X-Key` would never be checked. */
function refuseCapitals(standard: Standard): void {
  const document = standard.jsonSchema.input({
    target: "draft-2020-12",
    // Only the names matter here.
    libraryOptions: { onLoss: () => {} },
  });
  const name = appliedInPlace(loadDocument(document).root)
    .flatMap((subschema) => [...keysOf(subschema, "properties"), ...requiredBy(subschema)])
    .find((key) => key !== key.toLowerCase());
  if (name !== undefined)
    throw new SchemaError(
      `header names arrive in lower case; write ${quoteInFull(name)} as ${quoteInFull(name.toLowerCase())}`,
    );
}

/** Fastify passes `null` for a missing body, which `optional` and `default` know as `undefined`. */
function validateBody(standard: Standard, body: unknown): ReturnType<Standard["validate"]> {
  const result = standard.validate(body);
  if (body !== null || !result.issues) return result;
  const missing = standard.validate(undefined);
  return missing.issues ? result : missing;
}

/**
 * For `app.setValidatorCompiler`. Replaces the body, query, params and headers by their parsed
 * values, or has Fastify answer 400. A schema that is not Proviso's stops the server from starting.
 */
export const validatorCompiler: FastifySchemaCompiler<unknown> = ({ schema, httpPart }) => {
  const standard = standardOf(schema, httpPart ?? "request");
  if (httpPart === "headers") refuseCapitals(standard);

  const validate: ReturnType<typeof validatorCompiler> = (data: unknown) => {
    const result = httpPart === "body" ? validateBody(standard, data) : standard.validate(data);
    // Failing as Ajv does: `request.validateInput` would return `{ error }`, which is truthy.
    validate.errors = result.issues?.map(forFastify) ?? null;
    return result.issues ? false : result;
  };
  return validate;
};

/**
 * Whether an error is the refusal of a request by a Proviso schema. Its `validation` then holds the
 * issues.
 *
 * @example
 * ```ts
 * import Fastify from "fastify";
 * import { hasValidationIssues } from "proviso/fastify";
 *
 * Fastify().setErrorHandler((error, _request, reply) => {
 *   if (!hasValidationIssues(error)) throw error;
 *   return reply.code(400).send(s.issuesByField(error.validation));
 * });
 * ```
 */
export function hasValidationIssues(error: unknown): error is InvalidRequest {
  const issues: unknown = Object(error).validation;
  return Array.isArray(issues) && typeof issues[0]?.keywordLocation === "string";
}
