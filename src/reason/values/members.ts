// Which subschema a keyword applies to a key or an item, and keys that it would apply to.
import type { Subschema } from "../../engine/core/contract.js";
import { childrenOf, compilePattern } from "../../engine/index.js";
import { conjunctsOf, inPlace, keysOf, remembered, valuesOf } from "../../issues/demands.js";
import type { Key } from "./goals.js";
import { samplePattern } from "./patterns.js";

export const MEMBER_KEYWORDS =
  /^(?:properties|(?:pattern|additional|unevaluated)Properties|items|(?:prefix|additional|unevaluated)Items)$/;

const SPARE_KEYS = ["extra", "other", "x", "X", "0", "_"];

const matchersOf = /* @__PURE__ */ remembered((subschema) =>
  keysOf(subschema, "patternProperties").map((source) => ({
    source,
    pattern: compilePattern(source),
  })),
);

const evaluators = /* @__PURE__ */ remembered((subschema) =>
  inPlace(subschema, (keyword) => keyword !== "not"),
);

export function tupleLength(subschema: Subschema): number {
  const tuple = subschema.keyword("prefixItems") ?? subschema.keyword("items");
  return Array.isArray(tuple) ? tuple.length : 0;
}

const declares = (subschema: Subschema, key: Key): boolean =>
  typeof key === "number"
    ? key < tupleLength(subschema)
    : !!subschema.child("properties", key) ||
      matchersOf(subschema).some(({ pattern }) => pattern.test(key));

/** A guess for `unevaluated*`: it takes every branch to pass. */
function mayEvaluate(subschema: Subschema, key: Key): boolean {
  const rests = typeof key === "number" ? ["items", "additionalItems"] : ["additionalProperties"];
  return evaluators(subschema).some(
    (part) => declares(part, key) || rests.some((keyword) => part.child(keyword)),
  );
}

export function schemasAt(subschema: Subschema, keyword: string, key: Key): Subschema[] {
  if (/properties$/i.test(keyword) !== (typeof key === "string")) return [];
  if (keyword === "patternProperties") {
    return matchersOf(subschema)
      .filter(({ pattern }) => pattern.test(String(key)))
      .map(({ source }) => subschema.child(keyword, source)!);
  }
  const listed = subschema.child(keyword, key);
  if (listed) return [listed];
  const rest = subschema.child(keyword);
  if (!rest || (keyword === "additionalItems" && tupleLength(subschema) === 0)) return [];
  const isTaken = keyword.startsWith("unevaluated") ? mayEvaluate : declares;
  return isTaken(subschema, key) ? [] : [rest];
}

/** Names for keys beyond the declared ones, those that `propertyNames` suggests first. */
export const spareKeys = /* @__PURE__ */ remembered((subschema): string[] => {
  const names = subschema.child("propertyNames");
  const patterns = (names ? conjunctsOf(names) : []).flatMap(
    (part) => (part.keyword("pattern") as string | undefined) ?? [],
  );
  return [
    ...((names && valuesOf(names)) ?? []).filter((name) => typeof name === "string"),
    ...patterns.flatMap((pattern) => samplePattern(pattern).slice(0, 4)),
    ...SPARE_KEYS,
  ];
});

export interface Member {
  readonly key: Key;
  readonly subschema: Subschema;
}

/** Each subschema of a keyword, with a key or an index to which it applies, if one can be found. */
export function membersOf(parent: Subschema, keyword: string): Member[] {
  return childrenOf(parent)
    .filter((child) => child.keyword === keyword)
    .flatMap(({ key: written, subschema }) => {
      const keys =
        keyword === "patternProperties"
          ? samplePattern(String(written))
          : written !== undefined
            ? [written]
            : [...spareKeys(parent), ...evaluators(parent).map(tupleLength)];
      const key = keys.find((each) => schemasAt(parent, keyword, each).includes(subschema));
      return key === undefined ? [] : [{ key, subschema }];
    });
}
