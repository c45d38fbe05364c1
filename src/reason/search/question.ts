// What a search is asked, and what it answers.
import type { Json, Key, Path, Subschema } from "../../engine/index.js";

/** Is there a value that passes all of these, and fails each of those? */
export interface Question {
  readonly pass: readonly Subschema[];
  readonly fail: readonly Subschema[];
  /** If given, the value may have only the keys that these declare. */
  readonly declaring?: readonly Subschema[] | undefined;
}

/** A keyword that a value was to pass or to fail. `refine` stands for a function. */
export interface Claim {
  readonly subschema: Subschema;
  readonly keyword: string;
  readonly holds: boolean;
}

/** Where a value was neither found nor ruled out. */
export interface Doubt {
  /** `*` stands for a key that has no name of its own. */
  readonly path: Path;
  /** What stood in the way, if one keyword did. */
  readonly claim?: Claim | undefined;
  readonly isOutOfSteps?: boolean;
}

export type Answer =
  | { readonly is: "value"; readonly value: Json }
  | { readonly is: "none" }
  | { readonly is: "doubt"; readonly doubt: Doubt };

export const NONE = { is: "none" } as const;

export const doubtAt = (key: Key, doubt: Doubt): Doubt => ({
  ...doubt,
  path: [key, ...doubt.path],
});
