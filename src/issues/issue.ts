import type { Json, JsonScalar, Path } from "../engine/index.js";
import type { CompareFault, FaultsByRule } from "../rules/index.js";

interface Limit {
  readonly limit: number;
}

interface KeyLimit extends Limit {
  /** Only the keys that the object does not declare are counted. */
  readonly extraOnly?: boolean;
}

/** All that must hold for a demand to apply. Paths start at the outermost object concerned. */
export interface Circumstances {
  readonly conditions: readonly Condition[];
  /** The demand applies where the conditions do not all hold. */
  readonly unless: boolean;
  /** Nor does it apply where all of one of these lists hold. */
  readonly exceptions?: readonly (readonly Condition[])[];
}

/** What a key or an item, at any depth, does not give. */
export interface Unmet {
  readonly path: Path;
  /** Empty if there are no words for it. */
  readonly demands: readonly Demand[];
}

interface UnknownKey {
  /** A declared key that is spelt much like this one. */
  readonly suggestion?: string;
  /** What keys must match, where the object declares none by name. */
  readonly patterns?: readonly string[];
  /** Why a branch of a union was chosen, where another branch has this key. */
  readonly conditions?: readonly Condition[];
}

interface Alternatives {
  /** Why `null` is rejected where a document says `nullable`. */
  readonly hint?: string;
  /** What each alternative asks that the value does not give. */
  readonly alternatives: readonly (readonly Demand[])[];
  /** A value that an alternative lists, and that is spelt much like this one. */
  readonly suggestion?: string;
}

/** What each keyword asks of a value. */
interface DemandParams {
  type: { readonly hint?: string; readonly expected: readonly string[] };
  const: { readonly hint?: string; readonly allowed: readonly Json[] };
  enum: { readonly hint?: string; readonly allowed: readonly Json[]; readonly suggestion?: string };
  minimum: Limit;
  maximum: Limit;
  exclusiveMinimum: Limit;
  exclusiveMaximum: Limit;
  multipleOf: { readonly factor: number };
  minLength: Limit;
  maxLength: Limit;
  pattern: { readonly pattern: string };
  format: { readonly format: string };
  minItems: Limit;
  maxItems: Limit;
  /** The array is longer than its closed tuple. */
  items: Limit;
  uniqueItems: { readonly duplicates?: readonly number[] | undefined };
  contains: { readonly min: number; readonly max?: number; readonly item: readonly Demand[] };
  minProperties: KeyLimit;
  maxProperties: KeyLimit;
  /** `keys` is given where the demand is on the object, and not on the missing key. */
  required: { readonly keys?: readonly string[] };
  /** Only in an alternative or a condition: these keys or items must be valid. */
  properties: { readonly keys: Path; readonly unmet?: readonly Unmet[] };
  additionalProperties: UnknownKey & { readonly keys?: Path };
  unevaluatedProperties: UnknownKey;
  propertyNames: { readonly demands: readonly Demand[] };
  /** Without `forbidden`, no value is allowed at all. */
  not: { readonly forbidden?: readonly Demand[] };
  anyOf: Alternatives;
  /** `matches` lists the alternatives that passed, where more than one did. */
  oneOf: Alternatives & { readonly matches?: readonly number[] };
  refine: {};
  /** The value is nested deeper than this, or is cyclic. */
  limit: Limit;
}

/** Spelt out, so that a user's declaration file need not name the interfaces above. */
type Plain<Params> = { [Name in keyof Params]: Params[Name] };

type ByCode<Params, Shared = unknown> = {
  [Code in keyof Params]: { readonly code: Code; readonly params: Plain<Params[Code] & Shared> };
}[keyof Params];

/** One thing that a schema asks of a value. */
export type Demand = ByCode<DemandParams>;

/** One part of the condition of a rule: what holds at a path below the rule's object. */
export interface Condition {
  readonly path: readonly string[];
  /** `required` stands for present, and `not` for absent. Empty if there are no words for it. */
  readonly demands: readonly Demand[];
  /** The key is absent, which this condition lets pass. */
  readonly orAbsent?: boolean;
}

/** Why `fromText` could not read a field, or which of its limits the input is past. */
export type TextCause =
  | "notDecimal"
  | "comma"
  | "tooLarge"
  | "notBoolean"
  | "notJson"
  | "repeated"
  | "gap"
  | "conflict"
  | "notIndex"
  | "depth"
  | "fields"
  | "index";

export interface Subject {
  /** The last step of the issue's path; none at the root. */
  readonly key?: string | number | undefined;
  /** The key of the array, where `key` is an index. */
  readonly array?: string;
  /** The value, where the message shows it: never one that is long or a secret. */
  readonly actual?: JsonScalar;
  /** The value's type, where the message shows that in its place. */
  readonly actualType?: string;
  /** How many characters, items or keys the value has, where the message says so. */
  readonly count?: number;
  /** Only from `fromText`. */
  readonly cause?: TextCause;
}

interface Conditional extends Subject, Circumstances {
  readonly demand: Demand;
}

type PresenceParams = { [Code in keyof FaultsByRule]: FaultsByRule[Code] & Partial<Circumstances> };

interface RuleParams extends PresenceParams {
  ifThen: Conditional;
  switchOn: Conditional;
  compare: CompareFault & Partial<Circumstances>;
}

/** An issue's `code` with its `params`, which hold all that its message says. */
export type Problem = ByCode<DemandParams, Subject> | ByCode<RuleParams>;

/** One fault of a value. Testing `code` narrows `params`. */
export type Issue = Problem & {
  /** Where a form would show the message. */
  readonly path: Path;
  readonly message: string;
  /** The JSON Pointer of the failing keyword, along the path of evaluation. */
  readonly keywordLocation: string;
  /** The name of the rule, if it was given one. */
  readonly rule?: string;
};

/** Rewords an issue, or returns `undefined` to keep its message. */
export type Messages = (issue: Issue) => string | undefined;

export interface ValidateOptions {
  /** The most issues to report: 100 unless set. */
  readonly maxIssues?: number | undefined;
  /** Tried before the function given to `setMessages`. */
  readonly messages?: Messages | undefined;
  /** With `false`, every value is kept out of messages and params, as secrets always are. */
  readonly showValues?: boolean | undefined;
}

export type ValidationResult<Value> =
  | { readonly valid: true; readonly value: Value }
  | { readonly valid: false; readonly issues: Issue[] };
