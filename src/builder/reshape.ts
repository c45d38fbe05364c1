import { keyNamersOf, patchRule, readRule, rulesOf } from "../rules/index.js";
import { quote } from "../text/index.js";
import { expect, isSchema, readKeys, readOptions, refuse } from "../tree/index.js";
import type {
  Definition,
  ObjectDefinition,
  ObjectNode,
  Reshaping,
  SchemaNode,
} from "../tree/index.js";
import { both, withPresence } from "./derive.js";
import { deriveObject, mergeBlanks, mergePatterns, objectOf } from "./objects.js";

/** The result is another schema, so what identifies or exemplifies the old one goes. */
export function anonymous<Of extends Definition>(node: SchemaNode<Of>): SchemaNode<Of> {
  const { $id, examples, ...annotations } = node.annotations;
  const definition = { ...node.definition, name: undefined, namedAnnotations: undefined };
  return { ...node, annotations, definition };
}

const reshape = (node: ObjectNode, changes: Partial<ObjectDefinition>): ObjectNode =>
  deriveObject(anonymous(node), changes, changes.rules ?? node.definition.rules);

export function refuseOpaque(call: string, { refinements, raws }: Definition): void {
  if (raws.length === 0 && refinements.every(({ keys }) => keys)) return;
  refuse(
    call,
    "refine or raw may rely on any key; reshape first, or start from s.object(X.shape), or give refine its keys",
  );
}

export const refuseDropping = (call: string, key: string, namer: string): never =>
  refuse(call, `cannot drop ${quote(key)}, as ${namer} names it`);

function extend(node: ObjectNode, addition: unknown): ObjectNode {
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

function select(call: Reshaping, node: ObjectNode, keys: unknown): ObjectNode {
  const listed = readKeys(call, node.definition, keys);
  refuseOpaque(call, node.definition);
  const keeps = (key: string): boolean => listed.includes(key) === (call === "pick");
  for (const { code, keys: named } of keyNamersOf(node.definition)) {
    for (const key of named) if (!keeps(key)) refuseDropping(call, key, code);
  }
  return reshape(node, {
    shape: new Map([...node.definition.shape].filter(([key]) => keeps(key))),
  });
}

const shapeWith = (
  { shape }: ObjectDefinition,
  presence: "required" | "optional",
  keys?: readonly string[],
): Map<string, SchemaNode> =>
  new Map(
    Array.from(shape, ([key, node]) => [
      key,
      (keys?.includes(key) ?? true) ? withPresence(node, presence) : node,
    ]),
  );

export function setPresence(
  call: "partial" | "required",
  node: ObjectNode,
  keys: unknown,
): ObjectNode {
  const { definition } = node;
  const listed = keys === undefined ? keys : readKeys(call, definition, keys);
  if (call === "partial") refuseOpaque(call, definition);
  return reshape(node, {
    shape: shapeWith(definition, call === "partial" ? "optional" : call, listed),
  });
}

function patch(node: ObjectNode, options: unknown): ObjectNode {
  const { definition } = node;
  const { shape, extra, constraints, refinements } = definition;
  const { nonEmpty = false } = readOptions("patch", options, ["nonEmpty"]);
  expect(typeof nonEmpty === "boolean", "patch", "nonEmpty to be true or false", nonEmpty);
  refuseOpaque("patch", definition);
  const keys = [...shape.keys()];
  if (nonEmpty && keys.length === 0) refuse("patch", "nonEmpty needs a declared key");
  const required = keys.filter((key) => shape.get(key)!.presence === "required");
  const rules = rulesOf(definition).flatMap((rule) => patchRule(rule, required));
  const addedBy = "an earlier patch({ nonEmpty: true })";
  return reshape(node, {
    shape: shapeWith(definition, "optional"),
    rules: nonEmpty ? [...rules, { ...readRule("atLeastOneOf", [keys]), addedBy }] : rules,
    extra: typeof extra === "object" ? { ...extra, min: undefined } : extra,
    constraints: constraints.filter((each) => !("minProperties" in each)),
    // A function could take an absent key for one that the stored object lacks too.
    refinements: refinements.map((each) => ({ ...each, needs: each.keys! })),
  });
}

/** What objects and unions of them have in common. */
export function reshaped(call: Reshaping, node: SchemaNode, argument: unknown): SchemaNode {
  const { definition } = node;
  if ("union" in definition) return definition.union!.reshape(call, node, argument);
  expect(definition.kind === "object", call, "an object or a union of objects", definition.kind);
  if (call === "extend") return extend(node as ObjectNode, argument);
  return call === "patch"
    ? patch(node as ObjectNode, argument)
    : select(call, node as ObjectNode, argument);
}
