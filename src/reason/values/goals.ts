// What may be asked of a value that is still to be invented.
import { holderOf, OBJECT, remembered, roleOf, writtenAt } from "../../engine/index.js";
import type { Dependency, Json, Key, Kinds, Subschema } from "../../engine/index.js";
import { likelySchemasAt } from "./members.js";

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
  | { readonly is: "kind"; readonly kinds: Kinds }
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
export const ofKind = (kinds: Kinds): Goal => ({ is: "kind", kinds });
export const has = (key: Key): Goal => ({ is: "key", key, present: true });
export const lacks = (key: Key): Goal => ({ is: "key", key, present: false });

export const missing = (key: string): Goal => all([ofKind(OBJECT), lacks(key)]);

/** The value has this key or item, and that meets `goal`. */
export const holding = (key: Key, goal: Goal): Goal =>
  all([
    ofKind(holderOf(key)),
    has(key),
    { is: "members", goalAt: (at) => (at === key ? goal : undefined) },
  ]);

export const examplesOf = (subschema: Subschema): Goal => {
  const examples = writtenAt(subschema, "examples");
  const others = ["example", "default"].map((keyword) => writtenAt(subschema, keyword));
  const values = [...(Array.isArray(examples) ? examples : []), ...others];
  return { is: "hint", values: values.filter((value): value is Json => value !== undefined) };
};

/** Every member to which the keyword applies is valid, leaving aside the one at `except`. */
export const validMembers = (subschema: Subschema, keyword: string, except?: Key): Goal => ({
  is: "members",
  goalAt: (key) => {
    const goals = key === except ? [] : likelySchemasAt(subschema, keyword, key).map(valid);
    return goals.length > 1 ? all(goals) : goals[0];
  },
});

export const dependencyGoal = ([key, needs]: Dependency, holds: boolean): Goal =>
  holds
    ? any([lacks(key), all([has(key), Array.isArray(needs) ? all(needs.map(has)) : valid(needs)])])
    : all([
        ofKind(OBJECT),
        has(key),
        Array.isArray(needs) ? any(needs.map(missing)) : invalid(needs),
      ]);

/** A keyword that is met by trying values, and is not restated as other goals. */
export const isLeaf = (keyword: string): boolean =>
  roleOf(keyword) === "constraint" && keyword !== "type" && keyword !== "required";
