// Early releases of Fastify 5 do not export this type from their root.
import type { FastifySerializerCompiler } from "fastify/types/schema.js";
import { ValidationError } from "../issues/index.js";
import { standardOf } from "./route-schema.js";

/** Fastify's own error reply comes as an `Error`, whose fields are hidden or inherited. */
function errorBody(reply: Error): object {
  const { statusCode, code, error, message } = Object(reply);
  return { statusCode, ...(code === undefined ? {} : { code }), error, message };
}

/**
 * For `app.setSerializerCompiler`. Sends a reply as its schema parses it, or has Fastify answer 500
 * with an error whose `cause` is the `ValidationError`.
 */
export const serializerCompiler: FastifySerializerCompiler<unknown> = ({ schema, httpStatus }) => {
  const part = httpStatus === undefined ? "response" : `${httpStatus} response`;
  const standard = standardOf(schema, part);
  return (data: unknown) => {
    const result = standard.validate(data instanceof Error ? errorBody(data) : data);
    if (!result.issues) return JSON.stringify(result.value);
    // Fastify sends the message to the client, and the issues may quote the server's data.
    const cause = new ValidationError([...result.issues]);
    const error = new Error(`the ${part} does not match its schema`, { cause });
    throw Object.assign(error, { statusCode: 500, code: "PROVISO_INVALID_RESPONSE" });
  };
};
