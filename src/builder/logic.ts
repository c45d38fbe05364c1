import { readFunction, readList, readSchema, readText, refuse } from "../tree/index.js";
import type { SchemaNode } from "../tree/index.js";
import { define } from "./derive.js";

function readBranches(call: string, schemas: unknown): SchemaNode[] {
  const branches = readList(call, schemas, "schemas").map((schema) => readSchema(call, schema));
  if (branches.length === 0) refuse(call, "the list of schemas is empty");
  return branches;
}

export const combine = (kind: "anyOf" | "oneOf" | "allOf", schemas: unknown): SchemaNode =>
  define({ kind, branches: readBranches(kind, schemas) });

export const negate = (schema: unknown): SchemaNode =>
  define({ kind: "not", branches: [readSchema("not", schema)] });

export const discriminate = (key: unknown, schemas: unknown): SchemaNode =>
  define({
    kind: "oneOf",
    discriminator: readText("discriminatedUnion", key),
    branches: readBranches("discriminatedUnion", schemas),
  });

export function defer(thunk: unknown): SchemaNode {
  const getSchema = readFunction("lazy", thunk);
  let target: SchemaNode | undefined;
  const resolve = (): SchemaNode => {
    target ??= readSchema("lazy", getSchema());
    if (target.presence !== "required") {
      refuse("lazy", "call .optional() or .default() on s.lazy(...), not inside it");
    }
    return target;
  };
  return define({ kind: "lazy", resolve });
}
