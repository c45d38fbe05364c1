// Zod pools the keys of an intersection's sides and merges their results, which `allOf` does not.
import { both, unionOf, withDefault, withPresence } from "../builder/index.js";
import { jsonEqual } from "../engine/index.js";
import { extraSchemaOf, formsOf, hasDefault, isBare, useOf } from "../tree/index.js";
import type { ObjectDefinition, SchemaNode } from "../tree/index.js";
import { anyNumberOf, objectWith } from "./collections.js";
import { cannotCarry, keyStep, mayRewrite, pathBelow, type Place } from "./walk.js";

type At = Pick<Place, "path">;

const refuse = (at: At, reason: string): never =>
  cannotCarry(at, "an intersection", `${reason}; join objects with .extend()`);

const CLASH = "its sides fill or strip the same value";

function plainObject({ definition }: SchemaNode): ObjectDefinition | undefined {
  if (definition.kind !== "object" || !isBare(definition) || definition.names) return undefined;
  const { patterns, rules, constraints } = definition;
  return patterns.size + rules.length + constraints.length === 0 ? definition : undefined;
}

function allOf(left: SchemaNode, right: SchemaNode, at: At): SchemaNode {
  if (mayRewrite(left) || mayRewrite(right)) refuse(at, CLASH);
  return both(withPresence(left, "required"), withPresence(right, "required"));
}

/** Below the top, a strict side rejects the other's keys after all. */
function mergeValues(left: SchemaNode, right: SchemaNode, at: At): SchemaNode {
  if (left.definition === right.definition) return withPresence(left, "required");
  const [first, second] = [plainObject(left), plainObject(right)];
  return first && second && first.extra !== "strict" && second.extra !== "strict"
    ? mergeObjects(first, second, at)
    : allOf(left, right, at);
}

function mergeMembers(left: SchemaNode, right: SchemaNode, at: At): SchemaNode {
  const merged = mergeValues(left, right, at);
  if (left.presence === "required" || right.presence === "required") return merged;
  const defaults = [left, right].filter(hasDefault).map((node) => node.defaultValue);
  if (defaults.length === 0) return withPresence(merged, "optional");
  if (mayRewrite(merged) || !jsonEqual(defaults[0], defaults.at(-1))) refuse(at, CLASH);
  return withDefault(merged, defaults[0]);
}

function mergeKey(key: string, own: ObjectDefinition, other: ObjectDefinition, at: At): SchemaNode {
  const member = own.shape.get(key)!;
  const others = extraSchemaOf(other);
  const rival = other.shape.get(key) ?? (others && withPresence(others, "optional"));
  if (rival) return mergeMembers(member, rival, at);
  // An open side keeps what this one strips.
  return other.extra === undefined && mayRewrite(member) ? refuse(at, CLASH) : member;
}

function mergePolicies(sides: readonly ObjectDefinition[], at: At): ObjectDefinition["extra"] {
  const [first, second] = sides.flatMap((side) => extraSchemaOf(side) ?? []);
  const isOpen = sides.some((side) => side.extra === undefined);
  if (first && isOpen && mayRewrite(first)) refuse(at, CLASH);
  if (first) return anyNumberOf(second ? mergeValues(first, second, at) : first);
  if (isOpen) return undefined;
  return sides.every((side) => side.extra === "strict") ? "strict" : "strip";
}

function mergeObjects(left: ObjectDefinition, right: ObjectDefinition, at: At): SchemaNode {
  const shape = new Map<string, SchemaNode>();
  for (const key of new Set([...left.shape.keys(), ...right.shape.keys()])) {
    const below = { path: pathBelow(at.path, keyStep(key)) };
    const [own, other] = left.shape.has(key) ? [left, right] : [right, left];
    shape.set(key, mergeKey(key, own, other, below));
  }
  return objectWith({ shape, extra: mergePolicies([left, right], at) });
}

const rejectsKeys = ({ definition }: SchemaNode): boolean =>
  formsOf(definition).some(
    (form) => form.kind === "object" && (form.extra === "strict" || form.names),
  );

/** An object joins each branch of a union, provided that doing so cannot change which is chosen. */
function distribute(union: SchemaNode, object: SchemaNode, at: At): SchemaNode | undefined {
  const { definition } = union;
  if (!plainObject(object) || !("branches" in definition) || !isBare(definition)) return undefined;
  const { kind, branches, discriminator } = definition;
  const isSimple = (branch: SchemaNode): boolean => !!plainObject(branch) && !rejectsKeys(branch);
  if (discriminator === undefined && !(kind === "anyOf" && branches.every(isSimple)))
    return undefined;
  const joined = branches.map((branch) => intersect(object, useOf(branch.definition), at));
  return unionOf(kind === "anyOf" ? kind : "oneOf", joined, discriminator);
}

export function intersect(left: SchemaNode, right: SchemaNode, at: At): SchemaNode {
  const [first, second] = [plainObject(left), plainObject(right)];
  if (first && second) return mergeObjects(first, second, at);
  const distributed = distribute(left, right, at) ?? distribute(right, left, at);
  if (distributed) return distributed;
  const joined = allOf(left, right, at);
  if (rejectsKeys(joined)) refuse(at, "Zod lets one side accept keys that the other rejects");
  return joined;
}
