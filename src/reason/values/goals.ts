// What may be asked of a value that is still to be invented.
import type { Subschema } from "../../engine/core/contract.js";
import type { Json } from "../../engine/core/json.js";
import { remembered } from "../../issues/demands.js";

/** A string names a key of an object, and a number an item of an array. */
export type Key = string | number;

export const KINDS = [
  "string",
  "integer",
  "fraction",
  "boolean",
  "object",
  "array",
  "null",
] as const;
export type Kind = (typeof KINDS)[number];

export interface KeywordGoal {
  readonly is: "keyword";
  readonly subschema: Subschema;
  /** `if` stands for its `then` and `else` too. */
  readonly keyword: string;
  readonly holds: boolean;
}

export type Goal =
  | KeywordGoal
  | { readonly is: "schema"; readonly subschema: Subschema; readonly holds: boolean }
  | { readonly is: "all" | "any"; readonly goals: readonly Goal[] }
  | { readonly is: "kind"; readonly kinds: readonly Kind[] }
  /** Like `required`, this says nothing of a value of another kind. */
  | { readonly is: "key"; readonly key: Key; readonly present: boolean }
  | { readonly is: "members"; readonly goalAt: (key: Key) => Goal | undefined }
  /** Asks nothing: these values are worth trying. */
  | { readonly is: "hint"; readonly values: readonly Json[] };

// One goal for each subschema, so that what was found for it can be looked up by identity.
export const valid = /* @__PURE__ */ remembered((subschema): Goal => ({
  is: "schema",
  subschema,
  holds: true,
}));
export const invalid = /* @__PURE__ */ remembered((subschema): Goal => ({
  is: "schema",
  subschema,
  holds: false,
}));

export const keywordGoal = (subschema: Subschema, keyword: string, holds: boolean): Goal => ({
  is: "keyword",
  subschema,
  keyword,
  holds,
});

export const all = (goals: readonly Goal[]): Goal => ({ is: "all", goals });
export const any = (goals: readonly Goal[]): Goal => ({ is: "any", goals });
export const ofKind = (...kinds: Kind[]): Goal => ({ is: "kind", kinds });
export const has = (key: Key): Goal => ({ is: "key", key, present: true });
export const lacks = (key: Key): Goal => ({ is: "key", key, present: false });

export const holderOf = (key: Key): Kind => (typeof key === "number" ? "array" : "object");

/** The value has this key or item, and that meets `goal`. */
export const holding = (key: Key, goal: Goal): Goal =>
  all([
    ofKind(holderOf(key)),
    has(key),
    { is: "members", goalAt: (at) => (at === key ? goal : undefined) },
  ]);

export function kindOf(value: Json): Kind {
  if (value === null) return "null";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "fraction";
  return Array.isArray(value) ? "array" : (typeof value as "string" | "boolean" | "object");
}
