import { keysOfRule, rulesOf } from "../rules/index.js";
import { quote } from "../text/index.js";
import { expect, isSchema, readList, readText, refuse } from "../tree/index.js";
import type { ObjectDefinition, ObjectNode, SchemaNode } from "../tree/index.js";
import { both, withPresence } from "./derive.js";
import { deriveObject, mergeBlanks, mergePatterns, objectOf } from "./objects.js";

/** The result is another schema, so what identifies or exemplifies the old one goes. */
function reshape(node: ObjectNode, changes: Partial<ObjectDefinition>): ObjectNode {
  const { $id, examples, ...annotations } = node.annotations;
  return deriveObject(
    { ...node, annotations },
    { ...changes, name: undefined, namedAnnotations: undefined },
    changes.rules ?? node.definition.rules,
  );
}

function readKeys(call: string, { definition }: ObjectNode, keys: unknown): Set<string> {
  const names = readList(call, keys, "keys").map((key) => readText(call, key));
  for (const key of names) {
    if (!definition.shape.has(key)) refuse(call, `${quote(key)} is not a property of this object`);
  }
  return new Set(names);
}

function refuseOpaque(call: string, { definition }: ObjectNode): void {
  if (definition.refinements.length + definition.raws.length === 0) return;
  refuse(call, "refine or raw may rely on any key; reshape first, or start from s.object(X.shape)");
}

export function extend(node: ObjectNode, addition: unknown): ObjectNode {
  const own = node.definition;
  const added = (isSchema(addition) ? addition["~node"] : objectOf(addition)).definition;
  expect(added.kind === "object", "extend", "a shape or an object schema", added.kind);
  const joined = <Item>(first: readonly Item[], second: readonly Item[]): Item[] => [
    ...new Set([...first, ...second]),
  ];
  return reshape(node, {
    shape: new Map([...own.shape, ...added.shape]),
    extra: added.extra ?? own.extra,
    blanks: mergeBlanks(own.blanks, added.blanks),
    patterns: mergePatterns(own.patterns, added.patterns),
    names: added.names ? both(own.names, added.names) : own.names,
    unevaluated: added.unevaluated ? both(own.unevaluated, added.unevaluated) : own.unevaluated,
    constraints: joined(own.constraints, added.constraints),
    raws: joined(own.raws, added.raws),
    refinements: joined(own.refinements, added.refinements),
    rules: joined(own.rules, added.rules),
  });
}

export function select(call: "pick" | "omit", node: ObjectNode, keys: unknown): ObjectNode {
  const listed = readKeys(call, node, keys);
  refuseOpaque(call, node);
  const keeps = (key: string): boolean => listed.has(key) === (call === "pick");
  for (const rule of rulesOf(node.definition)) {
    const lost = keysOfRule(rule).find((key) => !keeps(key));
    if (lost !== undefined) refuse(call, `cannot drop ${quote(lost)}, as ${rule.code} names it`);
  }
  return reshape(node, {
    shape: new Map([...node.definition.shape].filter(([key]) => keeps(key))),
  });
}

export function setPresence(
  call: "partial" | "required",
  node: ObjectNode,
  keys: unknown,
): ObjectNode {
  const listed = keys === undefined ? node.definition.shape : readKeys(call, node, keys);
  if (call === "partial") refuseOpaque(call, node);
  const presence = call === "partial" ? "optional" : "required";
  const shape = new Map<string, SchemaNode>();
  for (const [key, member] of node.definition.shape) {
    shape.set(key, listed.has(key) ? withPresence(member, presence) : member);
  }
  return reshape(node, { shape });
}
