import { toPointer } from "../../src/engine/core/json.js";

export function issuesOf(schema, value, options?) {
  const result = schema.validate(value, options);
  return result.valid ? [] : result.issues;
}

/** Each issue as "pointer code: message". */
export const told = (schema, value, options?) =>
  issuesOf(schema, value, options).map(({ path, code, message }) =>
    `${toPointer(path)} ${code}: ${message}`.trim(),
  );
