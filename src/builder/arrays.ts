import {
  ifGiven,
  readCount,
  readList,
  readOptions,
  readSchema,
  readText,
  refuse,
} from "../tree/index.js";
import type { ArrayDefinition, Counted, SchemaNode } from "../tree/index.js";
import { both, define, derive } from "./derive.js";

type ArrayNode = SchemaNode<ArrayDefinition>;

const TUPLE_ORDER = ["required", "default", "optional"];

export function readCounted(
  call: string,
  schema: unknown,
  options: unknown,
  ...more: "message"[]
): Counted {
  const given = readOptions(call, options, ["min", "max", ...more]);
  const min = ifGiven(call, given.min, readCount);
  const max = ifGiven(call, given.max, readCount);
  if ((min ?? 0) > (max ?? Infinity)) refuse(call, `min ${min} is above max ${max}`);
  return {
    node: readSchema(call, schema),
    min,
    max,
    message: ifGiven(call, given.message, readText),
  };
}

export const arrayOf = (item: unknown): SchemaNode =>
  define({ kind: "array", rest: readSchema("array", item), contains: [] });

export function tupleOf(items: unknown): SchemaNode {
  const prefix = readList("tuple", items, "schemas").map((item) => readSchema("tuple", item));
  const ranks = prefix.map((node) => TUPLE_ORDER.indexOf(node.presence));
  if (ranks.some((rank, index) => rank < (ranks[index - 1] ?? 0))) {
    refuse("tuple", "required items come first, then those with defaults, then optional ones");
  }
  return define({ kind: "array", prefix, contains: [] });
}

export const withRest = (node: ArrayNode, schema: unknown): SchemaNode =>
  derive(node, { rest: both(node.definition.rest, readSchema("rest", schema)) });

export const withContains = (node: ArrayNode, schema: unknown, options: unknown): SchemaNode =>
  derive(node, {
    contains: [...node.definition.contains, readCounted("contains", schema, options, "message")],
  });
