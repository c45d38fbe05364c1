import type { JsonScalar, KeyTest, Path } from "./json.js";
import type { Subschema } from "./subschema.js";

export type DialectName = "draft-2020-12" | "draft-2019-09" | "draft-07" | "draft-06" | "draft-04";

export type FormatTest = (text: string) => boolean;

/** A format given as a regular expression keeps it, so that a standalone module can carry it. */
export type PatternFormat = FormatTest & { readonly expression: RegExp };

export interface DocumentOptions {
  /** Other documents that references may name, by URI. Nothing is ever fetched. */
  readonly schemas?: Readonly<Record<string, unknown>> | undefined;
  /** The dialect of a document without `$schema`: `draft-2020-12` unless set. */
  readonly defaultDialect?: DialectName | "openapi-3.1" | "openapi-3.0" | undefined;
  /** Makes `format` a constraint. It is an annotation otherwise. */
  readonly assertFormats?: boolean | undefined;
  /** Further formats, or replacements for built-in ones. */
  readonly formats?: Readonly<Record<string, FormatTest | RegExp>> | undefined;
}

export type Operator = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** A comparison between two keys of an object. It is JSON, so generated code can hold it. */
export interface Comparison {
  /** Each key, and what it counts as when it is absent. */
  readonly sides: readonly (readonly [key: string, fallback?: JsonScalar])[];
  readonly operator: Operator;
  /** Strings in one of these formats are compared as instants. */
  readonly format?: "date" | "time" | "date-time" | undefined;
  /** The values that count as absent. */
  readonly blanks: readonly unknown[];
  /** Those of its keys that count even where they are not enumerable. */
  readonly required?: readonly string[];
}

/** A test that no keyword can state. */
export interface Refiner {
  (value: unknown): boolean;
  /** Whether it can judge a value that has other faults, so that all are told at once. */
  isReady?: ((value: unknown) => boolean) | undefined;
  /** What it tests, if it is no function of the user's. */
  comparison?: Comparison | undefined;
}

/** What a schema object means beyond its keywords. */
export interface Extension {
  /** Asserts the object's `format` with this test. */
  readonly format?: FormatTest;
  /** Run once every keyword of the object has passed; each failure has the keyword `refine`. */
  readonly refinements?: readonly Refiner[];
  /** What the object's keywords see in place of the value. No code is generated for its document. */
  readonly view?: (value: unknown) => unknown;
  /** Of the object that it judges. Such a key must be enumerable, even where a rule requires it. */
  readonly isOptional?: KeyTest | undefined;
  /** Another loaded document, applied in place as `$ref` would apply it. */
  readonly embedded?: Validator;
}

/** Keyed by the identity of schema objects in the document. */
export type Extensions = ReadonlyMap<object, Extension>;

/** One subschema applied to one value. Its failures are worked out only when asked for. */
export interface Outcome {
  readonly subschema: Subschema;
  readonly value: unknown;
  readonly valid: boolean;
  /** The index or name of the subschema within its parent's keyword, if that holds several. */
  readonly key: string | number | undefined;
  /** The outcome whose keyword applied this subschema. */
  readonly parent: Outcome | undefined;
  /** Where the value lies in the parent's value, unless it is that value. */
  readonly part: string | number | undefined;
  /** The length of its path. */
  readonly depth: number;
  path(): Path;
  /** The JSON Pointer of the subschema along the path of evaluation, `$ref` steps included. */
  keywordLocation(): string;
  /** One for each keyword that fails. */
  failures(): readonly Failure[];
}

export interface Failure {
  /** Also `false` for that schema, `refine`, and `then` or `else` (never `if`). */
  readonly keyword: string;
  /**
   * The subschemas that the keyword applied: every branch of `anyOf`, `oneOf` and `not`, and the
   * failing ones of other keywords but `contains`. Under `propertyNames` the value is the key, and the path its own.
   */
  readonly outcomes: Iterable<Outcome>;
  /** The same, less the branches of a union that its tag ruled out. These cost nothing more to read. */
  readonly applied: readonly Outcome[];
  /** `uniqueItems`: two equal items. `contains`: the matching items. `refine`: which refinement. */
  readonly indexes?: readonly number[] | undefined;
}

/** A verdict, or `undefined` where that depends on data past the depth limit. */
export type Judge = (value: unknown) => boolean | undefined;

/** Writes a fast judge, which leaves extreme values to `evaluate`. Gives none where that is barred. */
export type CodeGenerator = (root: Subschema, evaluate: Judge) => Judge | undefined;

/** For each value, the branches of unions without a tag that it passed. */
export type Choices = Map<unknown, Subschema[]>;

export interface Validator {
  readonly root: Subschema;
  /** Whether it has been used so much that code was generated for it. */
  readonly isGenerated: boolean;
  /** Like `judge`. Where the evaluator runs, it also notes its choices. */
  warmUp(value: unknown, choices?: Choices): boolean | undefined;
  /** The verdict, by the fastest path that is allowed. False for data past a limit. */
  readonly test: (value: unknown) => boolean;
  /** The same, but telling data past the limit from data that is invalid. */
  readonly judge: Judge;
  /**
   * The verdict with its reasons, or the place at which the data is nested too deeply. A keyword
   * stops once `maxParts` of the items, members or names under it have failed. A `verdict` from
   * `judge` saves reaching it again.
   */
  examine(
    value: unknown,
    maxParts?: number,
    verdict?: boolean,
  ): Outcome | { readonly limitAt: Path };
  /** The validator of one of its subschemas. */
  at(subschema: Subschema): Validator;
}
