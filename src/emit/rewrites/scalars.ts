import { respell, type Rewrite } from "./rewrite.js";

export const constAsEnum: Rewrite = (schema) =>
  respell(schema, ["const"], { enum: [schema.const] });

/** Draft-04 has one bound a side, and a flag that makes it exclusive. */
export const flaggedBound =
  (bound: string, flag: string, direction: 1 | -1): Rewrite =>
  (schema) =>
    direction * ((schema[bound] as number) - (schema[flag] as number)) > 0
      ? respell(schema, [flag])
      : respell(schema, [bound, flag], { [bound]: schema[flag], [flag]: true });

/** OpenAPI 3.0 has one type a schema, and `nullable` counts only beside it. */
export const typeAsNullable: Rewrite = (schema) => {
  const all = [schema.type!].flat();
  const nullable = all.includes("null") && { nullable: true };
  const [type, ...others] = all.filter((name) => name !== "null");
  if (!type) return respell(schema, ["type"], { type: "string", ...nullable, enum: [null] });
  if (others.length > 0) {
    const anyOf = [{ type, ...nullable }, ...others.map((other) => ({ type: other }))];
    return respell(schema, ["type"], { anyOf });
  }
  const typed = respell(schema, ["type"], { type, ...nullable });
  if (type === "array") typed.items ??= true;
  return typed;
};
