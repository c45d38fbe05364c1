import { clauseHolds, readClause, rulesOf } from "../rules/index.js";
import { quote } from "../text/index.js";
import {
  expect,
  isSchema,
  optionalIn,
  readEntries,
  readList,
  readSchema,
  refuse,
} from "../tree/index.js";
import type { Blank, ObjectDefinition, ObjectNode, SchemaNode, StatedRule } from "../tree/index.js";
import { readCounted } from "./arrays.js";
import { checkClause } from "./clause-mistakes.js";
import { accepts } from "./compile.js";
import { both, define, derive } from "./derive.js";
import { checkRule, verify } from "./mistakes.js";
import { readPattern } from "./scalars.js";

function readShape(call: string, shape: unknown): Map<string, SchemaNode> {
  const nodes = new Map<string, SchemaNode>();
  for (const [key, schema] of readEntries(call, shape)) {
    // The key is quoted only for the complaint, as this runs for every key of every object.
    nodes.set(
      key,
      isSchema(schema) ? schema["~node"] : readSchema(`${call} at ${quote(key)}`, schema),
    );
  }
  return nodes;
}

export const objectOf = (shape: unknown): ObjectNode =>
  define<ObjectDefinition>({
    kind: "object",
    shape: readShape("object", shape),
    patterns: new Map(),
    rules: [],
  });

/** Changes an object, and checks the given rules against the result. */
export function deriveObject(
  node: ObjectNode,
  changes: Partial<ObjectDefinition>,
  rules: readonly StatedRule[] = [],
): ObjectNode {
  const derived = derive(node, changes);
  const { definition } = derived;
  const { extra, patterns } = definition;
  if (typeof extra === "object" && patterns.size > 0 && ((extra.min ?? 0) > 1 || extra.max)) {
    refuse(
      "additionalProperties",
      "beside patternProperties, JSON Schema can only count to min: 1",
    );
  }
  for (const rule of rulesOf({ rules })) checkRule(rule, definition, !!definition.lazy);
  return derived;
}

export function withRule(node: ObjectNode, read: StatedRule): ObjectNode {
  const rule = { ...read, accepts };
  const { rules, shape } = node.definition;
  const derived = deriveObject(node, { rules: [...rules, rule] }, [rule]);
  for (const [key] of rule.defaults) {
    if (shape.get(key)!.presence === "required")
      refuse(rule.code, `${quote(key)} is required, so its default would never be used`);
  }
  return derived;
}

export function withExtraSchema(node: ObjectNode, schema: unknown, options: unknown): ObjectNode {
  const added = readCounted("additionalProperties", schema, options);
  const earlier = node.definition.extra;
  if (typeof earlier !== "object") return deriveObject(node, { extra: added });
  const tighter = (bound: "min" | "max", pick: typeof Math.min): number | undefined => {
    const bounds = [earlier[bound], added[bound]].filter((count) => count !== undefined);
    return bounds.length > 0 ? pick(...bounds) : undefined;
  };
  const [min, max] = [tighter("min", Math.max), tighter("max", Math.min)];
  return deriveObject(node, { extra: { node: both(earlier.node, added.node), min, max } });
}

export function mergePatterns(
  earlier: ObjectDefinition["patterns"],
  later: ObjectDefinition["patterns"],
): Map<string, SchemaNode> {
  const patterns = new Map(earlier);
  for (const [pattern, node] of later) patterns.set(pattern, both(patterns.get(pattern), node));
  return patterns;
}

export function withPatterns(node: ObjectNode, schemas: unknown): ObjectNode {
  const added = readShape("patternProperties", schemas);
  for (const pattern of added.keys()) readPattern("patternProperties", pattern);
  return deriveObject(node, { patterns: mergePatterns(node.definition.patterns, added) });
}

export const mergeBlanks = (
  earlier: readonly Blank[] = [],
  later: readonly Blank[] = [],
): Blank[] | undefined =>
  earlier.length + later.length > 0 ? [...new Set([...earlier, ...later])] : undefined;

export function withBlanks(node: ObjectNode, values: unknown): ObjectNode {
  const added = readList("absentWhen", values, "values");
  const areBlanks = added.length > 0 && added.every((value) => value === null || value === "");
  expect(areBlanks, "absentWhen", '[null], [""] or [null, ""]', values);
  const { blanks, rules } = node.definition;
  return deriveObject(node, { blanks: mergeBlanks(blanks, added as Blank[]) }, rules);
}

export const withNames = (node: ObjectNode, schema: unknown): ObjectNode =>
  deriveObject(node, { names: both(node.definition.names, readSchema("propertyNames", schema)) });

/** Tests a clause on a value that is already parsed. */
export function matchesClause(node: ObjectNode, value: unknown, given: unknown): boolean {
  const clause = readClause("matches", given);
  verify(node);
  checkClause("matches", clause, [node.definition], true);
  return clauseHolds(clause, value, accepts, optionalIn(node.definition));
}
