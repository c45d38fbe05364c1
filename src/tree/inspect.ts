// Questions about definitions that need no validation.
import {
  compilePattern,
  isObject,
  jsonEqual,
  remembered,
  type Json,
  type KeyTest,
} from "../engine/index.js";
import { refuse } from "./arguments.js";
import type { Blank, Definition, ObjectDefinition, SchemaNode } from "./node.js";

const MAX_LAZY_SCHEMAS = 20_000;

const defined = (...nodes: (SchemaNode | undefined)[]): SchemaNode[] =>
  nodes.filter((node) => node !== undefined);

export const extraSchemaOf = ({ extra }: ObjectDefinition): SchemaNode | undefined =>
  typeof extra === "object" ? extra.node : undefined;

/** The schemas that describe the same value as this one. Resolves `s.lazy`. */
export function branchesOf(definition: Definition): readonly SchemaNode[] | undefined {
  if (definition.kind === "lazy") return [definition.resolve()];
  return "branches" in definition ? definition.branches : undefined;
}

/** The schemas of an array's items or of an object's values. */
export function membersOf(definition: Definition): SchemaNode[] {
  if (definition.kind === "array") return defined(...(definition.prefix ?? []), definition.rest);
  if (definition.kind !== "object") return defined(definition.unevaluated);
  return [
    ...definition.shape.values(),
    ...definition.patterns.values(),
    ...defined(extraSchemaOf(definition), definition.unevaluated),
  ];
}

/** The schemas that only test a value, and so must not fill or strip it. */
export function testsOf(definition: Definition): readonly SchemaNode[] {
  if (definition.kind === "array") return definition.contains.map(({ node }) => node);
  if (definition.kind !== "object") return [];
  return defined(definition.names, ...definition.rules.flatMap(({ schemas }) => schemas));
}

export const childrenOf = (definition: Definition): SchemaNode[] => [
  ...(branchesOf(definition) ?? []),
  ...membersOf(definition),
  ...testsOf(definition),
];

/** The definition and all that `next` leads to, each once. */
export function reach(
  start: Definition,
  next: (definition: Definition) => readonly SchemaNode[],
): Definition[] {
  const found = new Set([start]);
  let lazies = 0;
  for (const definition of found) {
    for (const node of next(definition)) found.add(node.definition);
    if (definition.kind === "lazy" && ++lazies > MAX_LAZY_SCHEMAS) {
      refuse("lazy", "the schema never ends; return a constant, not a newly built schema");
    }
  }
  return [...found];
}

/** The definitions that give a value its form, seen through unions and wrappers. */
export const formsOf = (start: Definition): Definition[] =>
  reach(start, (at) => (at.kind === "not" ? [] : (branchesOf(at) ?? []))).filter(
    (at) => at.kind === "not" || at.kind === "nullable" || !branchesOf(at),
  );

/** The keys that any of its forms declares. */
export const declaredKeysOf = (definition: Definition): string[] => [
  ...new Set(
    formsOf(definition).flatMap((form) => (form.kind === "object" ? [...form.shape.keys()] : [])),
  ),
];

function ownLiterals(form: Definition): readonly Json[] | undefined {
  if (form.kind === "enum") return form.values;
  if (form.kind === "boolean") return [true, false];
  if (form.kind === "null" || form.kind === "nullable") return [null];
  return form.kind === "never" ? [] : undefined;
}

/** The values that a definition names, whether or not it admits others. */
export const declaredLiterals = (definition: Definition): Json[] =>
  formsOf(definition).flatMap((form) => ownLiterals(form) ?? []);

type Listing<Value> = readonly Value[] | undefined;

/**
 * Joins what `own` lists for each form: a union allows what any branch does, and an `allOf` what
 * all of its parts do. No list means no limit.
 */
export function listedBy<Value>(
  start: Definition,
  own: (form: Definition) => Listing<Value>,
): Listing<Value> {
  const known = new Map<Definition, Listing<Value>>();
  const visit = (at: Definition): Listing<Value> => {
    const branches = at.kind !== "not" && branchesOf(at);
    if (!branches) return own(at);
    if (!known.has(at)) {
      // A loop of `s.lazy` adds nothing, and is refused on loading.
      known.set(at, []);
      const lists = branches.map((node) => visit(node.definition));
      if (at.kind === "nullable") lists.push(own(at));
      known.set(at, lists.reduce(at.kind === "allOf" ? inBoth : inEither));
    }
    return known.get(at);
  };
  return visit(start);
}

const inBoth = <Value>(first: Listing<Value>, second: Listing<Value>): Listing<Value> =>
  first?.filter((value) => second?.some((other) => jsonEqual(value, other)) ?? true) ?? second;

const inEither = <Value>(first: Listing<Value>, second: Listing<Value>): Listing<Value> =>
  first && second && [...new Set([...first, ...second])];

/** A list that holds every value which a definition admits, if there is one. */
export const allLiterals = (definition: Definition): Listing<Json> =>
  listedBy(definition, ownLiterals);

/** The schemas that the value of `key` must pass. */
export function schemasOfKey(object: ObjectDefinition, key: string): SchemaNode[] {
  const nodes = defined(object.shape.get(key));
  for (const [pattern, node] of object.patterns) {
    if (compilePattern(pattern).test(key)) nodes.push(node);
  }
  return nodes.length > 0 ? nodes : defined(extraSchemaOf(object) ?? object.unevaluated);
}

export const hasDefault = (node: SchemaNode | undefined): boolean => node?.presence === "default";

/** The key's own schema, with the default that a clause gives it. */
export const withDefaultOf = (
  { shape }: ObjectDefinition,
  [key, node]: readonly [string, SchemaNode],
): [string, SchemaNode] => [key, { ...node, definition: (shape.get(key) ?? node).definition }];

/** The keys that an object fills in, always or where a clause applies. */
export const filledKeysOf = (object: ObjectDefinition): [string, SchemaNode][] => [
  ...[...object.shape].filter(([, node]) => hasDefault(node)),
  ...object.rules.flatMap(({ defaults }) => defaults.map((each) => withDefaultOf(object, each))),
];

/** Adds or removes keys or items of the value itself. */
export function resizes(definition: Definition): boolean {
  if (definition.kind === "array") return definition.prefix?.some(hasDefault) ?? false;
  if (definition.kind !== "object") return false;
  return definition.extra === "strip" || !!definition.blanks || filledKeysOf(definition).length > 0;
}

/** A key with a default is optional too, as is one that the object does not declare. */
export const optionalIn =
  ({ shape }: ObjectDefinition): KeyTest =>
  (key) =>
    shape.get(key)?.presence !== "required";

/** Whether `absentWhen` makes a key with this value count as absent. */
export const isBlank = (object: ObjectDefinition, key: string, value: unknown): boolean =>
  !!object.blanks?.includes(value as Blank) && object.shape.has(key);

/** Compiled modules hand over their keys as a list, the same one each time. */
const setOf = /* @__PURE__ */ remembered((keys: readonly string[]) => new Set(keys));

/** The value without the `keys` that hold one of the `blanks`. */
export const withoutBlanks = (
  value: unknown,
  keys: readonly string[],
  blanks: readonly unknown[],
): unknown =>
  isObject(value)
    ? Object.fromEntries(
        Object.entries(value).filter(
          ([key, held]) => !(blanks.includes(held) && setOf(keys).has(key)),
        ),
      )
    : value;

export const isTransform = (definition: Definition): boolean => "transform" in definition;

/** Whether the value itself, or by `childrenOf` any part of it, is transformed. */
export const transforms = (
  start: Definition,
  next = (at: Definition): readonly SchemaNode[] => branchesOf(at) ?? [],
): boolean => rewrites(start) && reach(start, next).some(isTransform);

/** Whether `parse` can return anything other than its input. */
export const rewrites = (definition: Definition): boolean =>
  definition.rewrites || !!definition.lazy?.rewrites(definition);
