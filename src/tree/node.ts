import { isObject } from "../engine/index.js";
import type { FormatTest, Json, Operator, Path, SchemaObject, Validator } from "../engine/index.js";

/** A definition as it is used in one place. Uses of one definition share its compiled form. */
export interface SchemaNode<Of extends Definition = Definition> {
  readonly definition: Of;
  readonly presence: "required" | "optional" | "default";
  readonly defaultValue?: Json;
  readonly annotations: SchemaObject;
  /** What sentences call the value. */
  readonly label?: string;
  /** Texts that replace sentences, by the code of the issue. */
  readonly messages?: Readonly<Record<string, string>>;
}

/** One keyword without subschemas, as in `{ minLength: 3 }`, and the text for a value that fails it. */
export type Constraint = SchemaObject & { readonly message?: string | undefined };

/** A test that JSON Schema cannot state. */
export type Refinement = {
  readonly name?: string | undefined;
  readonly message: string | undefined;
  readonly path: Path;
  /** The author accepts that exports only describe it. */
  readonly isDescribed: boolean;
} & (
  | {
      readonly code: "refine";
      readonly test: (value: unknown) => unknown;
      /** All that it sees of an object. */
      readonly keys?: readonly string[];
      /** The keys that it relies on. Once reshaping lets one be absent, it does not run without. */
      readonly needs?: readonly string[];
    }
  | {
      readonly code: "compare";
      readonly keys: readonly [key: string, other: string];
      readonly operator: Operator;
    }
);

/** What only deferred schemas need. `s.lazy` brings it, so that other bundles leave it out. */
export interface LazySupport {
  /** Makes the checks that had to wait for the first use. */
  readonly verify: (root: SchemaNode) => void;
  readonly rewrites: (definition: Definition) => boolean;
}

export interface Common {
  readonly name?: string | undefined;
  /** What the schema said of itself when it was named, as opposed to what one use of it says. */
  readonly namedAnnotations?: SchemaObject | undefined;
  /** In the order given. */
  readonly constraints: readonly Constraint[];
  readonly raws: readonly SchemaObject[];
  readonly refinements: readonly Refinement[];
  readonly unevaluated?: SchemaNode | undefined;
  /** Handed up from an `s.lazy` inside it. It then cannot be inspected until it is first used. */
  readonly lazy?: LazySupport | undefined;
  /** It fills, strips or transforms, leaving aside what lies behind an `s.lazy`. */
  readonly rewrites: boolean;
}

export interface ScalarDefinition extends Common {
  readonly kind: "string" | "number" | "integer" | "boolean" | "null" | "unknown" | "never";
  readonly formats?: readonly {
    readonly name: string;
    readonly test: FormatTest;
    readonly message: string | undefined;
  }[];
}

export interface EnumDefinition extends Common {
  readonly kind: "enum";
  readonly values: readonly Json[];
}

export interface Counted {
  readonly node: SchemaNode;
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly message?: string | undefined;
}

export interface ArrayDefinition extends Common {
  readonly kind: "array";
  /** Only a tuple has one. */
  readonly prefix?: readonly SchemaNode[];
  readonly rest?: SchemaNode;
  readonly contains: readonly Counted[];
}

/** A rule, as far as the tree knows it. Its file in src/rules describes the rest of its data. */
export interface StatedRule {
  readonly code: string;
  /** What added the rule, if the author did not write it. */
  readonly addedBy?: string;
  /** Those in its clauses. */
  readonly schemas: readonly SchemaNode[];
  /** The keys that its clauses fill in, each where the clause applies. */
  readonly defaults: readonly (readonly [key: string, node: SchemaNode])[];
  /** Runs a schema in a condition. Running a schema may take filling, so filling cannot import it. */
  readonly accepts?: (definition: Definition, value: unknown) => boolean;
}

/** What a client may send for "none". */
export type Blank = null | "";

export interface ObjectDefinition extends Common {
  readonly kind: "object";
  readonly shape: ReadonlyMap<string, SchemaNode>;
  /** The policy on extra keys. Without one the object is open. */
  readonly extra?: "strict" | "strip" | Counted | undefined;
  readonly patterns: ReadonlyMap<string, SchemaNode>;
  readonly names?: SchemaNode | undefined;
  readonly rules: readonly StatedRule[];
  /** A declared key that holds one of these counts as absent. */
  readonly blanks?: readonly Blank[] | undefined;
}

/**
 * Gives what `parse` returns for a valid value: the value itself when there is nothing to change.
 * `trace` is what validation saw of unions, which only they read.
 */
export type Filler = (value: unknown, trace?: unknown) => unknown;

export type Reshaping = "extend" | "pick" | "omit" | "patch";

/** What only `anyOf` and `oneOf` need. They hold it, so that a bundle without them leaves it out. */
export interface UnionSupport {
  readonly output: {
    /** Whether a result may pass several branches of a `oneOf`. */
    readonly mayOverlap: (union: LogicDefinition) => boolean;
    /** The keys that only the input's branches evaluate; `undefined` if they cannot be listed. */
    readonly lostKeys: (closed: Definition) => string[] | undefined;
  };
  /** Refuses a union that is a mistake. */
  readonly check: (union: LogicDefinition) => void;
  /** Fills a valid value by the first branch that accepts it. */
  readonly filler: (union: LogicDefinition, fillerOf: (branch: Definition) => Filler) => Filler;
  /** Applies `extend`, `pick`, `omit` or `patch` to each branch. */
  readonly reshape: (call: Reshaping, union: SchemaNode, argument: unknown) => SchemaNode;
  /** For src/issues. */
  readonly chooser: unknown;
}

export interface LogicDefinition extends Common {
  /** `not` and `nullable` have one branch. */
  readonly kind: "anyOf" | "oneOf" | "allOf" | "not" | "nullable";
  readonly branches: readonly SchemaNode[];
  readonly discriminator?: string | undefined;
  readonly union?: UnionSupport;
  /** Its branches are patches, so that a value without a tag may pass several. */
  readonly isPatch?: boolean;
  /** A transform is an `allOf` of one branch, so all that reads the input sees through it. */
  readonly transform?: (value: unknown) => unknown;
}

export interface LazyDefinition extends Common {
  readonly kind: "lazy";
  readonly resolve: () => SchemaNode;
}

export interface DocumentDefinition extends Common {
  readonly kind: "document";
  readonly validator: Validator;
  /** What src/issues and src/emit need for documents alone, so that other bundles leave it out. */
  readonly recogniser: unknown;
  readonly upgrader: unknown;
}

export type Definition =
  | ScalarDefinition
  | EnumDefinition
  | ArrayDefinition
  | ObjectDefinition
  | LogicDefinition
  | LazyDefinition
  | DocumentDefinition;

export type ObjectNode = SchemaNode<ObjectDefinition>;

export const useOf = (definition: Definition): SchemaNode => ({
  definition,
  presence: "required",
  annotations: {},
});

/** What every schema of the public API wraps. */
export interface HasNode {
  readonly "~node": SchemaNode;
}

/** By structure, so that a schema from another copy of the package counts. */
export const isSchema = (value: unknown): value is HasNode =>
  isObject(value) && isObject(value["~node"]) && isObject(value["~node"].definition);

export const nodeOf = (schema: HasNode): SchemaNode => schema["~node"];

/** Adds nothing of its own to its kind. */
export const isBare = (definition: Definition): boolean =>
  definition.raws.length + definition.refinements.length === 0 && !definition.unevaluated;
