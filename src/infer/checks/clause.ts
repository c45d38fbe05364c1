// Mistakes in a clause. Each is also refused at run time; in doubt, these say nothing.
import type { Absent, Literals, Present } from "../algebra/verdict.js";
import type { At, KeysOf, List, MapsIn, Scalar } from "../basics.js";
import type { Loose } from "../loose.js";
import type { Owner } from "../rule.js";
import type { Core, SchemaLike, ValueOf } from "../schema.js";
import type { TakesOtherKeys } from "../traits.js";
import type { IfRewriting, Transforming } from "./rewriting.js";
import type { Fine, Quote } from "./sentences.js";

export type FieldsOf<Of> = Of extends { readonly shape: infer Fields } ? Fields : never;

/** The keys that a nested map may name. */
type DeclaredBy<Of> = Of extends { readonly shape: infer Fields; readonly "~traits": infer Traits }
  ? TakesOtherKeys<Traits> extends true
    ? string
    : KeysOf<Fields>
  : Of extends { readonly "~branches": infer Branches extends List }
    ? DeclaredBy<Core<Branches[number]>>
    : ValueOf<Of, "~input"> extends Scalar
      ? never
      : string;

type Undeclared<
  Key,
  Path extends string,
> = `'${Path}${Key & string}' is not a property of this object`;

type PresenceMistakes<Field, Name extends string> = [Field] extends [
  { readonly "~presence": "default" },
]
  ? `'${Name}' has a default, so it is always present; test its value instead`
  : never;

/** For keys whose presence a rule tests. One look at them all settles the usual case. */
export type KeyMistakes<Of, Keys> =
  Of extends Owner<{
    readonly [Key in Keys & string]: { readonly "~presence": "required" | "optional" };
  }>
    ? never
    : TestMistakes<Of, Keys, Present>;

type LiteralMistakes<Field, Values, Name extends string> = [Values] extends [never]
  ? `the list of values for '${Name}' is empty`
  : `'${Name}' can never be ${Quote<Exclude<Values, ValueOf<Field, "~input">>>}`;

type NestedMistakes<Field, Map, Name extends string, Parsed> = [
  MapsIn<ValueOf<Field, "~input">>,
] extends [never]
  ? `'${Name}' is never an object`
  : | Undeclared<Exclude<KeysOf<Map>, DeclaredBy<Core<Field>>>, `${Name}.`>
    | MapMistakes<
        Core<Field>,
        Map,
        KeysOf<Map> & KeysOf<FieldsOf<Core<Field>>>,
        `${Name}.`,
        Parsed
      >;

type SchemaMistakes<Test extends SchemaLike, Sentence> = Test["~presence"] extends "default"
  ? Sentence
  : Exclude<IfRewriting<Test, Sentence>, Fine>;

type FieldMistakes<Field, Test, Name extends string, Parsed> = Test extends Present | Absent
  ? Parsed extends true
    ? never
    : PresenceMistakes<Field, Name>
  : [Core<Field>] extends [Transforming]
    ? `'${Name}' is transformed, so only its presence can be tested`
    : Test extends Scalar | List
      ? LiteralMistakes<Field, Literals<Test>, Name>
      : Test extends SchemaLike
        ? Parsed extends true
          ? never
          : SchemaMistakes<Test, `'${Name}' is tested by a schema that has defaults or strips`>
        : Test extends undefined | ((...given: never) => unknown)
          ? `the test of '${Name}' must be a literal, a list of them, s.present, s.absent, a schema or a map`
          : NestedMistakes<Field, Test, Name, Parsed>;

export type TestMistakes<
  Of,
  Key,
  Test,
  Path extends string = "",
  Parsed = false,
> = string extends keyof FieldsOf<Of>
  ? never
  : Key extends KeysOf<FieldsOf<Of>>
    ? FieldMistakes<At<FieldsOf<Of>, Key>, Test, `${Path}${Key}`, Parsed>
    : Undeclared<Key, Path>;

type MapMistakes<Of, Map, Key, Path extends string, Parsed> = Key extends unknown
  ? TestMistakes<Of, Key, At<Map, Key>, Path, Parsed>
  : never;

/** `Parsed` is for `matches`, whose value has its defaults already. */
export type ClauseMistakes<Of, Clause, Parsed = false> = Clause extends unknown
  ? true extends Loose<Clause>
    ? never
    : Clause extends List
      ? TestMistakes<Of, Clause[number], Present, "", Parsed>
      : MapMistakes<Of, Clause, KeysOf<Clause>, "", Parsed>
  : never;
