// Turns a valid input into what `parse` returns: defaults filled in, keys dropped, transforms run.
import { compilePattern, hasKey, isObject, remembered, type Json } from "../engine/index.js";
import { branchesOfRule, clauseHolds, defaultsOfClause, rulesOf } from "../rules/index.js";
import {
  branchesOf,
  childrenOf,
  withDefaultOf,
  copyJson,
  extraSchemaOf,
  hasDefault,
  isBlank,
  rewrites,
  transforms,
} from "../tree/index.js";
import type { ArrayDefinition, Definition, ObjectDefinition, SchemaNode } from "../tree/index.js";
import { refusingCircles } from "./circular.js";

/** Returns its argument itself when there is nothing to change, and never mutates it. */
export type Filler = (value: unknown) => unknown;

/** How the parts of a value are filled: with their transforms, or without. */
interface Pass {
  readonly fillerOf: (definition: Definition) => Filler;
  readonly defaultOf: (node: SchemaNode) => unknown;
}

const unchanged: Filler = (value) => value;

const filledDefault = /* @__PURE__ */ refusingCircles(
  (node: SchemaNode): unknown => filling.fillerOf(node.definition)(node.defaultValue),
  "the default holds itself, so filling never ends",
);

/** A fresh copy of the node's default, with the defaults inside it filled in. */
export const defaultOf = (node: SchemaNode): Json => copyJson("default", filledDefault(node));

/** What `parse` gives for an absent value: a default is an input, and is transformed like one. */
export function parsedDefault(node: SchemaNode): unknown {
  // Refuses a default that holds itself.
  filledDefault(node);
  return parserOf(node.definition)(copyJson("default", node.defaultValue));
}

function setKey(object: Record<string, unknown>, key: string, value: unknown): void {
  // Assigning would run an inherited setter, such as that of `__proto__`.
  if (key in object) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else object[key] = value;
}

interface FillingBranch {
  readonly applies: (filled: unknown) => boolean;
  readonly defaults: readonly [string, SchemaNode][];
}

const fillingBranchesOf = (object: ObjectDefinition): FillingBranch[] =>
  rulesOf(object).flatMap((rule) =>
    (rule.defaults.length > 0 ? branchesOfRule(rule, object) : []).map(
      ({ when, unless, clause }) => ({
        applies: (value: unknown) => clauseHolds(when, value, rule.accepts!) === !unless,
        defaults: defaultsOfClause(clause).map((each) => withDefaultOf(object, each)),
      }),
    ),
  );

function objectFiller(definition: ObjectDefinition, pass: Pass): Filler {
  const { fillerOf, defaultOf } = pass;
  const strips = definition.extra === "strip";
  const declared = new Map(
    Array.from(definition.shape, ([key, node]) => [key, fillerOf(node.definition)]),
  );
  const patterns = Array.from(
    definition.patterns,
    ([pattern, node]) => [compilePattern(pattern), fillerOf(node.definition)] as const,
  );
  const others = extraSchemaOf(definition) ?? definition.unevaluated;
  const fillOther = others ? fillerOf(others.definition) : unchanged;
  const defaults = [...definition.shape].filter(([, node]) => hasDefault(node));
  const branches = fillingBranchesOf(definition);
  const hasTransforms =
    pass === parsing && branches.length > 0 && transforms(definition, childrenOf);

  return (value) => {
    if (!isObject(value)) return value;
    const result: Record<string, unknown> = {};
    let changed = false;
    for (const key of Object.keys(value)) {
      const given = value[key];
      if (isBlank(definition, key, given)) {
        changed = true;
        continue;
      }
      const fillDeclared = declared.get(key);
      let known = fillDeclared !== undefined;
      let filled = fillDeclared ? fillDeclared(given) : given;
      for (const [pattern, fill] of patterns) {
        if (!pattern.test(key)) continue;
        known = true;
        filled = fill(filled);
      }
      if (!known && strips) {
        changed = true;
        continue;
      }
      if (!known) filled = fillOther(given);
      changed ||= !Object.is(filled, given);
      setKey(result, key, filled);
    }
    const fillAbsent = ([key, node]: readonly [string, SchemaNode]): void => {
      // A transform may have returned `undefined` for a key that was given.
      if (Object.hasOwn(result, key) && hasKey(value, key)) return;
      changed = true;
      setKey(result, key, defaultOf(node));
    };
    defaults.forEach(fillAbsent);
    // A condition sees the other keys' defaults, and no transform.
    const judged = hasTransforms ? filling.fillerOf(definition)(value) : result;
    for (const branch of branches) if (branch.applies(judged)) branch.defaults.forEach(fillAbsent);
    return changed ? result : value;
  };
}

function arrayFiller(
  { prefix = [], rest }: ArrayDefinition,
  { fillerOf, defaultOf }: Pass,
): Filler {
  const fillPrefix = prefix.map((node) => fillerOf(node.definition));
  const fillRest = rest ? fillerOf(rest.definition) : unchanged;
  return (value) => {
    if (!Array.isArray(value)) return value;
    const result = value.map((item, index) => (fillPrefix[index] ?? fillRest)(item));
    result.push(...prefix.slice(value.length).filter(hasDefault).map(defaultOf));
    const changed =
      result.length > value.length || result.some((item, at) => !Object.is(item, value[at]));
    return changed ? result : value;
  };
}

function createFiller(definition: Definition, pass: Pass): Filler {
  if (definition.kind === "object") return objectFiller(definition, pass);
  if (definition.kind === "array") return arrayFiller(definition, pass);
  if ("union" in definition) return definition.union!.filler(definition, pass.fillerOf);
  const steps = (branchesOf(definition) ?? []).map((node) => pass.fillerOf(node.definition));
  if ("transform" in definition && pass === parsing) steps.push(definition.transform!);
  return (value) =>
    value === null && definition.kind === "nullable"
      ? value
      : steps.reduce((filled, fill) => fill(filled), value);
}

function createPass(defaultOf: Pass["defaultOf"]): Pass {
  const fillerOf = remembered((definition: Definition): Filler => {
    if (!rewrites(definition)) return unchanged;
    const takesScalars = pass === parsing && transforms(definition);
    // Made on first use, as a recursive schema needs its own filler to make it.
    let fill: Filler | undefined;
    return (value) =>
      (takesScalars ? value !== undefined : typeof value === "object" && value)
        ? (fill ??= createFiller(definition, pass))(value)
        : value;
  });
  const pass: Pass = { fillerOf, defaultOf };
  return pass;
}

/** Rules judge a default by this pass, whose results are JSON. */
const filling = /* @__PURE__ */ createPass(defaultOf);
const parsing = /* @__PURE__ */ createPass(parsedDefault);

export const parserOf = (definition: Definition): Filler => parsing.fillerOf(definition);
