// Which subschema a keyword applies to a key or an item, and keys that it would apply to.
import { evaluates, remembered, schemasAt, tupleLength, valuesOf } from "../../engine/index.js";
import type { Key, Subschema } from "../../engine/index.js";
import { describeKeyword } from "../../engine/keywords/describe.js";
import { subschemasUnder, conjunctsOf, evaluatorsOf } from "../../engine/read/subschemas.js";
import { samplePattern } from "./patterns.js";

const SPARE_KEYS = ["extra", "other", "x", "X", "0", "_"];

/** For `unevaluated*` this is a guess: it takes every branch to pass. */
export const likelySchemasAt = (subschema: Subschema, keyword: string, key: Key): Subschema[] =>
  describeKeyword(keyword).readsEvaluated &&
  evaluatorsOf(subschema).some((part) => evaluates(part, key))
    ? []
    : schemasAt(subschema, keyword, key);

/** Names for keys beyond the declared ones, those that `propertyNames` suggests first. */
export const spareKeys = /* @__PURE__ */ remembered((subschema): string[] => {
  const names = subschema.child("propertyNames");
  const patterns = (names ? conjunctsOf(names) : []).flatMap(
    (part) => part.keyword<string>("pattern") ?? [],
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
export function sampleMembers(parent: Subschema, keyword: string): Member[] {
  return subschemasUnder(parent)
    .filter((child) => child.keyword === keyword)
    .flatMap(({ key: written, subschema }) => {
      const keys =
        keyword === "patternProperties"
          ? samplePattern(String(written))
          : written !== undefined
            ? [written]
            : [...spareKeys(parent), ...evaluatorsOf(parent).map(tupleLength)];
      const key = keys.find((each) => likelySchemasAt(parent, keyword, each).includes(subschema));
      return key === undefined ? [] : [{ key, subschema }];
    });
}
