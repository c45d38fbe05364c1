// Whether a clause holds of a value that the compiler knows: `true`, `false`, or `boolean` for
// "it cannot tell".
import type { absent, present } from "../../rules/index.js";
import type { At, KeysOf, List, MapsIn, Scalar } from "../basics.js";
import type { IfGiven } from "../rule.js";
import type { CertainOf, Core, DefaultOf, SchemaLike, UnknownSchema, ValueOf } from "../schema.js";

export type Present = typeof present;
export type Absent = typeof absent;

export type Literals<Test> = Test extends List ? Test[number] : Test;

/** A member of a union that does not declare the key is open to any value there. */
type TypeAt<Value, Key> = unknown extends Value
  ? unknown
  : MapsIn<Value> extends infer Map
    ? Map extends unknown
      ? At<Map, Key, unknown> | (string extends keyof Map ? undefined : never)
      : never
    : never;

/** Stands in for a key's schema where only the types of its object are known. */
interface FieldOfTypes<Output, Input> extends SchemaLike {
  readonly "~output": Output;
  readonly "~input": Input;
}

/** The schema that `Owner` gives a key of its value. */
export type FieldOf<Owner, Key> =
  At<Core<Owner> extends { readonly shape: infer Fields } ? Fields : {}, Key> extends infer Field
    ? [Field] extends [never]
      ? FieldOfTypes<TypeAt<ValueOf<Owner, "~output">, Key>, TypeAt<ValueOf<Owner, "~input">, Key>>
      : Field extends SchemaLike
        ? Field
        : UnknownSchema
    : never;

/** A key that a literal does not mention is absent. */
export type ValueAt<Value, Key> = string extends keyof Value ? unknown : At<Value, Key, undefined>;

/** An `s.not` that nothing has been added to. */
export interface Negation<out Of extends SchemaLike> {
  readonly "~negated": Of;
}

type Opposite<Verdict> = Verdict extends true ? false : true;

/** Only scalars: an object's type does not say all that its value holds. */
export type OnNegation<Value, Of> = Value extends Scalar ? Opposite<OnSchema<Value, Of>> : boolean;

type OnSchema<Value, Test> =
  Value extends CertainOf<Test>
    ? true
    : Value extends Scalar
      ? Value & ValueOf<Test, "~input"> extends never
        ? false
        : boolean
      : [ValueOf<Test, "~input">] extends [Scalar]
        ? {} extends Value
          ? boolean
          : false
        : boolean;

type OnLiterals<Value, Wanted> = Value extends Wanted
  ? true
  : Extract<Wanted, Value> extends never
    ? false
    : boolean;

type OnMap<Value, Field, Test> = Value extends Scalar | List
  ? false
  : All<
      KeysOf<Test> extends infer Key
        ? Key extends unknown
          ? [Verdict<ValueAt<Value, Key>, FieldOf<Field, Key>, At<Test, Key>>]
          : never
        : never
    >;

/** Each verdict comes in a tuple, so that a sure `false` can be told from a doubt. */
export type All<Verdicts> =
  Extract<Verdicts, [false]> extends never ? ([Verdicts] extends [[true]] ? true : boolean) : false;

type OnValue<Value, Field, Test> = Test extends Present
  ? true
  : Test extends Absent
    ? false
    : Test extends Scalar | List
      ? OnLiterals<Value, Literals<Test>>
      : Test extends SchemaLike
        ? Test extends Negation<infer Of>
          ? OnNegation<Value, Of>
          : OnSchema<Value, Test>
        : Test extends IfGiven<infer Inner>
          ? OnValue<Value, Field, Inner>
          : OnMap<Value, Field, Test>;

export type OnNothing<Test> = Test extends Absent
  ? true
  : Test extends SchemaLike
    ? Test["~presence"] extends "required"
      ? false
      : Test["~presence"] extends "optional"
        ? true
        : undefined extends Test["~input"]
          ? boolean
          : false
    : Test extends IfGiven
      ? true
      : false;

/** The verdict on a key that is left out, which counts as its default if it has one. */
export type IfAbsent<Field, Test> = Test extends Present | Absent
  ? OnNothing<Test>
  : Field extends SchemaLike
    ? OnDefault<Field, Test>
    : boolean;

/** Behind an annotation, a key that the output may lack is taken to have no default. */
type OnDefault<Field extends SchemaLike, Test> = [DefaultOf<Field>] extends [never]
  ? OnNothing<Test>
  : unknown extends DefaultOf<Field>
    ? undefined extends Field["~output"]
      ? unknown extends Field["~output"]
        ? boolean
        : OnNothing<Test>
      : boolean
    : OnValue<DefaultOf<Field>, Field, Test>;

/** The verdict of one entry of a clause on a key's value. */
export type Verdict<Value, Field, Test> = unknown extends Value
  ? boolean
  : Value extends undefined
    ? IfAbsent<Field, Test>
    : OnValue<Value, Field, Test>;
