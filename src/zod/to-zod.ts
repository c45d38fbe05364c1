import * as z from "zod";
import { parsedDefault } from "../builder/index.js";
import type { SchemaLike } from "../infer/schema.js";
import type { Issue, ValidationResult } from "../issues/index.js";
import { readSchema } from "../tree/index.js";
import { detach } from "./detach.js";
import { writeJsonSchema } from "./json-schema.js";
import type { ToZod } from "./types.js";
import { checkVersion } from "./version.js";

interface Validating extends SchemaLike {
  readonly validate: (value: unknown) => ValidationResult<unknown>;
}

/** Its `type` is none of Zod's, so Zod's compiler runs it as it is and does not guess at it. */
type ProvisoDefinition = z.core.$ZodTypeDef & { readonly proviso: Validating; readonly shape?: {} };

const toZodIssue = (issue: Issue, input: unknown): z.core.$ZodRawIssue => ({
  code: "custom",
  // Zod prepends to the path as the issue travels up.
  path: [...issue.path],
  message: issue.message,
  params: {
    ...issue.params,
    code: issue.code,
    ...(issue.rule !== undefined && { rule: issue.rule }),
  },
  input,
});

const ZodProviso = /* @__PURE__ */ z.core.$constructor<z.ZodType, ProvisoDefinition>(
  "ZodProviso",
  (instance, definition) => {
    const base: z.core.$constructor<z.ZodType> = z.ZodType;
    base.init(instance, definition);
    const readsKeys = definition.proviso["~node"].definition.kind !== "unknown";
    instance._zod.parse = (payload) => {
      const result = definition.proviso.validate(payload.value);
      if (!result.valid) {
        for (const issue of result.issues) payload.issues.push(toZodIssue(issue, payload.value));
      }
      // Zod's wrappers go on to work on a value that has failed, too.
      payload.value = detach(result.valid ? result.value : payload.value, readsKeys);
      return payload;
    };
    instance._zod.processJSONSchema = (context, json, { path }) =>
      writeJsonSchema(definition.proviso, { instance, context, json, path });
  },
);

/**
 * Makes a Zod schema with the same verdicts, results, issue paths and messages.
 * `z.toJSONSchema` of it, or of a schema that holds it, keeps the rules.
 *
 * @example
 * ```ts
 * import * as z from "zod";
 * import { toZod } from "proviso/zod";
 *
 * const Login = s
 *   .object({ token: s.string().optional(), password: s.string().optional() })
 *   .exactlyOneOf(["token", "password"]);
 * const Request = z.object({ login: toZod(Login), sentAt: z.coerce.date() });
 * ```
 */
export function toZod<Of extends Validating>(schema: Of): ToZod<Of>;
export function toZod(schema: Validating): z.ZodType {
  const node = readSchema("toZod", schema);
  const type = "proviso" as z.core.$ZodTypeDef["type"];
  // The MCP SDK lists a tool without any parameters unless its schema's definition has a shape.
  const isObject = node.definition.kind === "object";
  const present = new ZodProviso({ type, proviso: schema, ...(isObject && { shape: {} }) });
  checkVersion("toZod", present);
  // Zod's own wrappers, since its objects go by them to tell which keys may be absent.
  if (node.presence === "default") return present.default(() => parsedDefault(node));
  return node.presence === "optional" ? present.optional() : present;
}
