import type { Choices } from "./contract.js";
import type { Kinds } from "./kinds.js";
import type { Subschema } from "./subschema.js";

/** An object's key or an array's index. */
export type Key = string | number;

/** The keys or indexes that subschemas have evaluated, gathered only where something reads them. */
export type Evaluated = Set<Key>;

/** How a keyword applies its subschemas: for a verdict alone, or to record what each one says. */
export interface Context {
  /** How many objects and arrays enclose the value. */
  readonly depth: number;
  /** Whether each keyword must answer for itself. For a verdict alone, one may do another's work. */
  readonly isThorough: boolean;
  /** For a keyword to say which items it blames. */
  indexes: readonly number[] | undefined;
  readonly choices?: Choices | undefined;
  /** Applies a subschema that must hold of the value itself. */
  apply(node: Subschema, value: unknown, evaluated: Evaluated | undefined): boolean;
  /** Like `apply`, for the target of a reference. */
  follow(node: Subschema, value: unknown, evaluated: Evaluated | undefined): boolean;
  /** Applies a subschema that must hold of the part of the value at `key`. */
  descend(node: Subschema, part: unknown, key: Key): boolean;
  /**
   * Applies a subschema that may fail, to the value or to its part at `key`. The answer is
   * `undefined` where it depends on data past the depth limit.
   */
  attempt(node: Subschema, value: unknown, evaluated?: Evaluated, key?: Key): boolean | undefined;
  /** Is told that a union will attempt only the branches that its tag leaves, as the others fail. */
  narrow(): void;
  /** The answer of a keyword that the depth limit keeps from knowing its own. */
  giveUp(): true;
}

/** What a keyword's value must be, and perhaps what is wrong with one that fails the test. */
export type Shape = readonly [
  expected: string,
  test: (value: unknown) => boolean,
  fault?: (value: unknown) => string | undefined,
];

export type Role =
  /** Judges the value as a whole: `type`, `minLength`, `required`, `contains`. */
  | "constraint"
  /** Says which subschema each key or item must pass: `properties`, `items`. */
  | "members"
  /** Its subschemas must all hold of the value: `allOf`, and references. */
  | "conjunction"
  | "union"
  | "negation"
  | "condition"
  | "dependency"
  /** Changes what another keyword asks, and asks nothing itself: `then`, `minContains`. */
  | "modifier"
  | "annotation"
  /** Names a schema or its dialect. */
  | "identifier"
  | "definitions";

/** The one description of a keyword. Code that treats keywords alike asks this, and not their names. */
export interface Keyword<Argument = unknown, Value = unknown> {
  readonly role: Role;
  readonly shape?: Shape;
  /** Where its subschemas are: the value is one, or a list or map of them, or refers to one. */
  readonly holds?: "schema" | "list" | "map" | "schemaOrList" | "reference";
  /** Whether those apply to the value itself, rather than to its parts or to nothing. */
  readonly inPlace?: boolean;
  /** Values of other kinds pass. */
  readonly appliesTo?: Kinds;
  /** Keywords that read one another have the name of one of them here, which has none itself. */
  readonly family?: string;
  /** Its value limits a number, or the size of a string, an array or an object. */
  readonly bound?: "lower" | "upper";
  /** Whether the limit itself fails, or the keyword beside it that says so, as in draft-04. */
  readonly exclusive?: true | string;
  /** Whether it needs to know what the other keywords of its schema evaluated. */
  readonly readsEvaluated?: boolean;
  /**
   * Makes the argument of `evaluate`, once; `undefined` if the keyword asks nothing. Without it the
   * argument is the keyword's one subschema, or else its value.
   */
  prepare?(node: Subschema, name: string): Argument | undefined;
  evaluate?(argument: Argument, value: Value, context: Context, evaluated?: Evaluated): boolean;
}

export interface Step {
  readonly name: string;
  readonly appliesTo: Kinds;
  readonly evaluate: NonNullable<Keyword["evaluate"]>;
  readonly argument: unknown;
}

/** The keywords of a subschema, ready to run. */
export interface Plan {
  /** What `type` allows; nothing, for the schema `false`. */
  readonly kinds: Kinds;
  /** The kinds of which anything more is asked. */
  readonly busyKinds: Kinds;
  readonly steps: readonly Step[];
  readonly readsEvaluated: boolean;
}

export interface Dialect {
  readonly name: string;
  /** In the order of evaluation. */
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** Whether a schema with `$ref` is nothing but that reference. */
  readonly refStandsAlone: boolean;
}

/** Without a prototype, a keyword does not take a key that `Object.prototype` has gained for its own. */
export const keywordTable = (keywords: Readonly<Record<string, Keyword>>): Map<string, Keyword> =>
  new Map(
    Object.entries(keywords).map(([name, keyword]) => [name, Object.setPrototypeOf(keyword, null)]),
  );
