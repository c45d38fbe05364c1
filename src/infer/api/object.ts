/* eslint-disable @typescript-eslint/ban-ts-comment -- compilers differ in what they can prove */
import type { SchemaObject } from "../../engine/index.js";
import type { At, KeysOf, List, Text } from "../basics.js";
import type { ClauseMistakes } from "../checks/clause.js";
import type { Because, ResizingMistakes } from "../checks/rewriting.js";
import type { Checked } from "../checks/sentences.js";
import type { Loose } from "../loose.js";
import type { Owner, Rule } from "../rule.js";
import type { SchemaLike, Shape, ValueOf } from "../schema.js";
import type {
  AbsentWhen,
  ExtraKeys,
  MergedTraits,
  PatchedTraits,
  PatternKeys,
  SchemasIn,
  UnevaluatedKeys,
  WithExtra,
  WithPolicy,
} from "../traits.js";
import type { LiteralFaults } from "../values/literal-faults.js";
import type { Matching } from "../values/matches.js";
import type { ObjectType } from "../values/object.js";
import type { CountOptions } from "./arrays.js";
import type { ClauseFor, KeysFor, PatchOptions } from "./hints.js";
import type {
  DropMistakes,
  EmptyMistakes,
  ExtendMistakes,
  OpaqueMistakes,
  UndeclaredMistakes,
} from "./reshape-mistakes.js";
import type {
  Extended,
  FieldsIn,
  ObjectLike,
  Omitted,
  PatchedRules,
  Picked,
  RulesIn,
  TraitsIn,
  WithPresence,
} from "./reshape.js";
import type { RuleMethods } from "./rule-methods.js";
import type { MessageOptions, RefineOptions, SchemaMethods, Unrewritten } from "./schema.js";
import type { Reshaped } from "./shown.js";
import type { AnyKeys, Sound } from "./sound.js";

/** The keys as their own schemas leave them: `refine` does not wait for the rules. */
type Seen<Of extends ObjectLike, Keys> = [Keys] extends [List]
  ? ObjectType<SeenFields<Of["shape"], Keys>, [], Extract<Of["~traits"], AbsentWhen>, "~output">
  : ValueOf<Of, "~output">;

type SeenFields<Fields, Keys extends List> =
  true extends Loose<Keys> ? WithPresence<Fields, undefined, "optional"> : Picked<Fields, Keys>;

interface KeyedRefineOptions<Keys> extends RefineOptions {
  /** The test sees only these keys, and runs whenever they pass. The object can still be reshaped. */
  readonly keys?: Keys | undefined;
}

/** `Parameters` puts the constraint in place of `Keys`, and is to give the form without keys. */
type RefinedKeys<Keys, Fields, Earlier> = [Keys] extends [undefined]
  ? KeysFor<Fields> | undefined
  : AnyKeys | undefined extends Keys
    ? undefined
    : Sound<"refine", Keys, Fields, Earlier>;

type Refined<Of extends ObjectLike, Keys> = [Keys] extends [List]
  ? ObjectSchema<Of["shape"], [...Of["~rules"], Rule<"refine", [Keys], never>], Of["~traits"]>
  : ObjectSchema<Of["shape"], Of["~rules"], Of["~traits"] | "refine">;

/** The test on the rules comes first, so that it is settled even where the shapes are generic. */
type Extension<Addition, Fields, Rules extends List> = Rules["length"] extends 0
  ? Addition
  : number extends Rules["length"]
    ? Addition
    : Checked<Addition, Addition, ExtendMistakes<Fields, Rules, Addition>>;

/**
 * What `s.object` and `s.record` give. Without arguments, any object schema.
 *
 * @example
 * ```ts
 * const withId = <S extends s.ObjectSchema>(schema: S) => schema.extend({ id: s.string() });
 * const User = withId(s.object({ name: s.string() }));
 * ```
 */
export interface ObjectSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Fields extends Shape = Shape,
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Rules extends readonly Rule[] = readonly Rule[],
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Traits = unknown,
>
  extends SchemaMethods<SchemaLike>, RuleMethods<Fields, Rules[number]> {
  readonly "~output": ObjectType<Fields, Rules, Traits, "~output">;
  readonly "~input": ObjectType<Fields, Rules, Traits, "~input">;
  readonly "~presence": "required";
  readonly "~rules": Rules;
  readonly "~traits": Traits;
  readonly "~children": Fields[keyof Fields] | SchemasIn<Traits>;

  /** The schema of each key. `s.object(X.shape)` is `X` without its rules. */
  readonly shape: Fields;

  /** Rejects keys that are not declared. */
  strict(): ObjectSchema<this["shape"], this["~rules"], WithPolicy<this["~traits"], "strict">>;

  /** Accepts keys that are not declared, and leaves them out of the result. */
  strip<Self>(
    this: Checked<unknown, Self, CountedMistakes<Traits>>,
  ): ObjectSchema<this["shape"], this["~rules"], WithPolicy<this["~traits"], "strip">>;

  /**
   * A declared key that holds one of these values counts as absent: for `required`, for its default
   * and for every rule. `parse` leaves it out.
   *
   * @example
   * ```ts
   * s.object({ url: s.string().optional(), body: s.string().optional() })
   *   .exactlyOneOf(["url", "body"])
   *   .absentWhen([null, ""])
   *   .parse({ url: "https://example.com", body: null });
   * ```
   */
  absentWhen<Blank extends null | "", Self = unknown>(
    this: Checked<unknown, Self, CountedMistakes<Traits>>,
    values: readonly Blank[],
  ): ObjectSchema<this["shape"], this["~rules"], this["~traits"] | AbsentWhen<Blank>>;

  /**
   * Checks the keys that are not declared, and how many of them there are.
   *
   * @example
   * ```ts
   * s.object({ a: s.number() }).additionalProperties(s.string(), { min: 1 }).parse({ a: 1, x: "2" });
   * ```
   */
  additionalProperties<Of extends SchemaLike, const Counts extends CountOptions = {}>(
    schema: Of,
    options?: Counts,
  ): ObjectSchema<
    this["shape"],
    this["~rules"],
    WithExtra<this["~traits"], ExtraKeys<Of, At<Counts, "min">, At<Counts, "max">>>
  >;

  /**
   * Checks every key that a pattern matches.
   *
   * @example
   * ```ts
   * s.object({}).patternProperties({ "^x-": s.string() }).strict();
   * ```
   */
  patternProperties<Patterns extends Shape>(
    schemas: Patterns,
  ): ObjectSchema<
    this["shape"],
    this["~rules"],
    this["~traits"] | PatternKeys<Patterns[keyof Patterns]>
  >;

  /** Checks the keys that nothing else has described. `false` allows none. */
  unevaluatedProperties<Of extends SchemaLike = never>(
    schema: Of | false,
  ): ObjectSchema<
    this["shape"],
    this["~rules"],
    this["~traits"] | ([Of] extends [never] ? never : UnevaluatedKeys<Of>)
  >;

  /** Checks the name of every key, as a string. */
  propertyNames(schema: SchemaLike): this;

  /** At least this many keys. */
  minProperties(
    count: Checked<number, this, ResizingMistakes<this>>,
    options?: string | MessageOptions,
  ): ObjectSchema<this["shape"], this["~rules"], this["~traits"] | "counted">;

  /** At most this many keys. */
  maxProperties(
    count: Checked<number, this, ResizingMistakes<this>>,
    options?: string | MessageOptions,
  ): ObjectSchema<this["shape"], this["~rules"], this["~traits"] | "counted">;

  /**
   * Adds the keys of a shape, or the keys and rules of an object schema. A later key replaces an
   * earlier one.
   *
   * @example
   * ```ts
   * s.object({ name: s.string() }).extend({ age: s.integer().optional() });
   * ```
   */
  extend<Addition extends ObjectLike | Shape, Self = unknown>(
    addition: Extension<Addition, Fields, Rules>,
  ): Reshaped<
    Self,
    Extended<this["shape"], FieldsIn<Addition>>,
    [...this["~rules"], ...RulesIn<Addition>],
    MergedTraits<this["~traits"], TraitsIn<Addition>>
  >;

  /** Keeps only these keys, and every rule. */
  pick<const Keys extends KeysFor<Fields> | string, Self = unknown>(
    keys: Checked<
      KeysFor<Fields>,
      Keys,
      DropMistakes<Fields, Rules, Traits, Keys, Exclude<KeysOf<Fields>, Text<Keys[number]>>>
    >,
    ...more: never[]
  ): Reshaped<Self, Picked<this["shape"], Keys>, this["~rules"], this["~traits"]>;

  /** Drops these keys, and keeps every rule. */
  omit<const Keys extends KeysFor<Fields> | string, Self = unknown>(
    keys: Checked<
      KeysFor<Fields>,
      Keys,
      DropMistakes<Fields, Rules, Traits, Keys, Text<Keys[number]>>
    >,
    ...more: never[]
  ): Reshaped<Self, Omitted<this["shape"], Keys>, this["~rules"], this["~traits"]>;

  /** Makes these keys optional, or all of them, and removes their defaults. */
  partial<const Keys extends KeysFor<Fields> | string | undefined = undefined, Self = unknown>(
    this: Checked<unknown, Self, OpaqueMistakes<Traits>>,
    keys?: Checked<KeysFor<Fields>, Keys, UndeclaredMistakes<Fields, Keys>>,
    ...more: never[]
  ): Reshaped<Self, WithPresence<this["shape"], Keys, "optional">, this["~rules"], this["~traits"]>;

  /** Makes these keys required, or all of them, and removes their defaults. */
  required<const Keys extends KeysFor<Fields> | string | undefined = undefined, Self = unknown>(
    keys?: Checked<KeysFor<Fields>, Keys, UndeclaredMistakes<Fields, Keys>>,
    ...more: never[]
  ): Reshaped<Self, WithPresence<this["shape"], Keys, "required">, this["~rules"], this["~traits"]>;

  /**
   * The body of a partial update: each key is optional, and no default is filled in. Of each rule it
   * keeps what no stored object could mend.
   *
   * @example
   * ```ts
   * const text = s.string().optional();
   * const Post = s.object({ title: s.string(), url: text, body: text }).exactlyOneOf(["url", "body"]);
   * Post.patch({ nonEmpty: true }).parse({ title: "News" });
   * ```
   */
  patch<NonEmpty extends boolean = false, Self = unknown>(
    this: Checked<unknown, Self, OpaqueMistakes<Traits> | EmptyMistakes<Fields, NonEmpty>>,
    options?: PatchOptions<NonEmpty>,
  ): Reshaped<
    Self,
    WithPresence<this["shape"], undefined, "optional">,
    PatchedRules<this["shape"], this["~rules"], NonEmpty>,
    PatchedTraits<this["~traits"]>
  >;

  /**
   * Adds a synchronous test of the parsed value, which is enforced and cannot be exported. With
   * `keys` it is a rule on those keys alone.
   *
   * @example
   * ```ts
   * s.object({ name: s.string(), password: s.string() }).refine(
   *   ({ name, password }) => !password.includes(name),
   *   { keys: ["name", "password"], path: "password", message: "must not contain the name" },
   * );
   * ```
   */
  refine<const Keys extends AnyKeys | undefined = undefined>(
    test: (value: Seen<this, Keys>) => boolean,
    options?: string | KeyedRefineOptions<RefinedKeys<Keys, Fields, Rules[number]>>,
  ): Refined<this, Keys>;

  /**
   * Adds JSON Schema keywords, which are enforced and exported but leave the type as it is.
   *
   * @example
   * ```ts
   * s.object({ a: s.string().optional() }).raw({ not: { required: ["b"] } });
   * ```
   */
  raw(
    keywords: SchemaObject & Unrewritten<unknown, this, "raw keywords may see it">,
  ): ObjectSchema<Fields, Rules, Traits | "raw">;

  /**
   * Parses a literal, which the compiler first checks against every rule, even those that no type
   * can express.
   *
   * @example
   * ```ts
   * const Job = s
   *   .object({ runner: s.string(), image: s.string().optional() })
   *   .ifThen({ runner: "docker" }, ["image"]);
   * Job.create({ runner: "docker", image: "node" });
   * ```
   */
  create<const Literal>(
    literal: Checked<
      this["~input"],
      Literal,
      LiteralFaults<ObjectSchema<Fields, Rules, Traits>, Literal>
    >,
  ): this["~output"];

  /**
   * Tests a clause on a parsed value, and narrows the value by every rule that the clause triggers.
   *
   * @example
   * ```ts
   * const Job = s
   *   .object({ runner: s.string(), image: s.string().optional() })
   *   .ifThen({ runner: "docker" }, ["image"]);
   * const job = Job.parse({ runner: "docker", image: "node" });
   * if (Job.matches(job, { runner: "docker" })) console.log(job.image.length);
   * ```
   */
  matches<
    Value extends this["~output"],
    const Clause extends ClauseFor<Fields> | string = ClauseFor<Fields>,
  >(
    value: Value,
    clause: Checked<ClauseFor<Fields>, Clause, ClauseMistakes<Owner<Fields>, Clause, true>>,
  ): value is Value & Matching<Fields, Rules, Clause>;
}

type CountedMistakes<Traits> = [Extract<Traits, "counted" | "raw">] extends [never]
  ? never
  : Because<"raw keywords or a count of keys may see it">;
