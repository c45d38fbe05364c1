// What `create` finds in a literal. It says only what is sure; assignability checks the rest.
import type { WithoutBlanks } from "../algebra/blanks.js";
import type { Exceeds, Tally } from "../algebra/tally.js";
import type {
  At,
  Counter,
  IsUnion,
  KeysOf,
  List,
  ListOf,
  Mutable,
  Once,
  Scalar,
} from "../basics.js";
import type { Quote } from "../checks/sentences.js";
import type { Given, Lacking } from "../rules/groups.js";
import type { Labelled } from "../rules/index.js";
import type { Core, ValueOf } from "../schema.js";
import type { BlanksIn, ExtraKeys, PatternKeys } from "../traits.js";
import type { NeededKeys } from "./object.js";

type Fits<Value, Of> = Mutable<Value> extends ValueOf<Of, "~input"> | undefined ? true : false;

type Within<Key, Faults> = `in ${Quote<Key>}, ${Faults & string}`;

type CountFaults<Min, Max, MostGiven, LeastGiven> =
  | (Min extends number
      ? Exceeds<Tally<Min>, Size<MostGiven>> extends true
        ? `additionalProperties: there must be at least ${Min} key${Min extends 1 ? "" : "s"} beside the declared ones`
        : never
      : never)
  | (Max extends number
      ? Exceeds<Size<LeastGiven>, Tally<Max>> extends true
        ? `additionalProperties: there may be at most ${Max} key${Max extends 1 ? "" : "s"} beside the declared ones`
        : never
      : never);

type Size<Keys> = Tally<ListOf<Keys>["length"]>;

type ExtraValueFaults<Of, Value, Key, Depth extends Counter> = Key extends unknown
  ? [Faults<Of, At<Value, Key>, Depth>] extends [never]
    ? Fits<At<Value, Key>, Of> extends true
      ? never
      : `additionalProperties: ${Quote<Key>} has the wrong type for a key that is not declared`
    : Within<Key, Faults<Of, At<Value, Key>, Depth>>
  : never;

type PolicyFaults<Trait, Value, Others, Depth extends Counter> = Trait extends "strict"
  ? `strict: ${Quote<Given<Value, Others>>} is not a property of this object`
  : Trait extends ExtraKeys<infer Of, infer Min, infer Max>
    ? | ExtraValueFaults<Of, Value, Others, Depth>
      | CountFaults<Min, Max, Exclude<Others, Lacking<Value, Others>>, Given<Value, Others>>
    : never;

/** The compiler cannot run a pattern, so it cannot tell which keys are extra beside one. */
type OtherKeyFaults<Traits, Value, Others, Depth extends Counter> = [
  Extract<Traits, PatternKeys>,
] extends [never]
  ? PolicyFaults<Traits, Value, Others, Depth>
  : never;

type MemberFaults<Fields, Value, Key, Depth extends Counter> = Key extends unknown
  ? Within<Key, Faults<At<Fields, Key>, At<Value, Key>, Depth>>
  : never;

type ObjectFaults<
  Fields,
  Rules extends List,
  Traits,
  Value,
  Depth extends Counter,
> = string extends keyof Fields | keyof Value
  ? never
  : | `${Quote<Lacking<Value, NeededKeys<Fields, "~input">>>} is required`
    | Labelled<Rules[number], "faults", Fields, Value>
    | OtherKeyFaults<Traits, Value, Exclude<KeysOf<Value>, KeysOf<Fields>>, Depth>
    | MemberFaults<Fields, Value, KeysOf<Value> & KeysOf<Fields>, Depth>;

type ItemFaults<Items extends List, Rest, Value extends List, Depth extends Counter> = {
  [
    Index in keyof Value
  ]: `in item ${Index}, ${Faults<Index extends keyof Items ? Items[Index] : Rest, Value[Index], Depth> & string}`;
}[number];

/** The branches that a literal is meant for: those whose tags it does not contradict. */
type Candidates<Branch, Value> = Branch extends unknown
  ? Core<Branch> extends { readonly shape: infer Fields; readonly "~traits": infer Traits }
    ? false extends TagsFit<
        Fields,
        WithoutBlanks<Value, Fields, BlanksIn<Traits>>,
        KeysOf<Value> & KeysOf<Fields>
      >
      ? never
      : Branch
    : [ValueOf<Branch, "~input">] extends [Scalar]
      ? never
      : Branch
  : never;

type TagsFit<Fields, Value, Key> = Key extends unknown
  ? At<Value, Key> extends Scalar
    ? At<Value, Key> & ValueOf<At<Fields, Key>, "~input"> extends never
      ? false
      : true
    : true
  : never;

type EachFaults<Branch, Value, Depth extends Counter> = Branch extends unknown
  ? [Faults<Branch, Value, Depth>]
  : never;

type UnionFaults<Each> = [Extract<Each, [never]>] extends [never] ? Extract<Each, List>[0] : never;

type FaultsIn<Of, Value, Depth extends Counter> = Of extends {
  readonly shape: infer Fields;
  readonly "~rules": infer Rules extends List;
  readonly "~traits": infer Traits;
}
  ? Value extends List
    ? never
    : ObjectFaults<Fields, Rules, Traits, WithoutBlanks<Value, Fields, BlanksIn<Traits>>, Depth>
  : Of extends { readonly "~items": infer Items extends List; readonly "~rest": infer Rest }
    ? Value extends readonly [unknown, ...unknown[]]
      ? ItemFaults<Items, Rest, Value, Depth>
      : never
    : Of extends { readonly "~branches": infer Branches extends List }
      ? Of extends { readonly "~every": true }
        ? Faults<Branches[number], Value, Depth>
        : UnionFaults<EachFaults<Candidates<Branches[number], Value>, Value, Depth>>
      : never;

/** A union is a variable, not a literal. Eight levels down, a recursive one is left to run time. */
type Faults<Of, Value, Depth extends Counter = []> = [Value] extends [object]
  ? Depth["length"] extends 8
    ? never
    : true extends IsUnion<Value>
      ? never
      : 0 extends 1 & Value
        ? never
        : FaultsIn<Core<Of>, Value, [...Depth, 0]>
  : never;

interface Examining<in out Of, in out Literal> {
  readonly type: Faults<Of, Literal>;
}

export type LiteralFaults<Of, Literal> = Once<Literal, Examining<Of, Literal>>["type"];
