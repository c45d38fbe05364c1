import type { Writer } from "../generate/demands.js";
import { hasKey, isObject } from "../json.js";
import type { Keyword } from "../keyword.js";
import { OBJECT } from "../kinds.js";
import type { Node } from "../node.js";
import { compilePattern, tryPattern } from "../pattern.js";
import { anObject } from "../shapes.js";

type Entries = Record<string, unknown>;

// Inside `for...in`, engines answer this form from the loop's own state, unlike `Object.hasOwn`.
const { hasOwnProperty } = Object.prototype;

const patternsOf = (node: Node): [RegExp, Node][] =>
  [...node.named("patternProperties")].map(([source, child]) => [compilePattern(source), child]);

export const properties: Keyword<
  { mandatory: [string, Node][]; optional: Map<string, Node> },
  Entries
> = {
  shape: anObject,
  holds: "members",
  appliesTo: OBJECT,
  prepare(node, name) {
    const optional = new Map(node.named(name));
    const mandatory: [string, Node][] = [];
    for (const key of node.keyword<string[]>("required") ?? []) {
      if (optional.has(key)) mandatory.push([key, optional.get(key)!]);
      optional.delete(key);
    }
    return { mandatory, optional };
  },
  evaluate({ mandatory, optional }, object, context, evaluated) {
    for (const entry of mandatory) {
      const key = entry[0];
      if (!hasKey(object, key)) continue;
      if (!context.descend(entry[1], object[key], key)) return false;
      evaluated?.add(key);
    }
    if (!optional.size) return true;
    for (const key in object) {
      const child = optional.get(key);
      if (!child || !hasOwnProperty.call(object, key) || object[key] === undefined) continue;
      if (!context.descend(child, object[key], key)) return false;
      evaluated?.add(key);
    }
    return true;
  },
};

export const patternProperties: Keyword<[RegExp, Node][], Entries> = {
  shape: [
    "an object whose keys are regular expressions",
    (value) => isObject(value) && Object.keys(value).every(tryPattern),
  ],
  holds: "members",
  appliesTo: OBJECT,
  prepare: patternsOf,
  evaluate(patterns, object, context, evaluated) {
    for (const key in object) {
      if (!hasOwnProperty.call(object, key) || object[key] === undefined) continue;
      for (const entry of patterns) {
        if (!entry[0].test(key)) continue;
        if (!context.descend(entry[1], object[key], key)) return false;
        evaluated?.add(key);
      }
    }
    return true;
  },
};

export const additionalProperties: Keyword<
  { schema: Node; declared: ReadonlyMap<string, Node>; patterns: [RegExp, Node][] },
  Entries
> = {
  holds: "schema",
  appliesTo: OBJECT,
  prepare: (node, name) => ({
    schema: node.child(name)!,
    declared: node.named("properties"),
    patterns: patternsOf(node),
  }),
  evaluate({ schema, declared, patterns }, object, context, evaluated) {
    for (const key in object) {
      if (declared.has(key) || !hasOwnProperty.call(object, key)) continue;
      if (object[key] === undefined || patterns.some((entry) => entry[0].test(key))) continue;
      if (!context.descend(schema, object[key], key)) return false;
      evaluated?.add(key);
    }
    return true;
  },
};

export const writeProperties: Writer = ({ properties }, node, name) => {
  const required = new Set(node.keyword<string[]>("required"));
  for (const [key, child] of node.named(name)) {
    properties.set(key, [
      ...(properties.get(key) ?? []),
      { node: child, isMandatory: required.has(key) },
    ]);
  }
};

export const writePatternProperties: Writer = (demands, node, name) => {
  for (const entry of node.named(name))
    if (!demands.program.acceptsAll(entry[1])) demands.patterns.push(entry);
};

export const writeAdditionalProperties: Writer = (demands, node, name) => {
  const schema = node.child(name)!;
  if (demands.program.acceptsAll(schema)) return;
  demands.remainders.push({ node: schema, coverage: [{ guards: [], nodes: [node] }] });
};
