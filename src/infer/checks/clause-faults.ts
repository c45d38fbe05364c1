// What a literal surely gets wrong about a clause.
import type { KeysInClause } from "../algebra/clause.js";
import type { Absent, All, FieldOf, Present, ValueAt, Verdict } from "../algebra/verdict.js";
import type { At, List, Scalar } from "../basics.js";
import type { IfGiven } from "../rule.js";
import type { SchemaLike } from "../schema.js";
import type { Quote } from "./sentences.js";

type TestAt<Clause, Key> = Clause extends List ? Present : At<Clause, Key>;

type VerdictAt<Of, Clause, Value, Key> = Key extends unknown
  ? [Verdict<ValueAt<Value, Key>, FieldOf<Of, Key>, TestAt<Clause, Key>>]
  : never;

export type VerdictOn<Of, Clause, Value> = All<VerdictAt<Of, Clause, Value, KeysInClause<Clause>>>;

type Fault<Field, Test, Value, Name extends string> = Test extends Absent
  ? `'${Name}' is not allowed`
  : Test extends Scalar
    ? `'${Name}' must be ${Quote<Test>}`
    : Test extends IfGiven<infer Inner>
      ? Fault<Field, Inner, Value, Name>
      : [Value] extends [undefined]
        ? `'${Name}' is required`
        : Test extends List | SchemaLike
          ? `'${Name}' does not have a value that the rule allows`
          : [Value] extends [Scalar | List]
            ? `'${Name}' must be an object`
            : ClauseFaults<Field, Test, Value, `${Name}.`>;

export type ClauseFaults<
  Of,
  Clause,
  Value,
  Path extends string = "",
  Key = KeysInClause<Clause>,
> = Key extends string
  ? VerdictAt<Of, Clause, Value, Key> extends [false]
    ? Fault<FieldOf<Of, Key>, TestAt<Clause, Key>, ValueAt<Value, Key>, `${Path}${Key}`>
    : never
  : never;
