import type { Json, SchemaObject } from "../../engine/index.js";

export const oneOfValues = (values: readonly Json[]): SchemaObject =>
  values.length === 1 ? { const: values[0] } : { enum: [...values] };

/** With `type` as well where the values share one, which code generators rely on. */
export function typedValues(values: readonly Json[]): SchemaObject {
  const type = typeof values[0];
  const isShared = type !== "object" && values.every((value) => typeof value === type);
  return { ...(isShared && { type }), ...oneOfValues(values) };
}
