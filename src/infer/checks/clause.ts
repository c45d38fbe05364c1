// Mistakes in a clause. Each is also refused at run time; in doubt, these say nothing.
import type { FilledBy } from "../algebra/filled.js";
import type { Absent, Literals, Present } from "../algebra/verdict.js";
import type { At, KeysOf, List, MapsIn, Scalar } from "../basics.js";
import type { Loose } from "../loose.js";
import type { IfGiven, Owner } from "../rule.js";
import type { Core, Defaulted, SchemaLike, ValueOf } from "../schema.js";
import type { TakesOtherKeys } from "../traits.js";
import type { RewritingMistakes, Transforming } from "./rewriting.js";
import type { ListMistakes, Quote } from "./sentences.js";

/** A clause that may give defaults: `then`, `else`, a case or `otherwise`. */
export type Filling = "filling";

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

export type UndeclaredKeys<Of, Keys> = Undeclared<Exclude<Keys, KeysOf<FieldsOf<Of>>>, "">;

type PresenceMistakes<Field, Name extends string> = [Field] extends [Defaulted]
  ? `'${Name}' has a default, so it is always present; test its value instead`
  : never;

interface Undefaulted {
  readonly "~presence": "required" | "optional";
}

/** For keys whose presence a rule tests. One look at them all settles the usual case. */
export type KeyMistakes<Of, Keys> =
  Of extends Owner<{
    readonly [Key in Keys & string]: Undefaulted;
  }>
    ? never
    : TestMistakes<Of, Keys, Present>;

type LiteralMistakes<Field, Values, Name extends string> = [Values] extends [never]
  ? `the list of values for '${Name}' is empty`
  : `'${Name}' can never be ${Quote<Exclude<Values, ValueOf<Field, "~input">>>}`;

type NestedMistakes<Field, Map, Name extends string, Use> = [
  MapsIn<ValueOf<Field, "~input">>,
] extends [never]
  ? `'${Name}' is never an object`
  : | Undeclared<Exclude<KeysOf<Map>, DeclaredBy<Core<Field>>>, `${Name}.`>
    | MapMistakes<Core<Field>, Map, KeysOf<Map> & KeysOf<FieldsOf<Core<Field>>>, `${Name}.`, Use>;

type DefaultMistakes<Field, Test, Name extends string> = [Field] extends [Defaulted]
  ? `'${Name}' has a default of its own, so a clause cannot give it one`
  : Test extends { readonly "~default": infer Value extends Scalar }
    ? true extends Loose<Value>
      ? never
      : LiteralMistakes<Field, Value, Name>
    : never;

type SchemaMistakes<Field, Test, Name extends string, Use> =
  | RewritingMistakes<Test, `'${Name}' is tested by a schema that has defaults or strips`>
  | (Test extends Defaulted
      ? Use extends Filling
        ? DefaultMistakes<Field, Test, Name>
        : `'${Name}' cannot have a default in a condition or a nested map`
      : never);

type FieldMistakes<Field, Test, Name extends string, Use> = Test extends Present | Absent
  ? Use extends true
    ? never
    : PresenceMistakes<Field, Name>
  : [Core<Field>] extends [Transforming]
    ? `'${Name}' is transformed, so only its presence can be tested`
    : Test extends Scalar | List
      ? LiteralMistakes<Field, Literals<Test>, Name>
      : Test extends SchemaLike
        ? Use extends true
          ? never
          : SchemaMistakes<Field, Test, Name, Use>
        : Test extends undefined | ((...given: never) => unknown)
          ? `the test of '${Name}' must be a literal, a list of them, s.present, s.absent, a schema or a map`
          : Test extends IfGiven<infer Inner>
            ? FieldMistakes<Field, Inner, Name, Use>
            : NestedMistakes<Field, Test, Name, Use extends Filling ? false : Use>;

export type TestMistakes<
  Of,
  Key,
  Test,
  Path extends string = "",
  Use = false,
> = string extends keyof FieldsOf<Of>
  ? never
  : Key extends KeysOf<FieldsOf<Of>>
    ? FieldMistakes<At<FieldsOf<Of>, Key>, Test, `${Path}${Key}`, Use>
    : Undeclared<Key, Path>;

type MapMistakes<Of, Map, Key, Path extends string, Use> = Key extends unknown
  ? TestMistakes<Of, Key, At<Map, Key>, Path, Use>
  : never;

/**
 * `Use` is `Filling`, `false` for a condition, or `true` for `matches`, whose value is parsed.
 * `Parameters` puts the constraint in place of the clause, and the string in that is no mistake.
 */
export type ClauseMistakes<Of, Clause, Use = false, Whole = Clause> = Clause extends string
  ? string | readonly string[] | Record<string, Scalar> extends Whole
    ? never
    : ListMistakes<Clause>
  : true extends Loose<Clause>
    ? never
    : Clause extends List
      ? TestMistakes<Of, Clause[number], Present, "", Use>
      : MapMistakes<Of, Clause, KeysOf<Clause>, "", Use>;

/** For the keys that decide which clause of the same rule applies. */
export type TestedMistakes<Clause, Tested> =
  `${Quote<FilledBy<Clause> & Tested>} cannot have a default here, as this rule tests it`;
