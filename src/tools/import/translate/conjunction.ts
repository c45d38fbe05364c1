// Takes a schema and its `allOf` apart into one set of typed keywords and a list of the rest.
import { familyOf, jsonEqual } from "../../../engine/index.js";
import { isRuleLike } from "../plain/facts.js";
import { allOf, hasAny, keywordsOf, omit, pick, withFamily } from "../plain/plain.js";
import type { Keyword, Plain } from "../plain/plain.js";

interface Conjunction {
  /** What one builder and its methods can say. It has no `type`: kinds are worked out apart. */
  readonly base: Plain;
  /** Each is one applicator, or a member of `allOf` that cannot be merged. */
  readonly parts: readonly Plain[];
}

const APPLICATORS = (["$ref", "dependentRequired", "anyOf", "oneOf", "not", "if"] as const).map(
  withFamily,
);
const NOT_IN_BASE: readonly Keyword[] = [
  ...APPLICATORS.flat(),
  "allOf",
  "type",
  "unevaluatedProperties",
];

/** Whether `additionalProperties` in `closed` would meet the same keys with `other` merged in. */
const keepsExtraKeys = (closed: Plain, other: Plain): boolean =>
  !closed.additionalProperties ||
  (!other.patternProperties &&
    [...(other.properties?.keys() ?? [])].every((key) => closed.properties?.has(key)));

function canMerge(base: Plain, added: Plain): boolean {
  const collides = (keyword: Keyword): boolean =>
    keyword !== "properties" &&
    keyword !== "required" &&
    keyword !== "comparisons" &&
    hasAny(base, familyOf(keyword) === "properties" ? [keyword] : withFamily(keyword));
  const contradicts = ([name, value]: [string, unknown]): boolean =>
    base.meta?.[name] !== undefined && !jsonEqual(base.meta[name], value);
  return (
    !keywordsOf(added).some(collides) &&
    !Object.entries(added.meta ?? {}).some(contradicts) &&
    keepsExtraKeys(base, added) &&
    keepsExtraKeys(added, base)
  );
}

function merged(base: Plain, added: Plain): Plain {
  const result = { ...base, ...added };
  if (base.meta && added.meta) result.meta = { ...base.meta, ...added.meta };
  if (base.required && added.required) result.required = [...base.required, ...added.required];
  if (base.comparisons && added.comparisons)
    result.comparisons = [...base.comparisons, ...added.comparisons];
  if (base.properties && added.properties) {
    const properties = new Map(base.properties);
    for (const [key, schema] of added.properties) {
      properties.set(key, allOf(properties.has(key) ? [properties.get(key)!, schema] : [schema]));
    }
    result.properties = properties;
  }
  return result;
}

export function conjunctionOf(schema: Plain): Conjunction {
  let base: Plain = {};
  const parts: Plain[] = [];

  function take(member: Plain, meta?: Plain["meta"]): void {
    base = merged(base, omit(member, NOT_IN_BASE));
    for (const family of APPLICATORS.filter((keywords) => hasAny(member, keywords))) {
      parts.push({ ...pick(member, family), ...(meta && { meta }) });
      meta = undefined;
    }
    for (const inner of member.allOf ?? []) {
      const standsAlone = hasAny(inner, ["unevaluatedProperties", "unevaluatedItems"]);
      const isOnlyApplicators =
        !inner.allOf && (isRuleLike(inner) || keywordsOf(inner).join() === "$ref");
      // The description of a rule is not that of its object.
      if (isOnlyApplicators) take(omit(inner, ["meta"]), inner.meta);
      else if (!standsAlone && canMerge(base, omit(inner, NOT_IN_BASE))) take(inner);
      else parts.push(inner);
    }
  }

  take(schema);
  return { base, parts };
}
