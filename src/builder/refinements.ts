// States `refine` and `compare`, the tests that JSON Schema cannot.
import { readCompare, readDescribed } from "../rules/index.js";
import {
  ifGiven,
  readFunction,
  readKeys,
  readList,
  readOptions,
  readText,
  refuse,
} from "../tree/index.js";
import type { ObjectNode, Refinement, SchemaNode } from "../tree/index.js";
import { derive } from "./derive.js";

const withRefinement = (node: SchemaNode, refinement: Refinement): SchemaNode =>
  derive(node, { refinements: [...node.definition.refinements, refinement] });

function keysSeen({ definition }: SchemaNode, given: unknown): Record<"keys" | "needs", string[]> {
  if (definition.kind !== "object") refuse("refine", "only an object has keys");
  const keys = readKeys("refine", definition, given);
  if (keys.length === 0) refuse("refine", "the list of keys is empty");
  return { keys, needs: keys.filter((key) => definition.shape.get(key)!.presence !== "optional") };
}

export function refined(node: SchemaNode, test: unknown, options: unknown): SchemaNode {
  const code = "refine";
  const given = readOptions(code, options, ["message", "path", "keys", "export"]);
  const { path = [], keys } = given;
  const steps = typeof path === "string" ? [path] : readList(code, path, "keys as the path");
  return withRefinement(node, {
    code,
    test: readFunction(code, test),
    message: ifGiven(code, given.message, readText),
    path: steps.map((step) => (typeof step === "number" ? step : readText(code, step))),
    isDescribed: readDescribed(code, given.export),
    ...(keys !== undefined && keysSeen(node, keys)),
  });
}

export function compared(node: ObjectNode, given: readonly unknown[]): SchemaNode {
  const rule = readCompare(...given);
  readKeys(rule.code, node.definition, rule.keys);
  return withRefinement(node, rule);
}
