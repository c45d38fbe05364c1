import type { Writer } from "../code/merged-schema.js";
import { hasKey, isObject } from "../core/json.js";
import type { Context, Keyword } from "../core/keyword.js";
import { OBJECT } from "../core/kinds.js";
import { listsKey } from "../core/runtime.js";
import { anObject, withPatterns } from "../core/shapes.js";
import type { Subschema } from "../core/subschema.js";
import { mandatoryKeysOf, patternsOf, type Patterns } from "../read/members.js";

type Entries = Record<string, unknown>;

/** Up to this many declared keys are looked up rather than met in a pass over all. */
const MAX_LOOKUPS = 2;

// Inside `for...in`, engines answer this form from the loop's own state, unlike `Object.hasOwn`.
const { hasOwnProperty } = Object.prototype;

const NO_PATTERNS: Patterns = [];

/** For a verdict alone, the pass that `properties` makes over the keys serves all three keywords. */
interface KeySchemas {
  readonly declared: ReadonlyMap<string, Subschema>;
  /** The declared keys, with their subschemas. */
  readonly entries: readonly Entry[];
  /** How many of them are mandatory. */
  readonly mandatory: number;
  readonly patterns: Patterns;
  readonly others: Subschema | undefined;
}

interface Entry {
  readonly key: string;
  readonly child: Subschema;
  /** See `mandatoryKeysOf`. */
  readonly isMandatory: boolean;
}

function keySchemasOf(node: Subschema): KeySchemas {
  const declared = node.named("properties");
  const mandatory = mandatoryKeysOf(node);
  const entries = [...declared].map(([key, child]) => ({
    key,
    child,
    isMandatory: mandatory.has(key),
  }));
  return {
    declared,
    entries,
    mandatory: mandatory.size,
    patterns: node.keyword("patternProperties") ? patternsOf(node) : NO_PATTERNS,
    others: node.child("additionalProperties"),
  };
}

/** Applies the subschemas whose patterns match a key. The answer is `undefined` if none does. */
function applyPatterns(
  patterns: Patterns,
  key: string,
  member: unknown,
  context: Context,
): boolean | undefined {
  let valid: true | undefined;
  for (let index = 0; index < patterns.length; index++) {
    const entry = patterns[index]!;
    if (!entry[0].test(key)) continue;
    if (!context.descend(entry[1], member, key)) return false;
    valid = true;
  }
  return valid;
}

export const properties: Keyword<KeySchemas, Entries> = {
  role: "members",
  shape: anObject,
  holds: "map",
  appliesTo: OBJECT,
  prepare: keySchemasOf,
  evaluate(schemas, object, context, evaluated) {
    const { declared, entries } = schemas;
    if (!entries.length) return true;
    const { isThorough } = context;
    const others = isThorough ? undefined : schemas.others;
    const patterns = isThorough ? NO_PATTERNS : schemas.patterns;
    const walks = !!others || patterns.length > 0 || entries.length > MAX_LOOKUPS;
    if (walks) {
      let unseen = schemas.mandatory;
      let next = 0;
      for (const key in object) {
        if (!hasOwnProperty.call(object, key)) continue;
        const member = object[key];
        if (member === undefined) continue;
        const matched = patterns.length ? applyPatterns(patterns, key, member, context) : undefined;
        if (matched === false) return false;
        // Keys often come in the order of the schema, and a comparison is quicker than a search.
        const isNext = next < entries.length && entries[next]!.key === key;
        const own = isNext ? entries[next]!.child : declared.get(key);
        const child = own ?? (matched ? undefined : others);
        if (child && !context.descend(child, member, key)) return false;
        if (own) next = own.position + 1;
        if (own && entries[own.position]!.isMandatory) unseen--;
        if (child || matched) evaluated?.add(key);
      }
      if (!unseen) return true;
    }
    for (const { key, child, isMandatory } of entries) {
      if (walks && !isMandatory) continue;
      if (!(isMandatory ? hasKey(object, key) : listsKey(object, key))) {
        if (isMandatory && !isThorough) return false;
      } else if (!walks || !listsKey(object, key)) {
        if (!context.descend(child, object[key], key)) return false;
        evaluated?.add(key);
      }
    }
    return true;
  },
};

export const patternProperties: Keyword<KeySchemas, Entries> = {
  role: "members",
  family: "properties",
  shape: withPatterns(
    "an object whose keys are regular expressions",
    (value) => isObject(value) && Object.keys(value),
  ),
  holds: "map",
  appliesTo: OBJECT,
  prepare: keySchemasOf,
  evaluate({ declared, patterns }, object, context, evaluated) {
    if (declared.size && !context.isThorough) return true;
    for (const key in object) {
      if (!hasOwnProperty.call(object, key) || object[key] === undefined) continue;
      const matched = applyPatterns(patterns, key, object[key], context);
      if (matched === false) return false;
      if (matched) evaluated?.add(key);
    }
    return true;
  },
};

export const additionalProperties: Keyword<KeySchemas, Entries> = {
  role: "members",
  family: "properties",
  holds: "schema",
  appliesTo: OBJECT,
  prepare: keySchemasOf,
  evaluate({ declared, patterns, others }, object, context, evaluated) {
    if (declared.size && !context.isThorough) return true;
    for (const key in object) {
      if (declared.has(key) || !hasOwnProperty.call(object, key)) continue;
      if (object[key] === undefined || patterns.some((entry) => entry[0].test(key))) continue;
      if (!context.descend(others!, object[key], key)) return false;
      evaluated?.add(key);
    }
    return true;
  },
};

export const writeProperties: Writer = ({ properties }, node, name) => {
  const mandatory = mandatoryKeysOf(node);
  for (const [key, child] of node.named(name)) {
    properties.set(key, [
      ...(properties.get(key) ?? []),
      { node: child, isMandatory: mandatory.has(key) },
    ]);
  }
};

export const writePatternProperties: Writer = (merged, node, name) => {
  for (const entry of node.named(name))
    if (!merged.program.acceptsAll(entry[1])) merged.patterns.push(entry);
};

export const writeAdditionalProperties: Writer = (merged, node, name) => {
  const schema = node.child(name)!;
  if (merged.program.acceptsAll(schema)) return;
  merged.remainders.push({ node: schema, coverage: [{ guards: [], nodes: [node] }] });
};
