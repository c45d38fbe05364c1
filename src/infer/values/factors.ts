// A large union as an intersection of small ones, one for each cluster. It has tens of thousands
// of properties, so each only picks one of the types that its key can have.
import type { AllowedAt, Case, Fact } from "../algebra/case.js";
import type { Narrow } from "../algebra/narrow.js";
import type { Choice } from "../algebra/solve.js";
import type { Text } from "../basics.js";
import type { Side, ValueOf } from "../schema.js";

/** A present key is not `undefined`, so a present `unknown` is `{} | null`. */
export type Held<Value> = unknown extends Value ? (0 extends 1 & Value ? Value : {} | null) : Value;

type Declared<Fields, Keys, On extends Side> = {
  [Key in keyof Fields as Text<Key> & Keys]: ValueOf<Fields[Key], On>;
};

type IfPresent<Values> = { [Key in keyof Values]: Held<Values[Key]> };

type IfOptional<Values> = { [Key in keyof Values]?: Values[Key] | undefined };

type Narrowed<Value, Allowed, IsPresent> = IsPresent extends true
  ? Held<Narrow<Value, Allowed>>
  : Narrow<Value, Allowed> | undefined;

type Table = Record<PropertyKey, unknown>;

type Factor<Values extends Table, There extends Table, Maybe extends Table, In> =
  In extends Case<infer Present extends string, infer Absent, infer Facts extends Fact>
    ? Facts["key"] extends infer Tested
      ? {
          -readonly [Key in keyof (Maybe & Record<Present, unknown>)]: Key extends Absent
            ? undefined
            : Key extends Tested
              ? Narrowed<Values[Key], AllowedAt<Facts, Key>, Key extends Present ? true : false>
              : Key extends Present
                ? There[Key]
                : Maybe[Key];
        }
      : never
    : never;

type FactorOf<Values extends Table, In> = Factor<Values, IfPresent<Values>, IfOptional<Values>, In>;

/** The compiler multiplies an intersection of unions out by itself, for next to nothing. */
export type Factors<Clusters, Fields, On extends Side, Found> = Clusters extends readonly [
  infer First extends Choice,
  ...infer Rest,
]
  ? Factors<
      Rest,
      Fields,
      On,
      Found & FactorOf<Declared<Fields, First["keys"], On>, First["options"][number]>
    >
  : Found;
