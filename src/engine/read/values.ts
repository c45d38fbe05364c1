// What a subschema's keywords ask of the value as a whole.
import type { Json } from "../core/json.js";
import { ANY, kindsByType, kindsOfTypes, NULL, type Kinds } from "../core/kinds.js";
import { remembered } from "../core/memo.js";
import { fingerprint } from "../core/runtime.js";
import type { Subschema } from "../core/subschema.js";
import { conjunctsOf } from "./subschemas.js";

/** What `type` names, and `null` where `nullable` adds it. */
export function typeNames(subschema: Subschema): string[] {
  const type = subschema.keyword<string | string[]>("type") ?? [];
  const names = typeof type === "string" ? [type] : [...type];
  if (subschema.keyword("nullable")) names.push("null");
  return names;
}

/** The kinds that `type` allows; none, for the schema `false`. */
export function typeKinds(subschema: Subschema): Kinds {
  const names = subschema.keyword<string | string[]>("type");
  if (!names) return subschema.schema ? ANY : 0;
  const kinds = typeof names === "string" ? kindsByType[names]! : kindsOfTypes(names);
  return subschema.keyword("nullable") ? kinds | NULL : kinds;
}

export const listsValues = (keyword: string): boolean => keyword === "const" || keyword === "enum";

/** The values that `const` or `enum` allows. */
export function valuesListedBy(subschema: Subschema, keyword: string): readonly Json[] | undefined {
  const argument = subschema.keyword<Json[]>(keyword);
  return keyword === "const" && argument !== undefined ? [argument] : argument;
}

/** The only values that a subschema admits, if it or one of its conjuncts lists them. */
export const valuesOf = /* @__PURE__ */ remembered((subschema) =>
  conjunctsOf(subschema)
    .map((part) => valuesListedBy(part, "const") ?? valuesListedBy(part, "enum"))
    .find((values) => values),
);

/** Without the values that equal an earlier one. */
export function distinct<Value>(values: readonly Value[]): Value[] {
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(fingerprint(value, Infinity)).size);
}

export interface Bound {
  /** As 2020-12 spells it. */
  readonly keyword: string;
  readonly limit: number;
  readonly isLower: boolean;
  readonly isExclusive: boolean;
}

/** The keyword as 2020-12 spells it, if it sets a limit on a number or a size. */
export function boundNameOf(subschema: Subschema, keyword: string): string | undefined {
  const description = subschema.dialect.keywords.get(keyword);
  if (!description?.bound) return undefined;
  const { exclusive } = description;
  const isFlagged = typeof exclusive === "string" && subschema.keyword(exclusive) === true;
  return isFlagged ? exclusive : keyword;
}

/** The limit that a keyword sets on a number or a size, if it sets one. */
export function boundOf(subschema: Subschema, keyword: string): Bound | undefined {
  const name = boundNameOf(subschema, keyword);
  if (!name) return undefined;
  const { bound, exclusive } = subschema.dialect.keywords.get(keyword)!;
  return {
    keyword: name,
    limit: subschema.keyword(keyword)!,
    isLower: bound === "lower",
    isExclusive: name !== keyword || exclusive === true,
  };
}

export interface Containment {
  readonly schema: Subschema;
  readonly min: number;
  readonly max: number;
  /** Whether the matching items count as evaluated, which they do from 2020-12. */
  readonly evaluates: boolean;
}

export const containmentOf = (subschema: Subschema): Containment => ({
  schema: subschema.child("contains")!,
  min: subschema.keyword("minContains") ?? 1,
  max: subschema.keyword("maxContains") ?? Infinity,
  evaluates: subschema.dialect.keywords.has("prefixItems"),
});
