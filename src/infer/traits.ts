// What an object schema's type records beside its keys and rules, as a union: "strict", "strip",
// "refine", "raw", "counted" and the interfaces below. `unknown` when an annotation hides it.
import type { Intersection } from "./basics.js";
import type { Side, ValueOf } from "./schema.js";

/** Left by `additionalProperties`. */
export interface ExtraKeys<out Of = unknown, out Min = unknown, out Max = unknown> {
  readonly extra: Of;
  readonly min: Min;
  readonly max: Max;
}

/** Left by `patternProperties`. */
export interface PatternKeys<out Of = unknown> {
  readonly matching: Of;
}

/** Left by `unevaluatedProperties`. */
export interface UnevaluatedKeys<out Of = unknown> {
  readonly unevaluated: Of;
}

/** Left by `absentWhen`. */
export interface AbsentWhen<out Values = unknown> {
  readonly blank: Values;
}

export type BlanksIn<Traits> = Traits extends AbsentWhen<infer Values> ? Values : never;

type Policy = "strict" | "strip" | ExtraKeys;

type Has<Traits, Trait> = [Extract<Traits, Trait>] extends [never] ? false : true;

/** A conditional, so that the editor shows the union rather than this name. */
type Replaced<Traits, Earlier, Later> = [Traits] extends [unknown]
  ? Exclude<Traits, Earlier> | Later
  : never;

export type WithPolicy<Traits, Later> = Replaced<Traits, Policy, Later>;

export type WithExtra<Traits, Later> = Replaced<Traits, "strict" | "strip", Later>;

export type MergedTraits<Traits, Added> =
  Has<Added, Policy> extends true ? WithPolicy<Traits, Added> : Traits | Added;

export type HasIndex<Traits> = Has<Traits, ExtraKeys | PatternKeys | UnevaluatedKeys>;

export type TakesOtherKeys<Traits> = unknown extends Traits ? true : HasIndex<Traits>;

export type SchemasIn<Traits> =
  | Extract<Traits, ExtraKeys>["extra"]
  | Extract<Traits, PatternKeys>["matching"]
  | Extract<Traits, UnevaluatedKeys>["unevaluated"];

/** A repeated call adds its schema to the earlier ones. */
type AllHold<Each, On extends Side> =
  Intersection<Each extends unknown ? { value: ValueOf<Each, On> } : never> extends {
    value: infer Value;
  }
    ? Value
    : never;

/** The values under keys that are neither declared nor matched by a pattern. */
type Unmatched<Traits, On extends Side> =
  Has<Traits, ExtraKeys> extends true
    ? AllHold<Extract<Traits, ExtraKeys>["extra"], On>
    : Has<Traits, "strict" | (On extends "~output" ? "strip" : never)> extends true
      ? never
      : [Has<Traits, UnevaluatedKeys>, Has<Traits, "raw">] extends [true, false]
        ? AllHold<Extract<Traits, UnevaluatedKeys>["unevaluated"], On>
        : unknown;

export type UndeclaredValue<Traits, On extends Side> = On extends unknown
  ? Unmatched<Traits, On> | ValueOf<Extract<Traits, PatternKeys>["matching"], On>
  : never;

/** "counted" does not tell a minimum, which goes, from a maximum, so run time has to. */
export type PatchedTraits<Traits> =
  Traits extends ExtraKeys<infer Of, unknown, infer Max>
    ? ExtraKeys<Of, never, Max>
    : Traits extends "counted"
      ? never
      : Traits;
