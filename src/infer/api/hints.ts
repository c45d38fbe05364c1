// What rules take. Each type admits any key and any value, so that a wrong one reaches the check
// that explains it; the declared ones are listed beside them for the editor to offer.
import type { Absent, Present } from "../algebra/verdict.js";
import type { KeysOf, Printed, Scalar } from "../basics.js";
import type { CertainOf } from "../schema.js";

export type KeyFor<Fields> = KeysOf<Fields> | (string & {});

export type KeysFor<Fields> = readonly KeyFor<Fields>[];

type GroupFor<Fields> = KeyFor<Fields> | KeysFor<Fields>;

export type GroupsFor<Fields> = readonly GroupFor<Fields>[];

/** `s.present` and `s.absent` widen to `symbol`. Naming the schema type would offer its keys. */
type Test = Scalar | Present | Absent | symbol | object;

type TestFor<Field> = Field extends { readonly shape: infer Fields }
  ? MapFor<Fields>
  : Field extends { readonly "~inner": unknown; readonly "~children": infer Inner }
    ? TestFor<Inner>
    : CertainOf<Field> | readonly CertainOf<Field>[];

type MapFor<Fields> = { readonly [Key in keyof Fields]?: TestFor<Fields[Key]> };

type AnyMap<Value> = { readonly [key: string]: Value | undefined };

export type ClauseFor<Fields> = KeysFor<Fields> | MapFor<Fields> | AnyMap<Test>;

export type DependenciesFor<Fields> =
  { readonly [Key in keyof Fields]?: GroupFor<Fields> } | AnyMap<GroupFor<Fields>>;

export type CasesFor<Fields, Field> =
  | { readonly [Tag in Printed<TestFor<Field>>]?: ClauseFor<Fields> }
  | AnyMap<ClauseFor<Fields> | string>;

export interface RuleOptions<Name extends string = string> {
  /** Exports the rule under `$defs`, and appears as `rule` in its issues. */
  readonly name?: Name | undefined;
  /** Replaces the sentence in its issues. */
  readonly message?: string | undefined;
}

export interface IfThenOptions<Fields> extends RuleOptions {
  /** What must hold where the condition does not. */
  readonly else?: ClauseFor<Fields> | undefined;
}

export interface SwitchOptions<Fields> extends RuleOptions {
  /** What must hold where the key has none of the tags. Without it, such a value is invalid. */
  readonly otherwise?: ClauseFor<Fields> | undefined;
}

export interface CompareOptions<Name extends string = string> extends RuleOptions<Name> {
  /** JSON Schema cannot state the rule. With this, an export describes it and does not throw. */
  readonly export?: "describe" | undefined;
}

export interface PatchOptions<NonEmpty extends boolean = boolean> {
  /** Demands at least one declared key. */
  readonly nonEmpty?: NonEmpty | undefined;
}
