// The cases in which a clause may hold, and those in which it may fail. Where the compiler cannot
// tell, a value is in both, which is what keeps the type sound.
import type { At, KeysOf, List, ListOf, MapsIn, Scalar, Text } from "../basics.js";
import type { IfGiven } from "../rule.js";
import type { CertainOf, IsNeeded, SchemaLike, Side, ValueOf } from "../schema.js";
import type { PatchWithBlanks } from "./blanks.js";
import type { And, Anything, Case, CaseOf, FactOf, Forget } from "./case.js";
import type { FilledBy } from "./filled.js";
import type { Patch } from "./narrow.js";
import type {
  Absent,
  FieldOf,
  IfAbsent,
  Literals,
  Negation,
  OnNegation,
  OnNothing,
  Present,
} from "./verdict.js";

export type KeysInClause<Clause> = Clause extends List ? Text<Clause[number]> : KeysOf<Clause>;

/** `never` for a key that cannot be left out. */
type WhenLeftOut<Field, Test, On extends Side> =
  IsNeeded<Field, On> extends true
    ? never
    : On extends "~output"
      ? OnNothing<Test>
      : IfAbsent<Field, Test>;

/** `unknown` when the declared type is not narrowed at all. */
type Within<Declared, Values> = [Declared | Values] extends [Scalar]
  ? [Declared] extends [Values]
    ? unknown
    : Declared & Values
  : Values;

type Without<Declared, Values> = [Extract<Declared, Values>] extends [never]
  ? unknown
  : Exclude<Declared, Values>;

type RejectedBy<Of, Declared> = Declared extends unknown
  ? OnNegation<Declared, Of> extends true
    ? Declared
    : never
  : never;

type Passing<Field, Test, On extends Side> = Test extends Present
  ? unknown
  : Test extends Absent
    ? never
    : Test extends Scalar | List
      ? Within<ValueOf<Field, On>, Literals<Test>>
      : Test extends SchemaLike
        ? Test extends Negation<infer Of>
          ? Without<ValueOf<Field, On>, Extract<CertainOf<Of>, Scalar>>
          : Within<ValueOf<Field, On>, ValueOf<Test, On>>
        : Test extends IfGiven<infer Inner>
          ? Passing<Field, Inner, On>
          : PatchWithBlanks<Patch<Holds<Field, Test, On>>, Field, On>;

type Certain<Field, Test, On extends Side> = Test extends Present
  ? Scalar | object
  : Test extends Absent
    ? never
    : Test extends Scalar | List
      ? Literals<Test>
      : Test extends SchemaLike
        ? Test extends Negation<infer Of>
          ? RejectedBy<Of, ValueOf<Field, On>>
          : CertainOf<Test>
        : Test extends IfGiven<infer Inner>
          ? Certain<Field, Inner, On>
          : keyof Test extends never
            ? never
            : { [Key in KeysOf<Test>]: CertainState<FieldOf<Field, Key>, At<Test, Key>, On> };

type CertainState<Field, Test, On extends Side> =
  Certain<Field, Test, On> | (false extends WhenLeftOut<Field, Test, On> ? never : undefined);

type FailingMap<Declared, Failures, Field, On extends Side> = unknown extends Declared
  ? unknown
  : [Extract<Failures, Anything>] extends [never]
    ? Exclude<Declared, MapsIn<Declared>> | PatchWithBlanks<Patch<Failures>, Field, On>
    : unknown;

type Failing<Field, Test, On extends Side, Declared = ValueOf<Field, On>> = Test extends
  Scalar | List | SchemaLike
  ? [Extract<Declared, Certain<Field, Test, On>>] extends [never]
    ? unknown
    : Exclude<Declared, Certain<Field, Test, On>>
  : Test extends IfGiven<infer Inner>
    ? Failing<Field, Inner, On>
    : FailingMap<Declared, Forget<FailsAt<Field, Test, KeysOf<Test>, On>>, Field, On>;

/** The values that surely pass, and that `Failing` could not leave out. */
type Leftover<Values, Remaining> = Values extends Scalar
  ? Values & Remaining extends never
    ? never
    : Values
  : Values;

type FailingFact<Key, Field, Test, On extends Side> = Test extends Absent
  ? never
  : Test extends Present
    ? FactOf<Key, never, never>
    : FactOf<
        Key,
        Failing<Field, Test, On>,
        Leftover<Certain<Field, Test, On>, Failing<Field, Test, On>>
      >;

export type KeyHolds<Key, Field, Test, On extends Side> = CaseOf<
  true extends WhenLeftOut<Field, Test, On> ? never : Key,
  never,
  FactOf<Key, Passing<Field, Test, On>, never>
>;

export type KeyFails<Key, Field, Test, On extends Side> = CaseOf<
  false extends WhenLeftOut<Field, Test, On> ? never : Key,
  never,
  FailingFact<Key, Field, Test, On>
>;

type HoldsAt<Owner, Clause, Key, On extends Side> = Key extends unknown
  ? [KeyHolds<Key, FieldOf<Owner, Key>, At<Clause, Key>, On>]
  : never;

type FailsAt<Owner, Clause, Key, On extends Side> = Key extends unknown
  ? KeyFails<Key, FieldOf<Owner, Key>, At<Clause, Key>, On>
  : never;

/** The parts are about different keys, so none can contradict another. */
type Together<Parts> = [Extract<Parts, [never]>] extends [never]
  ? [Parts] extends [[Case]]
    ? CaseOf<Parts[0]["present"], Parts[0]["absent"], Parts[0]["facts"]>
    : never
  : never;

/** The one case in which the clause may hold of an object, or `never`. */
export type Holds<Owner, Clause, On extends Side> = Clause extends List
  ? CaseOf<KeysInClause<Clause>, never>
  : Together<HoldsAt<Owner, Clause, KeysOf<Clause>, On>>;

/** As `Holds`, for a clause that applies: the result has the keys that it fills in. */
export type Applied<Owner, Clause, On extends Side> = [On, FilledBy<Clause>] extends
  ["~input", unknown] | [Side, never]
  ? Holds<Owner, Clause, On>
  : And<Holds<Owner, Clause, On>, CaseOf<FilledBy<Clause>, never>>;

type FailsEach<Owner, Clause, Keys, On extends Side> = {
  [Index in keyof Keys]: FailsAt<Owner, Clause, Keys[Index], On>;
};

/** A list of the cases in which it may fail, one for each key. */
export type Fails<Owner, Clause, On extends Side> = Clause extends List
  ? { [Index in keyof Clause]: CaseOf<never, Text<Clause[Index]>> }
  : FailsEach<Owner, Clause, ListOf<KeysOf<Clause>>, On>;

export type AndEach<Cases, Other> = Extract<
  { [Index in keyof Cases]: And<Cases[Index], Other> },
  List
>;
