// What a subschema's keywords ask of an object's keys and an array's items.
import { presentKeys } from "../core/json.js";
import type { Key } from "../core/keyword.js";
import { ARRAY, OBJECT, type Kinds } from "../core/kinds.js";
import { remembered } from "../core/memo.js";
import { compilePattern } from "../core/pattern.js";
import type { Subschema } from "../core/subschema.js";
import { keywordIn } from "./subschemas.js";

export const holderOf = (key: Key): Kinds => (typeof key === "number" ? ARRAY : OBJECT);

/** They speak for the keys that nothing else does, so with `false` they close an object. */
export const CLOSING_KEYWORDS = ["additionalProperties", "unevaluatedProperties"];

export const keysOf = (subschema: Subschema, keyword: string): string[] =>
  Object.keys(subschema.keyword(keyword) ?? {});

export const requiredBy = (subschema: Subschema): readonly string[] =>
  subschema.keyword<string[]>("required") ?? [];

/**
 * A key that is not enumerable is absent, as in JSON, except to a schema that both declares and
 * requires it. Such a *mandatory* key is read directly, which cannot tell whether it is enumerable.
 */
export const mandatoryKeysOf = (subschema: Subschema): Set<string> =>
  new Set(
    requiredBy(subschema).filter(
      (key) => subschema.child("properties", key) && !subschema.isOptional?.(key),
    ),
  );

/** A key, and the keys or the subschema that its presence calls for. */
export type Dependency = readonly [trigger: string, needs: string[] | Subschema];

/** For `dependencies`, `dependentRequired` and `dependentSchemas`. */
export function dependenciesOf(subschema: Subschema, keyword: string): Dependency[] {
  const written = subschema.keyword<Record<string, string[]>>(keyword)!;
  return presentKeys(written).map((key) => [key, subschema.child(keyword, key) ?? written[key]!]);
}

export type Patterns = readonly (readonly [RegExp, Subschema])[];

export const patternsOf: (subschema: Subschema) => Patterns = /* @__PURE__ */ remembered(
  (subschema) =>
    Array.from(subschema.named("patternProperties"), ([source, child]) => [
      compilePattern(source),
      child,
    ]),
);

export function tupleLength(subschema: Subschema): number {
  const tuple = subschema.keyword("prefixItems") ?? subschema.keyword("items");
  return Array.isArray(tuple) ? tuple.length : 0;
}

/** Whether the subschema's own keywords name the key, match it, or give the index a schema. */
export const declares = (subschema: Subschema, key: Key): boolean =>
  typeof key === "number"
    ? key < tupleLength(subschema)
    : !!subschema.child("properties", key) ||
      patternsOf(subschema).some(([pattern]) => pattern.test(key));

/** Whether they evaluate it in any way, `unevaluated*` and `contains` aside. */
export const evaluates = (subschema: Subschema, key: Key): boolean =>
  declares(subschema, key) ||
  (typeof key === "number" ? ["items", "additionalItems"] : ["additionalProperties"]).some(
    (keyword) => subschema.child(keyword),
  );

/**
 * The subschemas that one keyword applies to a key or an item. That of `unevaluated*` counts unless
 * a keyword beside it takes the member: whether a branch does depends on the value.
 */
export function schemasAt(subschema: Subschema, keyword: string, key: Key): Subschema[] {
  if (!subschema.members?.has(keyword)) return [];
  const { role, appliesTo, readsEvaluated } = keywordIn(subschema, keyword);
  if (role !== "members" || appliesTo !== holderOf(key)) return [];
  if (keyword === "patternProperties") {
    return patternsOf(subschema).flatMap(([pattern, child]) =>
      pattern.test(`${key}`) ? child : [],
    );
  }
  const rest = subschema.child(keyword);
  const isIdle = keyword === "additionalItems" && tupleLength(subschema) === 0;
  const isLeft = rest && !isIdle && !(readsEvaluated ? evaluates : declares)(subschema, key);
  return [subschema.child(keyword, key) ?? (isLeft ? rest : [])].flat();
}

/** All of a subschema's own subschemas that may be applied to a key or an item. */
export const schemasOfMember = (subschema: Subschema, key: Key): Subschema[] =>
  subschema.keywords.flatMap((keyword) =>
    keyword === "contains" && typeof key === "number"
      ? subschema.children(keyword)
      : schemasAt(subschema, keyword, key),
  );
