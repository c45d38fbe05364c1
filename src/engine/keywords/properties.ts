import type { Writer } from "../generate/demands.js";
import { hasKey, isObject } from "../json.js";
import type { Keyword } from "../keyword.js";
import { OBJECT } from "../kinds.js";
import type { Node } from "../node.js";
import { compilePattern, tryPattern } from "../pattern.js";
import { listsKey } from "../runtime.js";
import { anObject } from "../shapes.js";

type Entries = Record<string, unknown>;

/** Up to this many mandatory keys, and no others, are looked up rather than met in a pass over all. */
const MAX_LOOKUPS = 2;

// Inside `for...in`, engines answer this form from the loop's own state, unlike `Object.hasOwn`.
const { hasOwnProperty } = Object.prototype;

const patternsOf = (node: Node): [RegExp, Node][] =>
  [...node.named("patternProperties")].map(([source, child]) => [compilePattern(source), child]);

interface Declarations {
  readonly declared: ReadonlyMap<string, Node>;
  /** The declared keys that are also required: see `required`. */
  readonly mandatory: readonly string[];
  /** The same, by the position of each subschema. */
  readonly isMandatory: readonly boolean[];
  /** `additionalProperties`, where the same pass over the keys can apply it. */
  readonly others: Node | undefined;
}

const joinsPass = (node: Node): boolean =>
  !!node.keyword("properties") && !node.keyword("patternProperties");

export const properties: Keyword<Declarations, Entries> = {
  shape: anObject,
  holds: "members",
  appliesTo: OBJECT,
  prepare(node, name) {
    const declared = node.named(name);
    const required = new Set(node.keyword<string[]>("required"));
    const keys = [...declared.keys()];
    return {
      declared,
      mandatory: keys.filter((key) => required.has(key)),
      isMandatory: keys.map((key) => required.has(key)),
      others: joinsPass(node) ? node.child("additionalProperties") : undefined,
    };
  },
  evaluate({ declared, mandatory, isMandatory, others }, object, context, evaluated) {
    const rest = context.isThorough ? undefined : others;
    const walks = rest || declared.size > Math.min(mandatory.length, MAX_LOOKUPS);
    let unseen = mandatory.length;
    if (walks) {
      for (const key in object) {
        if (!hasOwnProperty.call(object, key)) continue;
        const member = object[key];
        const child = declared.get(key) ?? rest;
        if (!child || member === undefined) continue;
        if (!context.descend(child, member, key)) return false;
        if (unseen && child !== rest && isMandatory[child.position]) unseen--;
        evaluated?.add(key);
      }
    }
    if (!unseen) return true;
    for (const key of mandatory) {
      if (!hasKey(object, key)) {
        if (!context.isThorough) return false;
      } else if (!walks || !listsKey(object, key)) {
        if (!context.descend(declared.get(key)!, object[key], key)) return false;
        evaluated?.add(key);
      }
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
  {
    schema: Node;
    declared: ReadonlyMap<string, Node>;
    patterns: [RegExp, Node][];
    isJoined: boolean;
  },
  Entries
> = {
  holds: "schema",
  appliesTo: OBJECT,
  prepare: (node, name) => ({
    schema: node.child(name)!,
    declared: node.named("properties"),
    patterns: patternsOf(node),
    isJoined: joinsPass(node),
  }),
  evaluate({ schema, declared, patterns, isJoined }, object, context, evaluated) {
    if (isJoined && !context.isThorough) return true;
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
