import type { $ZodType } from "zod/v4/core";
import { LogicSchema, ObjectSchema, Schema, withTypes } from "../builder/index.js";
import { isObject } from "../engine/index.js";
import { expect } from "../tree/index.js";
import { convertRoot } from "./convert.js";
import type { FromZod } from "./types.js";
import { checkVersion } from "./version.js";

/**
 * Makes a Proviso schema with Zod's verdicts, results and types. Rules chain on an object.
 * What cannot be carried, such as coercion, throws a `SchemaError` with its name and path.
 *
 * @example
 * ```ts
 * import * as z from "zod";
 * import { fromZod } from "proviso/zod";
 *
 * const Fields = z.object({ host: z.string().optional(), port: z.int().optional() });
 * const Address = fromZod(Fields).requireTogether(["host", "port"]);
 * ```
 */
export function fromZod<Of extends $ZodType>(schema: Of): FromZod<Of> {
  expect(isObject(schema) && isObject(schema._zod), "fromZod", "a schema of Zod 4", schema);
  checkVersion("fromZod", schema);
  const node = convertRoot(schema);
  const { definition, presence } = node;
  if (presence !== "required") return withTypes(new Schema(node));
  if (definition.kind === "object") return withTypes(new ObjectSchema(node));
  return withTypes("union" in definition ? new LogicSchema(node) : new Schema(node));
}
