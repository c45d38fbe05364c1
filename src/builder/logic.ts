import { readFunction, readList, readSchema, readText, refuse } from "../tree/index.js";
import type { SchemaNode } from "../tree/index.js";
import { define } from "./derive.js";
import { lazyOf } from "./lazy.js";
import { unionOf } from "./unions.js";

function readBranches(call: string, schemas: unknown): SchemaNode[] {
  const branches = readList(call, schemas, "schemas").map((schema) => readSchema(call, schema));
  if (branches.length === 0) refuse(call, "the list of schemas is empty");
  return branches;
}

export const unite = (kind: "anyOf" | "oneOf", schemas: unknown): SchemaNode =>
  unionOf(kind, readBranches(kind, schemas));

export const conjoin = (schemas: unknown): SchemaNode =>
  define({ kind: "allOf", branches: readBranches("allOf", schemas) });

export const negate = (schema: unknown): SchemaNode =>
  define({ kind: "not", branches: [readSchema("not", schema)] });

export function discriminate(key: unknown, schemas: unknown): SchemaNode {
  const tag = readText("discriminatedUnion", key);
  return unionOf("oneOf", readBranches("discriminatedUnion", schemas), tag);
}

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
  return lazyOf(resolve);
}
