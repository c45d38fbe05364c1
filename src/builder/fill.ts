// Turns a valid input into what `parse` returns: defaults filled in, keys dropped, transforms run.
// src/builder/generate writes the same as code.
import {
  compilePattern,
  isObject,
  isScalar,
  remembered,
  setKey,
  type Json,
} from "../engine/index.js";
import { branchesOfRule, clauseHolds, defaultsOfClause, rulesOf } from "../rules/index.js";
import {
  branchesOf,
  childrenOf,
  copyJson,
  extraSchemaOf,
  hasDefault,
  optionalIn,
  rewrites,
  transforms,
  withDefaultOf,
} from "../tree/index.js";
import type {
  ArrayDefinition,
  Blank,
  Definition,
  Filler,
  ObjectDefinition,
  SchemaNode,
} from "../tree/index.js";
import { refusingCircles } from "./circular.js";

type Entries = Record<string, unknown>;

/** How the parts of a value are filled: with their transforms, or without. */
interface Pass {
  readonly fillerOf: (definition: Definition) => Filler;
  readonly defaultOf: (node: SchemaNode) => unknown;
}

// Inside `for...in`, engines answer this form from the loop's own state.
const { hasOwnProperty } = Object.prototype;

const unchanged: Filler = (value) => value;

const filledDefault = /* @__PURE__ */ refusingCircles(
  (node: SchemaNode): unknown => filling.fillerOf(node.definition)(node.defaultValue),
  "the default holds itself, so filling never ends",
);

/** A fresh copy of the node's default, with the defaults inside it filled in. */
export const defaultOf = (node: SchemaNode): Json => copyJson("default", filledDefault(node));

/** What `parse` gives for an absent value: a default is an input, and is transformed like one. */
export function parsedDefault(node: SchemaNode): unknown {
  const { definition, defaultValue } = node;
  if (isScalar(defaultValue) && !rewrites(definition)) return defaultValue;
  // Refuses a default that holds itself.
  filledDefault(node);
  return parserOf(definition)(copyJson("default", defaultValue));
}

/** A key that an object fills in, where `applies` holds of it or always. */
type Default = readonly [key: string, node: SchemaNode, applies?: (filled: unknown) => boolean];

const clauseDefaultsOf = (object: ObjectDefinition): Default[] =>
  rulesOf(object).flatMap((rule) =>
    branchesOfRule(rule, object).flatMap(({ when, unless, clause }) =>
      defaultsOfClause(clause).map((each): Default => [
        ...withDefaultOf(object, each),
        (filled) => clauseHolds(when, filled, rule.accepts!, optionalIn(object)) === !unless,
      ]),
    ),
  );

/** What an object does with one of its declared keys. */
interface Member {
  readonly key: string;
  readonly index: number;
  readonly fill: Filler;
  /** Assigning to it cannot reach `Object.prototype`. */
  readonly isPlain: boolean;
}

function objectFiller(definition: ObjectDefinition, pass: Pass): Filler {
  const { fillerOf, defaultOf } = pass;
  const { shape, blanks, extra } = definition;
  const members = Array.from(shape, ([key, node], index): Member => ({
    key,
    index,
    fill: fillerOf(node.definition),
    isPlain: !(key in Object.prototype),
  }));
  const byKey = new Map(members.map((member) => [member.key, member]));
  const patterns = Array.from(
    definition.patterns,
    ([pattern, node]) => [compilePattern(pattern), fillerOf(node.definition)] as const,
  );
  const others = extraSchemaOf(definition) ?? definition.unevaluated;
  const fillOther =
    extra === "strip" ? undefined : others ? fillerOf(others.definition) : unchanged;
  const byClause = clauseDefaultsOf(definition);
  const defaults = [...[...shape].filter(([, node]) => hasDefault(node)), ...byClause].map(
    ([key, node, applies]: Default) => ({ member: byKey.get(key)!, node, applies }),
  );
  // A condition sees the other keys' defaults, and no transform.
  const hidesTransforms =
    pass === parsing && byClause.length > 0 && transforms(definition, childrenOf);

  // Keys mostly come in the order of the schema, and a comparison is quicker than a search.
  const find = (key: string, guess: number): Member | undefined =>
    guess < members.length && members[guess]!.key === key ? members[guess] : byKey.get(key);

  function put(result: Entries, key: string, value: unknown, member?: Member): void {
    if (member?.isPlain) result[key] = value;
    else setKey(result, key, value);
  }

  /** The object's keys up to `end`, or all of them. */
  function copy(object: Entries, end?: string): Entries {
    const result = {};
    let count = 0;
    for (const key in object) {
      if (key === end) break;
      if (hasOwnProperty.call(object, key)) put(result, key, object[key], find(key, count++));
    }
    return result;
  }

  return (value, trace) => {
    if (!isObject(value)) return value;
    // Made at the first change.
    let result: Entries | undefined;
    const isGiven: boolean[] | false = defaults.length > 0 && new Array(members.length);
    let count = 0;
    for (const key in value) {
      if (!hasOwnProperty.call(value, key)) continue;
      const given = value[key];
      const member = find(key, count++);
      const isKept = !member || !blanks?.includes(given as Blank);
      if (isGiven && member) isGiven[member.index] = isKept && given !== undefined;
      let fill = member?.fill;
      let filled = isKept && fill && fill !== unchanged ? fill(given, trace) : given;
      for (let at = 0; isKept && at < patterns.length; at++) {
        if (patterns[at]![0].test(key)) filled = (fill = patterns[at]![1])(filled, trace);
      }
      if (!fill) filled = (fill = fillOther)?.(given, trace);
      if (!result && isKept && fill && Object.is(filled, given)) continue;
      result ??= copy(value, key);
      if (isKept && fill) put(result, key, filled, member);
    }
    for (const { member, node, applies } of defaults) {
      if ((isGiven as boolean[])[member.index]) continue;
      if (
        applies?.(hidesTransforms ? filling.fillerOf(definition)(value) : (result ?? value)) ===
        false
      )
        continue;
      put((result ??= copy(value)), member.key, defaultOf(node), member);
    }
    return result ?? value;
  };
}

function arrayFiller(
  { prefix = [], rest }: ArrayDefinition,
  { fillerOf, defaultOf }: Pass,
): Filler {
  const fillPrefix = prefix.map((node) => fillerOf(node.definition));
  const fillRest = rest ? fillerOf(rest.definition) : unchanged;
  return (value, trace) => {
    if (!Array.isArray(value)) return value;
    let result: unknown[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const filled = (fillPrefix[index] ?? fillRest)(value[index], trace);
      if (!Object.is(filled, value[index])) (result ??= value.slice())[index] = filled;
    }
    for (let index = value.length; hasDefault(prefix[index]); index++) {
      (result ??= value.slice()).push(defaultOf(prefix[index]!));
    }
    return result ?? value;
  };
}

function createFiller(definition: Definition, pass: Pass): Filler {
  if (definition.kind === "object") return objectFiller(definition, pass);
  if (definition.kind === "array") return arrayFiller(definition, pass);
  if ("union" in definition) return definition.union!.filler(definition, pass.fillerOf);
  const steps = (branchesOf(definition) ?? []).map((node) => pass.fillerOf(node.definition));
  const convert =
    ("transform" in definition && pass === parsing && definition.transform) || unchanged;
  return (value, trace) => {
    if (value === null && definition.kind === "nullable") return value;
    for (const fill of steps) value = fill(value, trace);
    return convert(value);
  };
}

function createPass(defaultOf: Pass["defaultOf"]): Pass {
  const fillerOf = remembered((definition: Definition): Filler => {
    if (!rewrites(definition)) return unchanged;
    const takesScalars = pass === parsing && transforms(definition);
    // Made on first use, as a recursive schema needs its own filler to make it.
    let fill: Filler | undefined;
    return (value, trace) =>
      (takesScalars ? value !== undefined : typeof value === "object" && value)
        ? (fill ??= createFiller(definition, pass))(value, trace)
        : value;
  });
  const pass: Pass = { fillerOf, defaultOf };
  return pass;
}

/** Rules judge a default by this pass, whose results are JSON. */
const filling = /* @__PURE__ */ createPass(defaultOf);
const parsing = /* @__PURE__ */ createPass(parsedDefault);

export const parserOf = (definition: Definition): Filler => parsing.fillerOf(definition);
