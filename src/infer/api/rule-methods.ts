import type { Operator } from "../../engine/index.js";
import type { KeysInClause } from "../algebra/clause.js";
import type { FilledByRule, SurelyFilled } from "../algebra/filled.js";
import type { At, KeysOf } from "../basics.js";
import type { ClauseMistakes, Filling, TestedMistakes } from "../checks/clause.js";
import type { Checked, Quote } from "../checks/sentences.js";
import type { Loose } from "../loose.js";
import type { Owner, Rule } from "../rule.js";
import type { FillingMistakes, NamingMistakes, UnusedMistakes } from "../rules/filling.js";
import type { Ask } from "../rules/index.js";
import type { Shape } from "../schema.js";
import type {
  CasesFor,
  ClauseFor,
  CompareOptions,
  DependenciesFor,
  IfThenOptions,
  KeyFor,
  RuleOptions,
  SwitchOptions,
} from "./hints.js";
import type { ObjectSchema } from "./object.js";
import type { AnyGroups, AnyKeys, Sound } from "./sound.js";

/** Distributes, so that `Loose` is asked only where there is a mistake. */
type IfKnown<Argument, Found> = Found extends string
  ? true extends Loose<Argument>
    ? never
    : Found
  : never;

type DefaultsMistakes<Keys, Fields, Earlier> =
  FillingMistakes<Earlier, Keys, Fields> | UnusedMistakes<Fields, Keys>;

type SharingMistakes<Clause, Earlier> = [FilledByRule<Earlier>] extends [never]
  ? never
  : IfKnown<Clause, NamingMistakes<Earlier, KeysInClause<Clause>>>;

type SoundCondition<Clause, Fields, Earlier> = Checked<
  ClauseFor<Fields>,
  Clause,
  ClauseMistakes<Owner<Fields>, Clause> | SharingMistakes<Clause, Earlier>
>;

/** `Test` is the clause or the list of keys that decides whether this clause applies. */
type OutcomeMistakes<Clause, Test, Fields, Earlier> =
  | ClauseMistakes<Owner<Fields>, Clause, Filling>
  | SharingMistakes<Clause, Earlier>
  | ([SurelyFilled<Clause>] extends [never]
      ? never
      : | IfKnown<Test, TestedMistakes<Clause, KeysInClause<Test>>>
        | DefaultsMistakes<SurelyFilled<Clause>, Fields, Earlier>);

/** A bare message names none. */
type OptionNames<Options> = Options extends string ? never : KeysOf<Options>;

type SoundOptions<Wanted, Options, Extra extends string, Test, Fields, Earlier> = Checked<
  string | Wanted,
  Options,
  | `${Quote<Exclude<OptionNames<Options>, keyof RuleOptions | Extra>>} is not an option of this rule`
  | OutcomeMistakes<Exclude<At<Options, Extra>, undefined>, Test, Fields, Earlier>
>;

type RuleMistakes<Added, Fields, Earlier> =
  | Ask<Added, "mistakes", Fields>
  | NamingMistakes<Earlier, Ask<Added, "keys", Fields>>
  | DefaultsMistakes<FilledByRule<Added>, Fields, Earlier>;

type OperatorFor = Operator | (string & {});

type OperatorMistakes<Op> = IfKnown<
  Op,
  `${Quote<Exclude<Op, Operator | "">>} is not one of the operators < <= > >= == !=`
>;

/** The editor would offer the sentence about a key not yet typed. The cases report an empty one. */
type SoundKey<Key, Fields> = Checked<
  KeyFor<Fields>,
  Key,
  [Key] extends [""] ? never : ClauseMistakes<Owner<Fields>, [Key], true>
>;

/** Results are typed through `this`, so that they stay exact in a function generic over the schema. */
export interface RuleMethods<Fields, Earlier = never> {
  readonly shape: Shape;
  readonly "~rules": readonly Rule[];
  readonly "~traits": unknown;

  /**
   * All of the keys are present, or none.
   *
   * @example
   * ```ts
   * s.object({ host: s.string().optional(), port: s.integer().optional() })
   *   .requireTogether(["host", "port"]);
   * ```
   */
  requireTogether<const Keys extends AnyKeys, Name extends string = never>(
    keys: Sound<"requireTogether", Keys, Fields, Earlier>,
    options?: string | RuleOptions<Name>,
    ...more: never[]
  ): ObjectSchema<
    this["shape"],
    [...this["~rules"], Rule<"requireTogether", [Keys], Name>],
    this["~traits"]
  >;

  /**
   * The present keys come from at most one group. A group is a key or an array of keys.
   *
   * @example
   * ```ts
   * const text = s.string().optional();
   * s.object({ host: text, port: text, socket: text }).exclusiveGroups([["host", "port"], "socket"]);
   * ```
   */
  exclusiveGroups<const Groups extends AnyGroups, Name extends string = never>(
    groups: Sound<"exclusiveGroups", Groups, Fields, Earlier>,
    options?: string | RuleOptions<Name>,
    ...more: never[]
  ): ObjectSchema<
    this["shape"],
    [...this["~rules"], Rule<"exclusiveGroups", [Groups], Name>],
    this["~traits"]
  >;

  /**
   * One group is wholly present, and no key of any other is.
   *
   * @example
   * ```ts
   * const text = s.string().optional();
   * s.object({ path: text, url: text }).exactlyOneOf(["path", "url"]);
   * ```
   */
  exactlyOneOf<const Groups extends AnyGroups, Name extends string = never>(
    groups: Sound<"exactlyOneOf", Groups, Fields, Earlier>,
    options?: string | RuleOptions<Name>,
    ...more: never[]
  ): ObjectSchema<
    this["shape"],
    [...this["~rules"], Rule<"exactlyOneOf", [Groups], Name>],
    this["~traits"]
  >;

  /**
   * Some group is wholly present.
   *
   * @example
   * ```ts
   * const text = s.string().optional();
   * s.object({ email: text, phone: text }).atLeastOneOf(["email", "phone"]);
   * ```
   */
  atLeastOneOf<const Groups extends AnyGroups, Name extends string = never>(
    groups: Sound<"atLeastOneOf", Groups, Fields, Earlier>,
    options?: string | RuleOptions<Name>,
    ...more: never[]
  ): ObjectSchema<
    this["shape"],
    [...this["~rules"], Rule<"atLeastOneOf", [Groups], Name>],
    this["~traits"]
  >;

  /**
   * Not all of the keys are present.
   *
   * @example
   * ```ts
   * const size = s.number().optional();
   * s.object({ left: size, right: size, width: size }).notTogether(["left", "right", "width"]);
   * ```
   */
  notTogether<const Keys extends AnyKeys, Name extends string = never>(
    keys: Sound<"notTogether", Keys, Fields, Earlier>,
    options?: string | RuleOptions<Name>,
    ...more: never[]
  ): ObjectSchema<
    this["shape"],
    [...this["~rules"], Rule<"notTogether", [Keys], Name>],
    this["~traits"]
  >;

  /**
   * Wherever a key of the map is present, so are the keys that it lists.
   *
   * @example
   * ```ts
   * const text = s.string().optional();
   * s.object({ card: text, address: text }).dependentRequired({ card: ["address"] });
   * ```
   */
  dependentRequired<
    const Map extends DependenciesFor<Fields> | string = DependenciesFor<Fields>,
    Name extends string = never,
  >(
    dependencies: Sound<"dependentRequired", Map, Fields, Earlier>,
    options?: string | RuleOptions<Name>,
    ...more: never[]
  ): ObjectSchema<
    this["shape"],
    [...this["~rules"], Rule<"dependentRequired", [Map], Name>],
    this["~traits"]
  >;

  /**
   * `key` stands to `other` as the operator says, or one of them is absent. Numbers are ordered by
   * value, and strings of format `date`, `time` or `date-time` by instant. `==` and `!=` take any
   * scalars of one type.
   *
   * @example
   * ```ts
   * const day = s.string().format("date");
   * s.object({ start: day, end: day }).compare("end", ">=", "start", { export: "describe" });
   * ```
   */
  compare<
    const Key extends KeyFor<Fields>,
    const Op extends OperatorFor,
    const Other extends KeyFor<Fields>,
    Name extends string = never,
  >(
    key: SoundKey<Key, Fields>,
    operator: Checked<OperatorFor, Op, OperatorMistakes<Op>>,
    other: Checked<
      KeyFor<Fields>,
      Other,
      [Other] extends [""]
        ? never
        : RuleMistakes<Rule<"compare", [Key, Op, Other]>, Fields, Earlier>
    >,
    options?: string | CompareOptions<Name>,
  ): ObjectSchema<
    this["shape"],
    [...this["~rules"], Rule<"compare", [Key, Op, Other], Name>],
    this["~traits"]
  >;

  /**
   * `then` holds where `condition` does, and the option `else` where it does not. Each is an array
   * of keys that are present, or a map from keys to a literal, an array of literals, `s.present`,
   * `s.absent`, a schema or a nested map. In `then` and `else`, a schema may have a default.
   *
   * @example
   * ```ts
   * s.object({ tls: s.enum(["off", "verify"]), caFile: s.string().optional() })
   *   .ifThen({ tls: "verify" }, ["caFile"], { else: { caFile: s.absent } });
   * ```
   */
  ifThen<
    const Condition extends ClauseFor<Fields> | string = ClauseFor<Fields>,
    const Then extends ClauseFor<Fields> | string = ClauseFor<Fields>,
    const Options extends string | IfThenOptions<Fields> | { readonly else: string } = {},
  >(
    condition: SoundCondition<Condition, Fields, Earlier>,
    then: Checked<ClauseFor<Fields>, Then, OutcomeMistakes<Then, Condition, Fields, Earlier>>,
    options?: SoundOptions<IfThenOptions<Fields>, Options, "else", Condition, Fields, Earlier>,
  ): ObjectSchema<
    this["shape"],
    [
      ...this["~rules"],
      Rule<"ifThen", [Condition, Then, At<Options, "else", []>], At<Options, "name">>,
    ],
    this["~traits"]
  >;

  /**
   * The key holds one of the tags, and that tag's clause holds. Any other value, or none, is invalid
   * unless the option `otherwise` is given and holds.
   *
   * @example
   * ```ts
   * s.object({ kind: s.string(), radius: s.number().optional(), side: s.number().optional() })
   *   .switchOn("kind", { disc: ["radius"], square: ["side"] });
   * ```
   */
  switchOn<
    const Key extends KeyFor<Fields>,
    const Cases extends CasesFor<Fields, At<Fields, Key>>,
    const Options extends string | SwitchOptions<Fields> | { readonly otherwise: string } = {},
  >(
    key: SoundKey<Key, Fields>,
    cases: Checked<
      CasesFor<Fields, At<Fields, Key>>,
      Cases,
      RuleMistakes<Rule<"switchOn", [Key, Cases, undefined]>, Fields, Earlier>
    >,
    options?: SoundOptions<SwitchOptions<Fields>, Options, "otherwise", [Key], Fields, Earlier>,
  ): ObjectSchema<
    this["shape"],
    [
      ...this["~rules"],
      Rule<"switchOn", [Key, Cases, At<Options, "otherwise", undefined>], At<Options, "name">>,
    ],
    this["~traits"]
  >;
}
