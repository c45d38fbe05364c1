// Applies `extend`, `pick`, `omit` and `patch` to each branch of a union.
import { quote } from "../text/index.js";
import { reach, readList, readText, refuse } from "../tree/index.js";
import type { Definition, LogicDefinition, Reshaping, SchemaNode } from "../tree/index.js";
import { derive } from "./derive.js";
import { anonymous, refuseDropping, refuseOpaque, reshaped } from "./reshape.js";

const selects = (call: Reshaping): boolean => call === "pick" || call === "omit";

function reshapeBranch(call: Reshaping, node: SchemaNode, argument: unknown): SchemaNode {
  const { definition } = node;
  if (definition.kind === "lazy") {
    if (call !== "extend") refuseOpaque(call, definition);
    let target: SchemaNode | undefined;
    const resolve = (): SchemaNode =>
      (target ??= reshapeBranch(call, definition.resolve(), argument));
    return derive<Definition>(anonymous(node), { resolve });
  }
  if ("union" in definition)
    return reshapeBranches(call, node as SchemaNode<LogicDefinition>, argument);
  // Each branch takes those of the keys that it declares.
  const own =
    definition.kind === "object" && selects(call)
      ? (argument as string[]).filter((key) => definition.shape.has(key))
      : argument;
  return reshaped(call, node, own);
}

function reshapeBranches(
  call: Reshaping,
  node: SchemaNode<LogicDefinition>,
  argument: unknown,
): SchemaNode {
  const { definition } = node;
  const { discriminator: tag } = definition;
  if (call !== "extend") refuseOpaque(call, definition);
  if (
    tag !== undefined &&
    selects(call) &&
    (argument as string[]).includes(tag) !== (call === "pick")
  ) {
    refuseDropping(call, tag, "discriminatedUnion");
  }
  const branches = definition.branches.map((branch) => reshapeBranch(call, branch, argument));
  // Part of a valid object may be part of one in another branch too.
  const overlapping = { kind: "anyOf", discriminator: undefined, isPatch: true } as const;
  return derive(anonymous(node), { branches, ...(call === "patch" && overlapping) });
}

export function reshapeUnion(call: Reshaping, node: SchemaNode, argument: unknown): SchemaNode {
  const union = node as SchemaNode<LogicDefinition>;
  if (!selects(call)) return reshapeBranches(call, union, argument);
  const keys = readList(call, argument, "keys").map((key) => readText(call, key));
  const leaves = reach(node.definition, (at) => ("union" in at ? at.branches : []));
  for (const key of keys) {
    if (leaves.some((at) => at.kind === "lazy" || (at.kind === "object" && at.shape.has(key))))
      continue;
    refuse(call, `${quote(key)} is not a property of any branch`);
  }
  return reshapeBranches(call, union, keys);
}
